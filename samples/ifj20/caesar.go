// Shifts the letters of a line, and back.
package main

func rotate(code int, first int, shift int) int {
	if code < first || code >= first+26 {
		return code
	}
	moved := code - first + shift
	return first + moved - moved/26*26
}

func encipher(text string, shift int) string {
	result := ""
	for i := 0; i < len(text); i += 1 {
		code, _ := ord(text, i)
		letter, _ := chr(rotate(rotate(code, 65, shift), 97, shift))
		result += letter
	}
	return result
}

func main() {
	shift, _ := inputi()
	text, _ := inputs()
	secret := encipher(text, shift)
	print(secret, "\n", encipher(secret, 26-shift), "\n")
}
