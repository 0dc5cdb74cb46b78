/* Comments /* nest */, and strings can have several lines. */
let name = "world"
let letter = """
    Dear "\(name)",

      this line is indented, \
    and joined with the next.
    """
write(letter, "\n")
write("\u{48}\u{69}\t\'\\\n")
