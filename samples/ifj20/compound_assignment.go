// The extension UNARY: signs, and assignments that compute.
package main

func main() {
	n := +10
	n += 5
	n -= -1
	// The right side is evaluated first, as if in parentheses.
	n *= 1 + 1
	n /= 3
	text := "na"
	text += text
	print(n, " ", -n, " ", text, "\n")
}
