package main

func main() {
	ratio := 0.5
	ratio = 1 //~ assignment-type
}
