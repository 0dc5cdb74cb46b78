// Turns a text into capitals, and tries ord and chr at the edges of their ranges.
//~ extensions: none
package main

func main() {
	text := "Hello, lazy world!"
	loud := ""
	letter := ""
	code := 0
	failed := 0
	code, failed = ord(text, 0)
	for next := 1; failed == 0; next = next + 1 {
		if code >= 97 {
			code = code - 32
		} else {
		}
		letter, _ = chr(code)
		loud = loud + letter
		code, failed = ord(text, next)
	}
	print(loud, "\n")

	negative := 0 - 1
	_, failed = ord(text, negative)
	print("ord at -1: ", failed, "\n")
	_, failed = ord("", 0)
	print("ord of nothing: ", failed, "\n")
	_, failed = chr(negative)
	print("chr(-1): ", failed, "\n")
	_, failed = chr(255)
	print("chr(255): ", failed, "\n")
	_, failed = chr(256)
	print("chr(256): ", failed, "\n")
}
