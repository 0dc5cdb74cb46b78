// A division by zero ends the program with exit code 9, after the output so far.
package main

func share(total int, people int) int {
	return total / people //~ zero-divisor
}

func main() {
	for people := 2; people >= 0; people -= 1 {
		print(share(12, people), "\n")
	}
}
