package main

func main() {
	n := 10
	print(n / (2 - 2)) //~ division-by-zero
	print(1.0 / 0.0) //~ division-by-zero
}
