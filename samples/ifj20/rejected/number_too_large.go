package main

func main() {
	print(9223372036854775808) //~ number-too-large
	print(1e309) //~ number-too-large
}
