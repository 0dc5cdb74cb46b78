// An initial value still sees the name that it is about to hide.
let x = 1
func show(_ x: Int) {
    let x = "parameter \(x)"
    write(x, "\n")
}
if x == 1 {
    let x = x + 10
    show(x)
}
let length = length("functions have names of their own")
write(x, " ", length, "\n")
