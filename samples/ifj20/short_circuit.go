// `&&` and `||` skip their right side when the left decides.
package main

func ask(name string, answer bool) bool {
	print(name, " ")
	return answer
}

func main() {
	print(ask("a", false) && ask("b", true), "\n")
	print(ask("c", true) || ask("d", true), "\n")
	print(ask("e", false) || ask("f", true) && !ask("g", false), "\n")

	count := 0
	if count != 0 && 100/count > 1 {
		print("never\n")
	} else {
		print("the division was skipped\n")
	}
}
