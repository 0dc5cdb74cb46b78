// Sums the digits of a few numbers, with variables that are defined inside nested loops.
//~ extensions: none
package main

func main() {
	for n := 7; n < 100000; n = n*9 + 4 {
		sum := 0
		count := 0
		for rest := n; rest > 0; rest = rest / 10 {
			digit := rest - rest/10*10
			sum = sum + digit
			count = count + 1
		}
		print(n, ": length ", count, ", sum ", sum, "\n")
	}
}
