// The extended algorithm of Euclid: g = a*x + b*y.
package main

func bezout(a int, b int) (g int, x int, y int) {
	if b == 0 {
		return a, 1, 0
	}
	quotient := a / b
	g, y, x = bezout(b, a-quotient*b)
	y -= quotient * x
	return
}

func main() {
	g, x, y := bezout(240, 46)
	print(g, " = 240 * ", x, " + 46 * ", y, "\n")
}
