// A statement with a slip is mended, and then checked like any other.
package main

func volume(side int, height flaot64) (int) { //~ misspelt-keyword
	return side * height //~ mismatched-operands
}

func main() {
	widht := 3
	for step := 0; step < 4; step++ { //~ foreign-syntax
		width = width + volume(step, 2.0); //~ undefined-variable, foreign-syntax
	}
	if width =< 10 and width > 0 { //~ unexpected-token
		print("width: " + width) //~ mismatched-operands
	}
	size : = volume(2) //~ stray-character, argument-count
	print(size, lenght) //~ undefined-variable
}
