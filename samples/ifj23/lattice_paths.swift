// Counts the ways across a grid by two recursive calls, of a function defined below its use.
//~ extensions: none
var size = 0
while size <= 4 {
    let count = paths(across: size, down: 3)
    write(size, " by 3: ", count, "\n")
    size = size + 1
}

func paths(across width: Int, down height: Int) -> Int {
    if width * height == 0 {
        return 1
    } else {
        let narrower = width - 1
        let lower = height - 1
        let first = paths(across: narrower, down: height)
        let second = paths(across: width, down: lower)
        return first + second
    }
}
