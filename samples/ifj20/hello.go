// The smallest useful program.
package main

func main() {
	print("Hello, world!\n")
}
