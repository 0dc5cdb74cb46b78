// Computes Fibonacci numbers by two recursive calls, which must not share their variables.
//~ extensions: none
package main

func main() {
	value := 0
	for n := 0; n <= 12; n = n + 1 {
		value = fibonacci(n)
		print(value, " ")
	}
	print("...\n")
}

func fibonacci(n int) (int) {
	if n < 2 {
		return n
	} else {
	}
	first := n - 1
	second := n - 2
	first = fibonacci(first)
	second = fibonacci(second)
	return first + second
}
