// Warnings never change the exit code.
package main

func sign(n int) int {
	if n < 0 {
		return -1
	} else {
		return 1
	}
	return 0 //~ unreachable-code
}

func main() {
	unused := 1 //~ unused-variable
	_scratch := 2
	for i := 0; i < 2; i += 1 {
		i := i * 10 //~ hidden-loop-variable
		print(sign(i), " ")
	}
	print(-2147483648, " ", 2147483648, "\n") //~ wide-integer
}
