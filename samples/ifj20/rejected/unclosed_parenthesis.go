package main

func main() {
	n := (1 + 2 * 3 //~ unclosed-parenthesis
	print(n //~ unclosed-parenthesis
	print("\n")
}
