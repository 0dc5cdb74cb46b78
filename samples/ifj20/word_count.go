// Counts lines, words and bytes, as `wc` does.
package main

func countWords(line string) (words int) {
	inWord := false
	for i := 0; i < len(line); i += 1 {
		c, _ := substr(line, i, 1)
		isBlank := c == " " || c == "\t"
		if !isBlank && !inWord {
			words += 1
		}
		inWord = !isBlank
	}
	return
}

func main() {
	lines, words, bytes := 0, 0, 0
	for line, end := inputs(); end == 0; line, end = inputs() {
		lines += 1
		words += countWords(line)
		bytes += len(line) + 1
	}
	print(lines, " ", words, " ", bytes, "\n")
}
