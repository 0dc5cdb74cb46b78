package main

func area(width int, height int) (int) {
	return width * height
}

func main() {
	print(area(3)) //~ argument-count
	print(len("a", "b")) //~ argument-count
}
