// The built-ins on strings report failure in their second result.
package main

func show(text string, failed int) {
	print("[", text, "] ", failed, "\n")
}

func main() {
	word := "compiler"
	show(substr(word, 3, 4))
	show(substr(word, 3, 100))
	show(substr(word, 8, 1))
	show(substr(word, 0, -1))
	show(chr(65))
	show(chr(256))

	code, failed := ord(word, 0)
	print(code, " ", failed, "\n")
	code, failed = ord(word, -1)
	print(code, " ", failed, "\n")
}
