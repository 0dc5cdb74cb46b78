// A character is one byte.
for code in 0...1 {
    write(chr(65 + code * 200), "\n") //~ character-code
}
