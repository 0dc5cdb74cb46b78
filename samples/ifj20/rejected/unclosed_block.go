package main

func count(limit int) {
	for i := 0; i < limit; i = i + 1 {
		if i > 1 {
			print(i)
		print(" ") //~ unclosed-block
	}
}

func main() {
	count("three") //~ argument-type
}
