package main

fucn one() (int) { //~ misspelt-keyword
	return 1
}

func two() (int) {
	retrun 2 //~ misspelt-keyword
}

func main() {
	fi one() < two() { //~ misspelt-keyword
		print("less")
	}
}
