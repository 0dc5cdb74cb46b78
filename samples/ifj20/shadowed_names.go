// Hides one name at each depth, and finds the outer values unharmed afterwards.
//~ extensions: none
package main

func main() {
	x := 1
	if x > 0 {
		x = x + 1
		x := x * 10
		if x == 20 {
			x := "twenty"
			print("innermost: ", x, "\n")
		} else {
		}
		print("branch: ", x, "\n")
	} else {
	}
	for x := x + 1; x < 6; x = x + 1 {
		print("header: ", x)
		x := x * x //~ hidden-loop-variable
		print(", body: ", x, "\n")
	}
	print("outermost: ", x, "\n")
}
