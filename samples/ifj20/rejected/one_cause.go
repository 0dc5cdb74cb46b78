// These all parse. Each is one error, though it shows in several places or as something else.
package main

func repeat(text string, times int) (string) {
	return text
}

func double(n int) {
	return 2 * n //~ return-count
}

func main() {
	age := inputi() //~ result-count
	print(repeat(3, "ho")) //~ argument-type
	print(double(1), double(2))
	limit := 9
	if 0 < limit < 10 { //~ mismatched-operands
		limit =
		print(age) //~ result-count
	}
}
