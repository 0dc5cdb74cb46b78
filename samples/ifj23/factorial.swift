// Reads a number and prints its factorial.
func factorial(of n: Int) -> Int {
    if n < 2 { return 1 }
    return n * factorial(of: n - 1)
}

let n = readInt()
if let n {
    write("\(n)! = \(factorial(of: n))\n")
} else {
    write("expected a number\n")
}
