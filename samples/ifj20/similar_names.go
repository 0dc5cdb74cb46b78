// Uses names that are easily confused with each other, or with words of the target code.
//~ extensions: none
package main

func label(move int, Move int) (int) {
	return move*10 + Move
}

func Label(LF string) (string) {
	return LF + LF
}

func main() {
	x := 1
	x1 := 2
	x_1 := 3
	GF := "ha"
	if x < x1 {
		x := 4
		x1 = label(x, x1)
	} else {
	}
	GF = Label(GF)
	print(x, " ", x1, " ", x_1, " ", GF, "\n")
}
