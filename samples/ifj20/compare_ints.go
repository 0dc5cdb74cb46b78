// Lists the comparisons that hold between two ints.
//~ extensions: none
package main

func compare(a int, b int) {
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
	compare(2, 3)
	compare(3, 3)
	compare(10, 9)
}
