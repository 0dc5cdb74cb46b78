// Shows how operators bind and group.
//~ extensions: none
let a = 100
let b = 10
let c: Int? = 3
let unknown: Int? = nil

var plain = a - b - c!
var grouped = a - (b - c!)
write(plain, " ", grouped, "\n")
plain = a / b / c!
grouped = a / (b / c!)
write(plain, " ", grouped, "\n")
plain = a + b * c!
grouped = (a + b) * c!
write(plain, " ", grouped, "\n")
plain = c ?? a + b
grouped = (c ?? a) + b
write(plain, " ", grouped, "\n")
plain = unknown ?? c ?? a
grouped = unknown ?? (unknown ?? a)
write(plain, " ", grouped, "\n")
