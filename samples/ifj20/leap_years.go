// Tells leap years from common ones with three levels of conditions.
//~ extensions: none
package main

func days(year int) (int) {
	if year/4*4 == year {
		if year/100*100 == year {
			if year/400*400 == year {
				return 366
			} else {
				return 365
			}
		} else {
			return 366
		}
	} else {
		return 365
	}
}

func main() {
	count := 0
	for year := 1900; year <= 2100; year = year + 25 {
		count = days(year)
		print(year, " has ", count, " days\n")
	}
	count = days(2024)
	print("2024 has ", count, " days\n")
}
