// A construct of another language is one error, however many lines it has.
package main

import ( //~ foreign-syntax
	"math"
)

type Pair struct { //~ foreign-syntax
	left  int
	right int
}

func sign(n int) (int) {
	switch { //~ foreign-symbol
	case n < 0:
		return -1
	}
	return n > 0 ? 1 : 0 //~ foreign-symbol
}

func main() {
	var digits [4]int //~ foreign-symbol
	digits[0] = sign(7)
	if digits[0] > 0: //~ foreign-symbol
		print("positive")
	elif sign(1) < 0:
		print("negative")
	else:
		print("zero")
	print(missing) //~ undefined-variable
}
