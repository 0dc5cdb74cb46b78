// Draws a diamond with loops side by side that all name their counter alike.
//~ extensions: none
package main

func main() {
	size := 4
	for row := 1; row < 2*size; row = row + 1 {
		width := row
		if row > size {
			width = 2*size - row
		} else {
		}
		for i := width; i < size; i = i + 1 {
			print(" ")
		}
		for i := 1; i < 2*width; i = i + 1 {
			print("#")
		}
		print("\n")
	}
}
