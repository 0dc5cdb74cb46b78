// Lists the comparisons that hold between two strings.
//~ extensions: none
package main

func compare(a string, b string) {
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
	compare("car", "cart")
	compare("pear", "pear")
	compare("apple", "Zebra")
	compare("", "a")
}
