// Converts degrees Celsius to Fahrenheit, through floats and back to ints.
//~ extensions: none
package main

func fahrenheit(celsius int) (float64) {
	degrees := 0.0
	degrees = int2float(celsius)
	return degrees*9.0/5.0 + 32.0
}

func main() {
	exact := 0.0
	whole := 0
	for celsius := 0 - 42; celsius <= 42; celsius = celsius + 21 {
		exact = fahrenheit(celsius)
		whole = float2int(exact)
		print(celsius, " C is ", exact, " F, or about ", whole, "\n")
	}
}
