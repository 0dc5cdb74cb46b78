// Pascal's triangle; each entry follows from the one to its left.
package main

func pad(n int) {
	for limit := 1000; limit > 1 && n < limit; limit /= 10 {
		print(" ")
	}
	print(n)
}

func main() {
	rows := 8
	for row := 0; row < rows; row += 1 {
		for i := row + 1; i < rows; i += 1 {
			print("  ")
		}
		entry := 1
		for k := 0; k <= row; k += 1 {
			pad(entry)
			entry = entry * (row - k) / (k + 1)
		}
		print("\n")
	}
}
