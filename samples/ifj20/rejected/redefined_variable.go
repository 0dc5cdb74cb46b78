package main

func area(side int, side int) (int) { //~ redefined-variable
	return side * side
}

func main() {
	n := 1
	n := 2 //~ redefined-variable
	a, a := n, n //~ redefined-variable
}
