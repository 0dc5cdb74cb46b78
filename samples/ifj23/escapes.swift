// Prints the characters that the target code has to escape.
//~ extensions: none
func show(_ text: String) {
    let size = length(text)
    write("[", text, "] has length ", size, "\n")
}

show("")
show(" two  blanks ")
show("# is no comment, nor // or /* this */")
show("\"quoted\"\tand\nbroken")
show("C:\\new\\032")
show("\u{41}\u{6a}\u{006B}\u{23}12")
let verse = """
    Roses are "red",
      indents stay too.
    """
show(verse)
