// Rule 90, a cellular automaton that draws Sierpinski's triangle.
package main

func isAlive(row string, i int) bool {
	cell, _ := substr(row, i, 1)
	return cell == "#"
}

func next(row string) (result string) {
	for i := 0; i < len(row); i += 1 {
		if isAlive(row, i-1) != isAlive(row, i+1) {
			result += "#"
		} else {
			result += "."
		}
	}
	return
}

func main() {
	row := "........#........"
	for generation := 0; generation < 8; generation += 1 {
		print(row, "\n")
		row = next(row)
	}
}
