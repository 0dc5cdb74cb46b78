// A parameter has a label for the caller and a name for the body.
func pad(_ text: String, to width: Int, with filler: String) -> String {
    var padded = text
    while length(padded) < width {
        padded = filler + padded
    }
    return padded
}

func constant(ignoring _: Int) -> Int { return 7 }

write(pad("42", to: 6, with: "0"), " ", constant(ignoring: 1), "\n")
