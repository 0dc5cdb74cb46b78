// Conway's game of life on a torus. The board is one string, row after row.
package main

func wrap(n int, size int) int {
	n += size
	return n - n/size*size
}

func isAlive(board string, width int, x int, y int) bool {
	height := len(board) / width
	cell, _ := substr(board, wrap(y, height)*width+wrap(x, width), 1)
	return cell == "#"
}

func neighbours(board string, width int, x int, y int) (count int) {
	for dy := -1; dy <= 1; dy += 1 {
		for dx := -1; dx <= 1; dx += 1 {
			if (dx != 0 || dy != 0) && isAlive(board, width, x+dx, y+dy) {
				count += 1
			}
		}
	}
	return
}

// A cell is born with three neighbours, and lives on with two or three.
func step(board string, width int) (next string) {
	for y := 0; y < len(board)/width; y += 1 {
		for x := 0; x < width; x += 1 {
			count := neighbours(board, width, x, y)
			if count == 3 || count == 2 && isAlive(board, width, x, y) {
				next += "#"
			} else {
				next += "."
			}
		}
	}
	return
}

func population(board string) (count int) {
	for i := 0; i < len(board); i += 1 {
		cell, _ := substr(board, i, 1)
		if cell == "#" {
			count += 1
		}
	}
	return
}

// Reads rows up to the end of the input. They must all be equally long.
func readBoard() (board string, width int, isValid bool) {
	for row, end := inputs(); end == 0; row, end = inputs() {
		if width == 0 {
			width = len(row)
		}
		if len(row) != width {
			return "", 0, false
		}
		board += row
	}
	return board, width, width > 0
}

// Shows two boards side by side.
func show(left string, right string, width int) {
	for start := 0; start < len(left); start += width {
		before, _ := substr(left, start, width)
		after, _ := substr(right, start, width)
		print(before, "   ", after, "\n")
	}
}

// The number of steps after which the board repeats, or 0 if that takes too long.
func period(start string, width int, patience int) int {
	board := step(start, width)
	for steps := 1; steps <= patience; steps += 1 {
		if board == start {
			return steps
		}
		board = step(board, width)
	}
	return 0
}

func main() {
	generations, failed := inputi()
	start, width, isValid := readBoard()
	if failed != 0 || !isValid {
		print("expected a number, and then rows of one length\n")
		return
	}
	board := start
	for i := 0; i < generations; i += 1 {
		board = step(board, width)
	}
	show(start, board, width)
	print(population(board), " cells live after ", generations, " generations\n")
	print("the period is ", period(start, width, 30), "\n")
}
