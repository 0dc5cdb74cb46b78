package main

func abs(n int) (int) {
	if n < 0 {
		return -n
	}
} //~ missing-return

func main() {
	print(abs(-3))
}
