// The three ways out of an optional.
var age: Int?
write("[", age, "] ", age == nil, " ", age ?? 18, "\n")

age = 20
write(age! + 1, " ", age == 20, "\n")

if let age {
    // A copy, which the outer variable does not change.
    write("unwrapped ", age, "\n")
}

let ratio: Double? = nil
write(ratio ?? 3 / 2, "\n")
