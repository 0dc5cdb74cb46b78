// Shares sweets among ever fewer guests, until a division by zero ends it with code 9.
//~ extensions: none
package main

func serve(sweets int, guests int) {
	each := sweets / guests //~ zero-divisor
	left := sweets - each*guests
	print(each, " each, ", left, " left\n")
}

func main() {
	for guests := 6; guests >= 0; guests = guests - 2 {
		print(guests, " guests: ")
		serve(20, guests)
	}
	print("never printed\n")
}
