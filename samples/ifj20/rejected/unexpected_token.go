package main

func main() {
	n := 1
	n + 1 //~ unexpected-token
	else { //~ unexpected-token
		print(n)
	}
}
