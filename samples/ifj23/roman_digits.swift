// Writes numbers in Roman digits, by calls that use up a global variable.
//~ extensions: none
var rest = 0

func spend(_ value: Int, as digits: String) {
    if rest < value {
        return
    } else {}
    write(digits)
    rest = rest - value
    spend(value, as: digits)
}

var n = 4
while n < 40 {
    rest = n
    write(n, " is ")
    spend(10, as: "X")
    spend(9, as: "IX")
    spend(5, as: "V")
    spend(4, as: "IV")
    spend(1, as: "I")
    write("\n")
    n = n + 7
}
