// Shares a cake among ever fewer guests, until a division by zero ends it with code 57.
//~ extensions: none
func share(_ cake: Double, among guests: Double) -> Double {
    return cake / guests //~ zero-divisor
}

var guests = 4.0
while guests >= 0.0 {
    let count = Double2Int(guests)
    write(count, " guests: ")
    let each = share(1.0, among: guests)
    write(each, " each\n")
    guests = guests - 2.0
}
write("never printed\n")
