package main

func main() {
	print("name	age") //~ control-character
}
