// Rotates three names at once, which needs every value before the first is stored.
//~ extensions: none
package main

func main() {
	left := "Ada"
	middle := "Bob"
	right := "Cyril"
	low := 1
	high := 2
	for round := 1; round <= 4; round = round + 1 {
		left, middle, right = middle, right, left
		low, high = high, low+high
		print(left, " ", middle, " ", right, " play for ", low, "\n")
	}
}
