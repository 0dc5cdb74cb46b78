// Writes a number in any base up to 16.
package main

func inBase(n int, base int) string {
	if n < 0 {
		return "-" + inBase(-n, base)
	}
	last, _ := substr("0123456789abcdef", n-n/base*base, 1)
	if n < base {
		return last
	}
	return inBase(n/base, base) + last
}

func main() {
	for base := 2; base <= 16; base *= 2 {
		print("base ", base, ": ", inBase(2020, base), " ", inBase(-255, base), "\n")
	}
}
