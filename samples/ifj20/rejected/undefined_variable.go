package main

func main() {
	count := 3
	print(cuont) //~ undefined-variable
	if count > 0 {
		sign := 1
	}
	print(sign) //~ undefined-variable
	total = 0 //~ undefined-variable
	print(total)
}
