// Roman numerals, a decimal digit at a time.
package main

func digit(value int, one string, five string, ten string) (text string) {
	if value == 9 {
		return one + ten
	} else if value == 4 {
		return one + five
	} else if value >= 5 {
		text, value = five, value-5
	}
	for ; value > 0; value -= 1 {
		text += one
	}
	return
}

func roman(n int) string {
	return digit(n/1000, "M", "", "") +
		digit(n/100-n/1000*10, "C", "D", "M") +
		digit(n/10-n/100*10, "X", "L", "C") +
		digit(n-n/10*10, "I", "V", "X")
}

func main() {
	print(roman(4), " ", roman(49), " ", roman(1899), " ", roman(2020), "\n")
}
