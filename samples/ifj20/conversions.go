// Nothing converts on its own.
package main

func round(x float64) (int) {
	if x < 0.0 {
		return float2int(x - 0.5)
	}
	return float2int(x + 0.5)
}

func main() {
	sum := 17
	count := 4
	mean := int2float(sum) / int2float(count)
	print(mean, " truncates to ", float2int(mean), "\n")
	print(round(2.5), " ", round(-2.5), " ", round(2.49), "\n")
}
