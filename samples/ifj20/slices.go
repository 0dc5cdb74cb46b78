// Cuts pieces out of a word, and reports the cuts that fail.
//~ extensions: none
package main

func cut(word string, start int, count int) {
	piece := ""
	failed := 0
	piece, failed = substr(word, start, count)
	if failed == 0 {
		print(count, " from ", start, ": [", piece, "]\n")
	} else {
		print(count, " from ", start, ": error ", failed, "\n")
	}
}

func main() {
	word := "compiler"
	negative := 0 - 1
	cut(word, 0, 8)
	cut(word, 3, 4)
	cut(word, 7, 1)
	cut(word, 2, 0)
	cut(word, 5, 100)
	cut(word, 9, 1)
	cut(word, negative, 2)
	cut(word, 2, negative)
}
