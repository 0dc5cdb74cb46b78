// `!` stops the program if there is no value.
func readTwice() -> Int {
    return readInt()! * 2 //~ unexpected-nil
}

write(readTwice(), "\n")
write(readTwice(), "\n")
