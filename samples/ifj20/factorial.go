// The same function, once with recursion and once with a loop.
package main

func recursive(n int) (int) {
	if n < 2 {
		return 1
	}
	return n * recursive(n-1)
}

func iterative(n int) (int) {
	product := 1
	for ; n > 1; n -= 1 {
		product *= n
	}
	return product
}

func main() {
	n, failed := inputi()
	if failed != 0 || n < 0 {
		print("expected a natural number\n")
		return
	}
	print(n, "! = ", recursive(n), " = ", iterative(n), "\n")
}
