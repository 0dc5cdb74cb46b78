// Shows how operators bind and group, and that division cuts toward zero.
//~ extensions: none
package main

func main() {
	a := 100
	b := 10
	c := 3
	plain := a - b - c
	grouped := a - (b - c)
	print(plain, " ", grouped, "\n")
	plain, grouped = a/b/c, a/(b/c)
	print(plain, " ", grouped, "\n")
	plain, grouped = a+b*c, (a+b)*c
	print(plain, " ", grouped, "\n")
	plain, grouped = a*b/c, a*(b/c)
	print(plain, " ", grouped, "\n")
	plain, grouped = (c-b)/2, b/(0-c)
	print(plain, " ", grouped, "\n")
	if a-b*c > b*c+a/c {
		print("a comparison binds last\n")
	} else {
		print("wrong\n")
	}
}
