// A calculator by recursive descent, with one function for each rule:
//
//   sum     = product { ("+" | "-") product }
//   product = factor { ("*" | "/") factor }
//   factor  = number | "-" factor | "(" sum ")"
//
// Each takes the text and a position, and gives a value, the next position and an error.
package main

func peek(text string, position int) string {
	c, _ := substr(text, position, 1)
	return c
}

func skipBlanks(text string, position int) int {
	for ; peek(text, position) == " "; position += 1 {
	}
	return position
}

func isDigit(c string) bool {
	return c >= "0" && c <= "9"
}

func number(text string, position int) (int, int, string) {
	value := 0
	for ; isDigit(peek(text, position)); position += 1 {
		code, _ := ord(text, position)
		value = value*10 + code - 48
	}
	return value, skipBlanks(text, position), ""
}

func factor(text string, start int) (value int, position int, problem string) {
	start = skipBlanks(text, start)
	first := peek(text, start)
	if isDigit(first) {
		return number(text, start)
	}
	if first == "-" {
		value, position, problem = factor(text, start+1)
		return -value, position, problem
	}
	if first != "(" {
		return 0, start, "expected a number"
	}
	value, position, problem = sum(text, start+1)
	if problem != "" {
		return
	}
	if peek(text, position) != ")" {
		return 0, position, "expected )"
	}
	return value, skipBlanks(text, position+1), ""
}

func product(text string, start int) (value int, position int, problem string) {
	value, position, problem = factor(text, start)
	for op := peek(text, position); problem == "" && (op == "*" || op == "/"); {
		right, at := 0, position
		right, position, problem = factor(text, position+1)
		if op == "*" {
			value *= right
		} else if right != 0 {
			value /= right
		} else if problem == "" {
			return 0, at, "division by zero"
		}
		op = peek(text, position)
	}
	return
}

func sum(text string, start int) (value int, position int, problem string) {
	value, position, problem = product(text, start)
	for op := peek(text, position); problem == "" && (op == "+" || op == "-"); {
		right := 0
		right, position, problem = product(text, position+1)
		if op == "+" {
			value += right
		} else {
			value -= right
		}
		op = peek(text, position)
	}
	return
}

func point(position int, problem string) {
	for ; position > 0; position -= 1 {
		print(" ")
	}
	print("^ ", problem, "\n")
}

func main() {
	for line, end := inputs(); end == 0; line, end = inputs() {
		value, position, problem := sum(line, 0)
		if problem == "" && position < len(line) {
			problem = "expected an operator"
		}
		if problem == "" {
			print(line, " = ", value, "\n")
		} else {
			print(line, "\n")
			point(position, problem)
		}
	}
}
