package main

func main() {
	price := 20 $ //~ stray-character
	print(price @ 2, "\n") //~ stray-character
}
