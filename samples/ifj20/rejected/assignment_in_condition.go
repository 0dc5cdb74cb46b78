package main

func main() {
	n := 1
	if n = 1 { //~ assignment-in-condition
		print("one")
	}
}
