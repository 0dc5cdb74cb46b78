// Operands and arguments are evaluated from left to right, all before the call.
package main

func noisy(n int) int {
	print("<", n, ">")
	return n
}

func main() {
	sum := noisy(1) + noisy(2)*noisy(3)
	print(" = ", sum, "\n")
	print(" after both: ", noisy(4), noisy(5), "\n")
}
