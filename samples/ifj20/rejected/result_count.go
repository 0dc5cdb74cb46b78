package main

func main() {
	n := inputi() //~ result-count
	print(1 + ord("a", n)) //~ result-count
}
