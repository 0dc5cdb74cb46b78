package main

func main() {
	print(1, 2,) //~ trailing-comma
}
