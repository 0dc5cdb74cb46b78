// Takes a word apart with substring, ord and chr, and reports the cuts that give nil.
//~ extensions: none
func cut(from start: Int, to end: Int) {
    let piece = substring(of: "compiler", startingAt: start, endingBefore: end)
    write(start, " to ", end, ": ")
    if let piece {
        let code = ord(piece)
        write("[", piece, "], first code ", code, "\n")
    } else {
        write("nil\n")
    }
}

let negative = 0 - 1
cut(from: 0, to: 8)
cut(from: 3, to: 7)
cut(from: 2, to: 2)
cut(from: 8, to: 8)
cut(from: 5, to: 4)
cut(from: 5, to: 9)
cut(from: negative, to: 2)
cut(from: 0, to: negative)
let letter = chr(65)
write("65 is ", letter, "\n")
