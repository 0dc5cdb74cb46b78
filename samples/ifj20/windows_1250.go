// Saved as Windows-1250, which is fine in a comment: luouèkı kùò.
package main

func main() {
	print(len("kùò"), "\n") //~ legacy-encoding
}
