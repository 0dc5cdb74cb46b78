package main

func main() {
	print("sum: " 3) //~ missing-comma
}
