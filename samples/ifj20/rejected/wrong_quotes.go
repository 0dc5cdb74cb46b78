package main

func main() {
	letter := 'c' //~ wrong-quotes
	print(letter + `raw`) //~ wrong-quotes
}
