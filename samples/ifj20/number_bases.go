// The extension BASE.
package main

func main() {
	print(0b1010, " ", 0o17, " ", 017, " ", 0xFF, " ", 0X_ff, "\n")
	print(1_000_000, " ", 1_024.0, "\n")
}
