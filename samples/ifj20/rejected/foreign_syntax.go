package main

import "fmt" //~ foreign-syntax

func twice(int x) (int) { //~ foreign-syntax
	return 2 * x; //~ foreign-syntax
}

func main() {
	var n int = 3 //~ foreign-syntax
	n++ //~ foreign-syntax
	while n > 0 { //~ foreign-syntax
		n = n - 1
	}
	for n < 10 { //~ foreign-syntax
		break //~ foreign-syntax
	}
	print(float64(twice(n))) //~ foreign-syntax
}
