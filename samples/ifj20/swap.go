// All right-hand sides are evaluated before any variable is assigned.
package main

func main() {
	a, b, c := 1, 2, 3
	a, b, c = b, c, a
	print(a, b, c, "\n")

	// `:=` needs only one new name; the others are assigned.
	a, d := 7, a
	print(a, d, "\n")

	_, b = a, a+b
	print(b, "\n")
}
