func area(of side: Int) -> Int {
    if side < 0 { return } //~ return-count
    if side == 0 { return "none" } //~ return-type
} //~ missing-return

func show(_ n: Int?) {}
func show(_ s: String?) {}

write(area()) //~ argument-count
write(area(3)) //~ argument-label
write(length(of: "text")) //~ argument-label
write(area(of: readInt())) //~ argument-type
show(1.5) //~ no-matching-overload
show(nil) //~ ambiguous-call
let shown = show(1) //~ no-value
