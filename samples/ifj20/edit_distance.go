// Levenshtein's distance. A row of the table is a string with one byte for each number.
package main

func at(row string, i int) int {
	value, _ := ord(row, i)
	return value
}

func appended(row string, value int) string {
	cell, _ := chr(value)
	return row + cell
}

func least(a int, b int) int {
	if a < b {
		return a
	}
	return b
}

func distance(from string, to string) int {
	above := ""
	for j := 0; j <= len(to); j += 1 {
		above = appended(above, j)
	}
	for i := 0; i < len(from); i += 1 {
		row := appended("", i+1)
		for j := 0; j < len(to); j += 1 {
			replace := at(above, j)
			if at(from, i) != at(to, j) {
				replace += 1
			}
			row = appended(row, least(replace, least(at(row, j), at(above, j+1))+1))
		}
		above = row
	}
	return at(above, len(to))
}

func main() {
	print(distance("lexer", "parser"), " ", distance("", "abc"), " ", distance("same", "same"), "\n")
}
