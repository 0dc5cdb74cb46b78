// Labels, types and even the wanted result choose the function.
func describe(_ n: Int) -> String { return "an integer" }
func describe(_ x: Double) -> String { return "a double" }
func describe(_ n: Int?) -> String { return "an optional" }
func describe(twice n: Int) -> String { return describe(n) + " twice" }

func zero() -> Int { return 0 }
func zero() -> String { return "zero" }

func length(_ n: Int) -> Int { return length("\(n)") }

write(describe(1), ", ", describe(1.0), ", ", describe(nil), ", ", describe(twice: 1), "\n")
let word: String = zero()
let number: Int = zero()
write(word, " ", number, " ", length(12345), "\n")
