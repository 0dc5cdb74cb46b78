package main

int square(int x) { //~ foreign-syntax
	return x * x; //~ foreign-syntax
}

func main() {
	int total = 0; //~ foreign-syntax, foreign-syntax
	for (i := 0; i < 10; i = i + 1) { //~ foreign-syntax
		if i % 2 == 0 { //~ foreign-symbol
			total += square(i)
		}
	}
	printf("%d", total) //~ undefined-function
}
