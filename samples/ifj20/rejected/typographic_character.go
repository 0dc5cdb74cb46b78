package main

func main() {
	print(„ahoj“) //~ typographic-character
	n := 5 – 3 //~ typographic-character
	m := n //~ typographic-character
	print(m)
}
