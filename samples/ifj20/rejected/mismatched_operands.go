package main

func main() {
	count := 4
	print(1.5 + 1) //~ mismatched-operands
	print(10.0 / count) //~ mismatched-operands
	print("count: " + count) //~ mismatched-operands
}
