// Uses no extension, so a compiler for the bare assignment can take it.
//~ extensions: none
package main

func power(base int, exponent int) (int) {
	result := 1
	for ; exponent > 0; exponent = exponent - 1 {
		result = result * base
	}
	return result
}

func main() {
	value := 0
	for i := 0; i <= 10; i = i + 5 {
		value = power(2, i)
		if value > 100 {
			print(value, " is large\n")
		} else {
			print(value, " is small\n")
		}
	}
}
