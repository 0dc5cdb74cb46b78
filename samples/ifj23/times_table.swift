// Prints a triangle of products, with variables that start afresh in each round of a loop.
//~ extensions: none
var row = 1
while row <= 5 {
    var column = 1
    var separator: String?
    while column <= row {
        let product = row * column
        write(separator, product)
        separator = " "
        column = column + 1
    }
    write("\n")
    row = row + 1
}
