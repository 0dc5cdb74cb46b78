package main

func main() {
	n := 0
	n, _ = inputs() //~ result-type
}
