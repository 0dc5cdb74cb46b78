package main

func main() {
	for n := 3; n; n = n - 1 { //~ condition-type
		print(n)
	}
}
