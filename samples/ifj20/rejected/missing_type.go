package main

func add(a, b int) (int) { //~ missing-type
	return a + b
}

func main() {
	print(add(1, 2))
}
