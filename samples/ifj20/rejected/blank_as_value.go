package main

func main() {
	n, _ := inputi()
	print(n, _) //~ blank-as-value
}
