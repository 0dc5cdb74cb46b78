// A function that grows faster than any loop of loops.
package main

func ackermann(m int, n int) int {
	if m == 0 {
		return n + 1
	}
	if n == 0 {
		return ackermann(m-1, 1)
	}
	return ackermann(m-1, ackermann(m, n-1))
}

func main() {
	for m := 0; m <= 3; m += 1 {
		print("A(", m, ", 3) = ", ackermann(m, 3), "\n")
	}
}
