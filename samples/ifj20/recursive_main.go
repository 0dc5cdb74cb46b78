// `main` may call itself; the program ends when the outermost call returns.
package main

func main() {
	line, failed := inputs()
	if failed == 0 {
		main()
		print(line, "\n")
	}
}
