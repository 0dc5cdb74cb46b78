// Strings are bytes: they are joined, compared and measured as such.
package main

func main() {
	greeting := "Dobrý" + " " + "den"
	print(greeting, " has ", len(greeting), " bytes\n")
	print("tab\tquote\" backslash\\ hash# \x41\x42\n")
	print("apple" < "banana", " ", "Zebra" < "apple", " ", "ab" >= "abc", " ", "" == "", "\n")
}
