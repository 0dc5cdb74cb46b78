// Arithmetic on numbers of any length, kept as strings of decimal digits.
package main

// The digit with the weight 10^place; zero beyond the left end.
func digitAt(n string, place int) int {
	code, failed := ord(n, len(n)-1-place)
	if failed != 0 {
		return 0
	}
	return code - 48
}

// Splits a column's total into the digit to write and the carry.
func split(total int) (digit string, carry int) {
	carry = total / 10
	digit, _ = chr(48 + total - carry*10)
	return
}

func fromInt(n int) (result string) {
	digit := ""
	for ; n > 0 || result == ""; result = digit + result {
		digit, n = split(n)
	}
	return
}

func add(a string, b string) (result string) {
	digit, carry := "", 0
	for place := 0; place < len(a) || place < len(b) || carry > 0; place += 1 {
		digit, carry = split(digitAt(a, place) + digitAt(b, place) + carry)
		result = digit + result
	}
	return
}

func scale(a string, factor int) (result string) {
	if factor == 0 {
		return "0"
	}
	digit, carry := "", 0
	for place := 0; place < len(a) || carry > 0; place += 1 {
		digit, carry = split(digitAt(a, place)*factor + carry)
		result = digit + result
	}
	return
}

// Long multiplication, from the leftmost digit of b.
func multiply(a string, b string) string {
	result := "0"
	for place := len(b) - 1; place >= 0; place -= 1 {
		result = add(scale(result, 10), scale(a, digitAt(b, place)))
	}
	return result
}

// Squares and multiplies, so it needs only about log(exponent) steps.
func power(base string, exponent int) string {
	if exponent == 0 {
		return "1"
	}
	root := power(base, exponent/2)
	square := multiply(root, root)
	if exponent/2*2 == exponent {
		return square
	}
	return multiply(square, base)
}

func factorial(n int) string {
	result := "1"
	for ; n > 1; n -= 1 {
		result = scale(result, n)
	}
	return result
}

func fibonacci(n int) string {
	current, next := "0", "1"
	for ; n > 0; n -= 1 {
		current, next = next, add(current, next)
	}
	return current
}

// Puts a blank between the groups of three digits.
func grouped(n string) string {
	if len(n) <= 3 {
		return n
	}
	head, _ := substr(n, 0, len(n)-3)
	tail, _ := substr(n, len(n)-3, 3)
	return grouped(head) + " " + tail
}

func main() {
	n, _ := inputi()
	print("2^", n, " = ", grouped(power("2", n)), "\n")
	print(n, "^", n/10, " = ", grouped(power(fromInt(n), n/10)), "\n")
	print("F(", n, ") = ", grouped(fibonacci(n)), "\n")
	print(n/4, "! = ", grouped(factorial(n/4)), "\n")
}
