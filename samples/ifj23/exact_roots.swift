// Looks for whole square roots, and opens the optional answer in each of the three ways.
//~ extensions: none
func root(of square: Int) -> Int? {
    var guess = 0
    while guess <= square {
        if guess * guess == square {
            return guess
        } else {
            guess = guess + 1
        }
    }
    return nil
}

var n = 0
while n <= 16 {
    let answer = root(of: n)
    let shown = answer ?? 0 - 1
    write(n, ": [", answer, "] ", shown)
    if let answer {
        let next = answer + 1
        write(", followed by ", next)
    } else {}
    if answer == nil {
        write(", no root\n")
    } else {
        let twice = answer! * 2
        write(", doubled ", twice, "\n")
    }
    n = n + 4
}
