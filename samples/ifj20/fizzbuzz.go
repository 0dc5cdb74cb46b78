// A chain of `else if`.
package main

func divides(divisor int, n int) bool {
	return n/divisor*divisor == n
}

func main() {
	for n := 1; n <= 15; n += 1 {
		if divides(15, n) {
			print("FizzBuzz\n")
		} else if divides(3, n) {
			print("Fizz\n")
		} else if divides(5, n) {
			print("Buzz\n")
		} else {
			print(n, "\n")
		}
	}
}
