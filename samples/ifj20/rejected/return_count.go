package main

func divide(a int, b int) (int, int) {
	return a / b //~ return-count
}

func main() {
	return 0 //~ return-count
}
