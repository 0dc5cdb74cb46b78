package main

func main() {
	for i := 0; i < 3; i = i + 1 //~ unopened-block
		print(j) //~ undefined-variable
	}
}
