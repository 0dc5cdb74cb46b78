package main

func main() {
	count := 12.
	//~^ malformed-number
	mean := 7.5 / 2
	//~^ mismatched-operands
	if count = 0 {
		//~^ assignment-in-condition
		print(maen)
		//~^ undefined-variable
	}
}
