package main

func main(count int) (int) { //~ main-signature
	return count
}
