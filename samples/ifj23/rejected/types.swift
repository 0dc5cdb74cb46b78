let maybe = readInt()
let n = 2
let unknown = nil //~ uninferable-type
let sure: Int = maybe //~ assignment-type
write(maybe + 1) //~ invalid-operand
write(n ?? 0) //~ invalid-operand
write(n * 1.5) //~ mismatched-operands
if maybe { //~ condition-type
    if let n {} //~ not-optional
}
for i in 0..<maybe { //~ loop-bound
    write(i)
}
