// Floats print in hexadecimal, which shows every bit.
package main

func main() {
	half := 0.5
	print(half, " ", 1e3, " ", 2.5e-1, " ", 3.0*half, "\n")

	// A tenth has no exact binary form, so the order of a sum matters.
	a := 0.1
	b := 0.2
	c := 0.3
	print((a+b)+c, "\n", a+(b+c), "\n")

	zero := 0.0
	print(-zero, " ", zero == -zero, "\n")
}
