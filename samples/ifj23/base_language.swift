// Nothing here needs an extension.
//~ extensions: none
func gcd(_ first: Int, _ second: Int) -> Int {
    var a = first
    var b = second
    while b != 0 {
        let rest = a - a / b * b
        a = b
        b = rest
    }
    return a
}

let divisor = gcd(84, 126)
if divisor == 1 {
    write("coprime\n")
} else {
    write("the greatest common divisor is ", divisor, "\n")
}
