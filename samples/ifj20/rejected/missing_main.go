package main

func Main() {
	print("hello\n")
} //~ missing-main
