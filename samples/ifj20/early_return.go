// Finds smallest divisors by returning from inside a loop, and leaves main early too.
//~ extensions: none
package main

func divisor(n int) (int) {
	for d := 2; d*d <= n; d = d + 1 {
		if n/d*d == n {
			return d
		} else {
		}
	}
	return n
}

func main() {
	for n := 115; n < 200; n = n + 2 {
		d := 0
		d = divisor(n)
		if d == n {
			print(n, " is a prime\n")
			return
		} else {
			print(d, " divides ", n, "\n")
		}
	}
	print("never printed\n")
}
