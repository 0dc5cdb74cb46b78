// Plays a rally by mutual recursion, in which each call changes only its own arguments.
//~ extensions: none
package main

func ping(left int, trail string) {
	if left > 0 {
		left = left - 1
		trail = trail + "i"
		pong(trail, left)
	} else {
	}
	print("ping ", left, " ", trail, "\n")
}

func pong(trail string, left int) {
	trail = trail + "o"
	ping(left, trail)
	print("pong ", left, " ", trail, "\n")
}

func main() {
	left := 2
	trail := ">"
	ping(left, trail)
	print("main ", left, " ", trail, "\n")
}
