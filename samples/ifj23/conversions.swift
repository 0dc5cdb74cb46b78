// Literals become doubles one by one; variables never do.
let half: Double = 1 / 2
let whole = 1 / 2
write(half, " ", whole, " ", 7 / 2 * 1.0, "\n")
write(Int2Double(whole) + half, " ", Double2Int(0 - 2.75), "\n")
write((0 - 7) / 2, " ", 9223372036854775807 + 1, "\n")
