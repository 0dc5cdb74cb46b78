package main

func main() {
	//~ extensions: none
	isLess := 1 < 2 //~ uninferable-type
}
