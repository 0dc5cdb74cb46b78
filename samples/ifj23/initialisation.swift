// A constant may get its value later, once on each path.
func describe(_ n: Int) -> String {
    let size: String
    if n < 0 {
        return "negative"
    } else if n < 10 {
        size = "small"
    } else {
        size = "large"
    }
    return size + " and natural"
}

write(describe(0 - 1), ", ", describe(3), ", ", describe(30), "\n")
