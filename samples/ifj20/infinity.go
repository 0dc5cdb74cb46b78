// Floats overflow to infinity, and with a NaN only `!=` is true.
package main

func main() {
	huge := 1e308
	infinity := huge * 10.0
	print(infinity, " ", -infinity, " ", infinity > huge, "\n")
	nan := infinity - infinity
	print(nan < 1.0, " ", nan <= 1.0, " ", nan >= 1.0, " ", nan == nan, " ", nan != nan, "\n")
}
