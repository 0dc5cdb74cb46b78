// Prints the characters that the target code has to escape.
//~ extensions: none
package main

func show(text string) {
	size := 0
	size = len(text)
	print("[", text, "] has length ", size, "\n")
}

func main() {
	show("")
	show(" two  blanks ")
	show("# is no comment, nor // or /* this */")
	show("\"quoted\"\tand\nbroken")
	show("C:\\new\\032")
	show("\x41\x6a\x6B\x2312")
	show("string@nil")
}
