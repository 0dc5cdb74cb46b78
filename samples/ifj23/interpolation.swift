// A hole takes any value, and shows it as `write` does.
let count = 3
let missing: String? = nil
write("\(count) + 1 = \(count + 1), [\(missing)], \(count > 2)\n")
write("\(0.1) \(0 - 2.5) \(0 - 9223372036854775807 - 1)\n")
write("outer \("inner \((count * (count + 1)))")\n")
