// Each input function reads one line, and fails if that is not of its type.
package main

func main() {
	name, failed := inputs()
	print(name, " ", failed, "\n")
	age, failed := inputi()
	print(age, " ", failed, "\n")
	height, failed := inputf()
	print(height, " ", failed, "\n")
	enrolled, failed := inputb()
	print(enrolled, " ", failed, "\n")

	age, failed = inputi()
	print("not a number: ", age, " ", failed, "\n")
	name, failed = inputs()
	print("end of input: [", name, "] ", failed, "\n")
}
