let počet = 3 //~ non-ascii-name
write(počet $ 1) //~ stray-character
write(počet % 2) //~ foreign-symbol
let maybe: Int ? = 1 //~ stray-character
write('x') //~ wrong-quotes
write(„text“) //~ typographic-character
write(1.e3) //~ malformed-number
write(1e999) //~ number-too-large
write("\u41") //~ unknown-escape
write("a	b") //~ control-character
write("open)
//~^ unclosed-string
write("hole \(počet")
//~^ unclosed-string
let text = """
  indented less
    """
//~^^ multiline-layout
let torn = """
    \(1 +
    2)
    """
//~^^^ unclosed-string
write(1.2.3) //~ malformed-number
/* outer /* inner */ //~ unclosed-comment
