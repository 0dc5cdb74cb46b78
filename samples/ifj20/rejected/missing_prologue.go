func main() { //~ missing-prologue
	print("hello\n")
}
