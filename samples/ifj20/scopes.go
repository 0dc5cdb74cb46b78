// Every block may hide the variables around it.
package main

func main() {
	x := 1
	if x == 1 {
		// The new x is visible only after its definition.
		x := x + 10
		print(x, "\n")
		if x > 5 {
			x := "eleven"
			print(x, "\n")
		}
	}
	for x := 100; x < 102; x = x + 1 {
		print(x, "\n")
	}
	print(x, "\n")

	// A variable can even hide a built-in.
	len := 3
	print(len, "\n")
}
