package main

func main() {
	a := 12. //~ malformed-number
	b := 21e //~ malformed-number
	c := 089 //~ malformed-number
	d := 1__0 //~ malformed-number
	e := .5 //~ malformed-number
	print(a, b, c, d, e, 12ab) //~ malformed-number
}
