// Ranges, `break` and `continue`.
for i in 1...3 { write(i, " ") }
for i in 1..<3 { write(i, " ") }
for _ in 3...1 { write("never") }
write("\n")

for n in 1...100 {
    if n / 2 * 2 == n { continue }
    if n > 9 { break }
    write(n, " ")
}
write("\n")

// The last round does not wrap around.
for big in 9223372036854775806...9223372036854775807 { write(big, "\n") }
