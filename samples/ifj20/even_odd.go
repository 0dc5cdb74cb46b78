// Functions are visible in the whole file, so they can call each other.
package main

func main() {
	print(isEven(10), " ", isOdd(10), " ", isEven(7), "\n")
}

func isEven(n int) bool {
	return n == 0 || isOdd(n-1)
}

func isOdd(n int) bool {
	return n != 0 && isEven(n-1)
}
