package main

func answer() (int) {
	return 42
}

func main() {
	print(answer) //~ not-a-variable
}
