// Precedence, grouping to the left, and integer division.
package main

func main() {
	print(2+3*4, " ", (2+3)*4, "\n")
	print(100-10-1, " ", 100/10/5, "\n")

	// Division truncates toward zero, whatever the signs.
	a := 7
	b := 2
	print(a/b, " ", -a/b, " ", a/-b, " ", -a/-b, "\n")

	// There is no remainder operator.
	print(a-a/b*b, "\n")
}
