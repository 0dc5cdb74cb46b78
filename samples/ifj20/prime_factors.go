// Factorises every number of the input.
package main

func factorise(n int) {
	print(n, " =")
	separator := " "
	for divisor := 2; divisor*divisor <= n; {
		if n/divisor*divisor == n {
			print(separator, divisor)
			separator = " * "
			n /= divisor
		} else {
			divisor += 1
		}
	}
	print(separator, n, "\n")
}

func main() {
	for n, failed := inputi(); failed == 0; n, failed = inputi() {
		factorise(n)
	}
}
