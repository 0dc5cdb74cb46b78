// Lists the comparisons that hold between two of Int, Double and String.
//~ extensions: none
func ints(_ a: Int, _ b: Int) {
    write(a, " and ", b, ":")
    if a < b { write(" <") } else {}
    if a <= b { write(" <=") } else {}
    if a == b { write(" ==") } else {}
    if a != b { write(" !=") } else {}
    if a >= b { write(" >=") } else {}
    if a > b { write(" >") } else {}
    write("\n")
}

func doubles(_ a: Double, _ b: Double) {
    write(a, " and ", b, ":")
    if a < b { write(" <") } else {}
    if a <= b { write(" <=") } else {}
    if a == b { write(" ==") } else {}
    if a != b { write(" !=") } else {}
    if a >= b { write(" >=") } else {}
    if a > b { write(" >") } else {}
    write("\n")
}

func strings(_ a: String, _ b: String) {
    write(a, " and ", b, ":")
    if a < b { write(" <") } else {}
    if a <= b { write(" <=") } else {}
    if a == b { write(" ==") } else {}
    if a != b { write(" !=") } else {}
    if a >= b { write(" >=") } else {}
    if a > b { write(" >") } else {}
    write("\n")
}

ints(2, 3)
ints(3, 3)
ints(10, 9)
doubles(0.25, 0.5)
doubles(1.5, 15e-1)
doubles(1e2, 99.5)
strings("car", "cart")
strings("pear", "pear")
strings("apple", "Zebra")
