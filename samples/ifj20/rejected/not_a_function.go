package main

func main() {
	len := 3
	print(len("abc")) //~ not-a-function
}
