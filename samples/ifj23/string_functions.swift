// Positions count from 0, and a wrong one gives nil.
let word = "com" + "piler"
write(substring(of: word, startingAt: 3, endingBefore: 7), "\n")
write(substring(of: word, startingAt: 3, endingBefore: 99) ?? "nil", "\n")
write(length(word), " ", ord(word), " ", ord(""), " ", chr(ord(word) + 1), "\n")
write("apple" < "apples", " ", "Z" < "a", "\n")
