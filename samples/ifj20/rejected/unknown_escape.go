package main

func main() {
	print("line\r\n") //~ unknown-escape
	print("\x4") //~ unknown-escape
}
