// An int has 64 bits and wraps around. With `ifjc run --int32` it has 32.
package main

func main() {
	bits := 1
	greatest := 0
	for power := 1; power > 0; power *= 2 {
		greatest += power
		bits += 1
	}
	print(bits, " bits: ", greatest, " + 1 = ", greatest+1, "\n")
}
