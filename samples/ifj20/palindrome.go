// Compares the letters of a line from both ends.
package main

func letters(text string) (result string) {
	for i := 0; i < len(text); i += 1 {
		code, _ := ord(text, i)
		if code >= 65 && code <= 90 {
			code += 32
		}
		if code >= 97 && code <= 122 {
			letter, _ := chr(code)
			result += letter
		}
	}
	return
}

func isPalindrome(text string) bool {
	for left, right := 0, len(text)-1; left < right; left, right = left+1, right-1 {
		a, _ := ord(text, left)
		b, _ := ord(text, right)
		if a != b {
			return false
		}
	}
	return true
}

func main() {
	for line, end := inputs(); end == 0; line, end = inputs() {
		print(line, ": ", isPalindrome(letters(line)), "\n")
	}
}
