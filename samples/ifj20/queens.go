// Counts the ways to place n queens. A string holds the column of each placed queen.
package main

func isSafe(placed string, column int) bool {
	for row := 0; row < len(placed); row += 1 {
		other, _ := ord(placed, row)
		distance := len(placed) - row
		if other == column || other == column-distance || other == column+distance {
			return false
		}
	}
	return true
}

func solutions(placed string, size int) (count int) {
	if len(placed) == size {
		return 1
	}
	for column := 0; column < size; column += 1 {
		if isSafe(placed, column) {
			queen, _ := chr(column)
			count += solutions(placed+queen, size)
		}
	}
	return
}

func main() {
	for size := 1; size <= 6; size += 1 {
		print(size, " queens: ", solutions("", size), "\n")
	}
}
