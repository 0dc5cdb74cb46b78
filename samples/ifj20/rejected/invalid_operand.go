package main

func main() {
	print("ab" - "b") //~ invalid-operand
	print(!1) //~ invalid-operand
	print(1 && 2 < 3) //~ invalid-operand
}
