package main

func main() {
	n := 1
		+ 2 //~ misplaced-line-break
	if n > 0 //~ misplaced-line-break
	{
		print("positive")
	}
	else { //~ misplaced-line-break
		print("not positive")
	}
}
