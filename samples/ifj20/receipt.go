// Reads a name, a count and a price for each item until the input ends.
//~ extensions: none
package main

func main() {
	name := ""
	ended := 0
	total := 0.0
	name, ended = inputs()
	for ; ended == 0; name, ended = inputs() {
		count := 0
		price := 0.0
		badCount := 0
		badPrice := 0
		count, badCount = inputi()
		price, badPrice = inputf()
		if badCount+badPrice == 0 {
			amount := 0.0
			amount = int2float(count)
			total = total + amount*price
			print(count, " x ", name, " at ", price, "\n")
		} else {
			print(name, ": errors ", badCount, " and ", badPrice, "\n")
		}
	}
	print("total: ", total, "\n")
}
