package main

func main() {
	a := 1 + * 2 //~ missing-expression
	b := //~ missing-expression
	c := a + b
	print(c, a - ) //~ missing-expression
}
