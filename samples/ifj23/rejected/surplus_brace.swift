func show(_ n: Int) {
    write(n)
    } //~ unmatched-block-end
    write(n + "!") //~ mismatched-operands
}
