package main

func main() {
	a, b := 1, 2, 3 //~ value-count
	a, b = b //~ value-count
}
