package main

func main() {
	inputs() //~ unused-result
}
