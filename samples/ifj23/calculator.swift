// Evaluates each line by recursive descent. A mistake anywhere makes the result nil.
var line = ""
var position = 0

func peek() -> String {
    return substring(of: line, startingAt: position, endingBefore: position + 1) ?? ""
}

func take(_ symbol: String) -> Bool {
    while peek() == " " { position = position + 1 }
    if peek() != symbol { return false }
    position = position + 1
    return true
}

func number() -> Int? {
    var value: Int?
    while peek() >= "0" && peek() <= "9" {
        value = (value ?? 0) * 10 + ord(peek()) - ord("0")
        position = position + 1
    }
    return value
}

func factor() -> Int? {
    if !take("(") { return number() }
    let inner = sum()
    if take(")") { return inner }
    return nil
}

func product() -> Int? {
    var value = factor()
    while value != nil && take("*") {
        let next = factor()
        if let next { value = value! * next } else { value = nil }
    }
    return value
}

func sum() -> Int? {
    var value = product()
    while value != nil && take("+") {
        let next = product()
        if let next { value = value! + next } else { value = nil }
    }
    return value
}

while true {
    let input = readString()
    if let input { line = input } else { break }
    position = 0
    let result = sum()
    if result != nil && take("") {
        write("\(line) = \(result)\n")
    } else {
        write("\(line): mistake at \(position + 1)\n")
    }
}
