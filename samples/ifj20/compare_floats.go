// Lists the comparisons that hold between two floats.
//~ extensions: none
package main

func compare(a float64, b float64) {
	print(a, " and ", b, ":")
	if a < b {
		print(" <")
	} else {
	}
	if a <= b {
		print(" <=")
	} else {
	}
	if a == b {
		print(" ==")
	} else {
	}
	if a != b {
		print(" !=")
	} else {
	}
	if a >= b {
		print(" >=")
	} else {
	}
	if a > b {
		print(" >")
	} else {
	}
	print("\n")
}

func main() {
	compare(0.25, 0.5)
	compare(1.5, 15e-1)
	compare(1e2, 99.5)
}
