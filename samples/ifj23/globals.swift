// A variable is read when its turn comes, so a call in between can change it.
var ticket = 0

func next() -> Int {
    ticket = ticket + 1
    return ticket
}

write(ticket, next(), ticket, next(), "\n")
write(ticket + next() * 10 + ticket * 100, "\n")
