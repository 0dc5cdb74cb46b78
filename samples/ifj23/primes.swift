func divides(_ divisor: Int, _ n: Int) -> Bool {
    return n / divisor * divisor == n
}

func isPrime(_ n: Int) -> Bool {
    var divisor = 2
    while divisor * divisor <= n && !divides(divisor, n) {
        divisor = divisor + 1
    }
    return n > 1 && divisor * divisor > n
}

for n in 0..<60 {
    if isPrime(n) { write(n, " ") }
}
write("\n")
