// Every order of the letters of a word.
package main

func permute(done string, rest string) (count int) {
	if rest == "" {
		print(done, " ")
		return 1
	}
	for i := 0; i < len(rest); i += 1 {
		before, _ := substr(rest, 0, i)
		chosen, _ := substr(rest, i, 1)
		after, _ := substr(rest, i+1, len(rest))
		count += permute(done+chosen, before+after)
	}
	return
}

func main() {
	count := permute("", "ifj")
	print("(", count, ")\n")
}
