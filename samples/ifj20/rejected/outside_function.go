package main

limit := 10 //~ outside-function

func main() {
	print(limit)
}
