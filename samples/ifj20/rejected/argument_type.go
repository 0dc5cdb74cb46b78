package main

func half(x float64) (float64) {
	return x / 2.0
}

func main() {
	print(half(3)) //~ argument-type
}
