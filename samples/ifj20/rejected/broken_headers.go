package main

// A broken header is mended, so its body and its calls are still checked.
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
	text := describe(size) //~^ missing-expression, argument-count
	print(text, len(size), len(7)) //~ argument-type
}
