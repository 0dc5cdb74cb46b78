func area(_ width: Int, _ height: ) -> Int { //~ missing-type
    return width * height
}

var a = 1 var b = 2 //~ missing-line-break
let c = (a + ) //~ missing-expression
write(a b) //~ missing-comma
write(a, b,) //~ trailing-comma
write(2 * (a + b) //~ unclosed-parenthesis
a = b + c) //~ unmatched-parenthesis
if a = b { //~ assignment-in-condition
    write(a < b < c) //~ chained-operator
    continue //~ outside-loop
}
for i 1...3 { //~ unexpected-token
    write(i)
}
whlie a < b { //~ misspelt-keyword
    break
}
return //~ outside-function
