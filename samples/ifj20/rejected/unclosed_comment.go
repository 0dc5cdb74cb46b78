package main

func main() {
	helper()
	/* The rest of the file is lost, and nothing is said about it. //~ unclosed-comment
	print(1)
}
