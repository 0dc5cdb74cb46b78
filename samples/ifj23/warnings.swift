// Warnings do not change the exit code.
func first() -> Int {
    let spare = 2 //~ unused-variable
    return 1
    write("never\n") //~ unreachable-code
}
write(first(), "\n")
