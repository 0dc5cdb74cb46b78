//~ extensions: none
let n = 7
let less = n < 9 //~ comparison-as-value
write("\(n)") //~ token-needs-extension
write(n + 1) //~ needs-extension
if n > 0 { //~ needs-extension
    write(less)
}
while n > 0 && n < 9 {} //~ token-needs-extension
