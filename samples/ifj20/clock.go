// Splits seconds into three results, and drops those that it does not need.
//~ extensions: none
package main

func split(total int) (int, int, int) {
	minutes := total / 60
	return minutes / 60, minutes - minutes/60*60, total - minutes*60
}

func main() {
	h := 0
	m := 0
	s := 0
	h, m, s = split(45296)
	print(h, " h ", m, " min ", s, " s\n")
	_, m, _ = split(3599)
	print(h, " h ", m, " min ", s, " s\n")
	h, _, s = split(7201)
	print(h, " h ", m, " min ", s, " s\n")
}
