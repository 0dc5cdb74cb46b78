package main

func greet() {
	println("hello") //~ undefined-function
}

func main() {
	great() //~ undefined-function
}
