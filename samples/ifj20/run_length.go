// The look-and-say sequence: each line describes the runs of the one before.
package main

func describe(text string) (result string) {
	for start := 0; start < len(text); {
		digit, _ := substr(text, start, 1)
		end := start
		for next := digit; next == digit; next, _ = substr(text, end, 1) {
			end += 1
		}
		count, _ := chr(48 + end - start)
		result += count + digit
		start = end
	}
	return
}

func main() {
	for line := "1"; len(line) < 30; line = describe(line) {
		print(line, "\n")
	}
}
