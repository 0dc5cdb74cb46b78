package main

func name() (string) {
	return 42 //~ return-type
}

func main() {
	print(name())
}
