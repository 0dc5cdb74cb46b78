package main

func main() {
	n := 1
	if n > 0 {
		print("positive")
		} //~ unmatched-block-end
	}
	print(n)
}
