package main

func main() {
	a := 1 b := 2 //~ missing-line-break
	if a < b { print(a) } //~ missing-line-break
}
