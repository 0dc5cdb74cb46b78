// Newton's method, until the estimate stops falling.
package main

func squareRoot(x float64) float64 {
	estimate := x + 1.0
	for better := (estimate + x/estimate) / 2.0; better < estimate; {
		estimate = better
		better = (estimate + x/estimate) / 2.0
	}
	return estimate
}

func main() {
	print(squareRoot(144.0), "\n")
	print(float2int(squareRoot(2.0)*1e6), " millionths\n")
}
