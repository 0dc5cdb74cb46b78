// Each slip gets one message, and the lines around it none.
package main

func (n int) (int) { //~ unexpected-token
	return 2 * n
}

func half( int) (int) { //~ unexpected-token
	return number / 2
}

func main() {
	letter, _ := chr
	(twice(40)) //~ misplaced-line-break
	if letter == "P" { { //~ unexpected-token
		print(letter)
	}
	print(1, { 2) //~ unexpected-token
	print(1 + "2") //~ mismatched-operands
}
