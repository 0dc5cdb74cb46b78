// Several results, named results, and a call as the whole list of arguments.
package main

func divide(a int, b int) (quotient int, remainder int) {
	quotient = a / b
	remainder = a - quotient*b
	return
}

func zeros() (i int, f float64, s string, b bool) {
	return
}

func hoursAndMinutes(minutes int) (int, int) {
	return divide(minutes, 60)
}

func showTime(hours int, minutes int) {
	print(hours, " h ", minutes, " min\n")
}

func main() {
	showTime(hoursAndMinutes(135))
	_, remainder := divide(17, 5)
	print(remainder, "\n")
	print(zeros())
	print("\n")
}
