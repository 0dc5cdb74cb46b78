package main

//~ extensions: none
func twice(n int) int { //~ needs-extension
	return n + n
}

func main() {
	a, b := 1, 2 //~ needs-extension
	a += b //~ needs-extension
	a = -a //~ needs-extension
	a = 1 + twice(b) //~ needs-extension
	if a < b { //~ needs-extension
		print(a)
	}
}
