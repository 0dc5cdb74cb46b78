// The compiler trusts that `prepare` is called. Here it is not.
var greeting: String

func prepare() { greeting = "hello" }

write("before\n")
write("never ", greeting) //~ missing-value
