// What was written before the failure stays.
for divisor in 0...2 {
    write(12 / (2 - divisor), "\n") //~ zero-divisor
}
