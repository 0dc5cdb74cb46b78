/* A line may break after an operator, a comma or an opening parenthesis,
   and a block comment may stand anywhere. */
package main

func volume(
	width int,
	height int,
	depth int) (int) {
	return width *
		height * /* in between */
		depth
}

func main() {
	box :=
		volume(2,
			3, 4)
	print(box, "\n") // to the end of the line
}
