package main

// A broken header silences the checks of its calls, and its body is still checked.
func area(width int height int) (int) { //~ missing-comma
	return width * heigth //~ undefined-variable
}

func describe(n int) (string { //~ unclosed-parenthesis
	if n > { //~ missing-expression
		return "large" + 1 //~ mismatched-operands
	}
	return "small"
}

func main() {
	size := area(1, 2, 3) +
	text := describe(size) //~^ missing-expression
	print(text, len(size), len(7)) //~ argument-type
}
