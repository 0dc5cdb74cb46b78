// Averages the lines of the input, up to the first that is no number.
var sum = 0.0
var count = 0
var value = readDouble()
while value != nil {
    sum = sum + value!
    count = count + 1
    value = readDouble()
}
if count > 0 {
    let tenths = Double2Int(sum / Int2Double(count) * 10 + 0.5)
    write("\(count) values, on average \(tenths / 10).\(tenths - tenths / 10 * 10)\n")
}
