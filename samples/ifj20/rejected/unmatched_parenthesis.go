package main

func main() {
	n := (1 + 2)) * 3 //~ unmatched-parenthesis
	print(n)
}
