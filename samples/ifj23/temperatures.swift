// Converts degrees Celsius to Fahrenheit, with Int literals that become Doubles.
//~ extensions: none
func fahrenheit(of celsius: Int) -> Double {
    let degrees = Int2Double(celsius)
    return 32 + degrees * 9 / 5
}

var celsius = 0 - 42
while celsius <= 42 {
    let exact = fahrenheit(of: celsius)
    let whole = Double2Int(exact)
    write(celsius, " C is ", exact, " F, or about ", whole)
    if exact > 100 {
        write(", which is hot\n")
    } else {
        write("\n")
    }
    celsius = celsius + 21
}
