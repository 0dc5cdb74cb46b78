// The repair of the header must not be taken for a use of an extension.
//~ extensions: none
package main

func sign(n int) {
	if n < 0 {
		return 1 //~ return-count
	} else {
	}
	return 0
}

func main() {
	s := 0
	s = sign(2)
	print(s)
}
