// Nilakantha's series for pi, printed in decimal.
package main

func printDecimal(x float64, places int) {
	whole := float2int(x)
	print(whole, ".")
	for ; places > 0; places -= 1 {
		x = (x - int2float(whole)) * 10.0
		whole = float2int(x)
		print(whole)
	}
	print("\n")
}

func main() {
	pi, sign := 3.0, 1.0
	for n := 2.0; n < 2000.0; n += 2.0 {
		pi += sign * 4.0 / (n * (n + 1.0) * (n + 2.0))
		sign = -sign
	}
	printDecimal(pi, 8)
}
