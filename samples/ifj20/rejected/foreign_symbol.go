package main

func main() {
	n := 17
	print(n % 5) //~ foreign-symbol
	print("abc"[0]) //~ foreign-symbol
	# a comment of another language //~ foreign-symbol
	fmt.Println(n) //~ foreign-symbol
}
