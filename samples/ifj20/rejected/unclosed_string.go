package main

func main() {
	greeting := "hello
	//~^ unclosed-string
	print(greeting, "\n")
}
