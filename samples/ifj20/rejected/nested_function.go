package main

func main() {
	func greet() { //~ nested-function
		print("hello")
	}
}
