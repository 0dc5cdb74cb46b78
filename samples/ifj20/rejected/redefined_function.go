package main

func greet() {
}

func greet() { //~ redefined-function
}

func len(s string) (int) { //~ redefined-function
	return 0
}

func main() {
	greet()
}
