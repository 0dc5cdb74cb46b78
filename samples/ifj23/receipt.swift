// Reads a name, a count and a price for each item until the input ends.
//~ extensions: none
var total = 0.0
var name = readString()
while name != nil {
    let count = readInt()
    let price = readDouble()
    if let count {
        if let price {
            let amount = Int2Double(count)
            total = total + amount * price
            write(count, " x ", name, " at ", price, "\n")
        } else {
            write(name, " has no price\n")
        }
    } else {
        write(name, " has no count\n")
    }
    name = readString()
}
write("total: ", total, "\n")
