// Hides one name at each depth, and finds the outer values unharmed afterwards.
//~ extensions: none
var x = 1

func bump() {
    x = x + 1
}

func show(_ x: String) {
    write("parameter: ", x, "\n")
}

while x < 3 {
    let x = 20
    bump()
    if x == 20 {
        let x = "twenty"
        show(x)
    } else {}
    write("body: ", x, "\n")
}
write("global: ", x, "\n")
