package main

func main() {
	číslo := 1 //~ non-ascii-name
	print(číslo + číslo)
}
