func first(_ n: Int) {
    if n > 0 {
        write("positive")
    write("\n") //~ unclosed-block
}

func second(_ n: Int) {
    while n > 0 //~ unopened-block
        write(m) //~ undefined-variable
}
