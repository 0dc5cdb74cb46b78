import Foundation //~ foreign-syntax

func negate(value: Int) -> Int { //~ foreign-syntax
    return -value //~ foreign-syntax
}

var total = 0
total += negate(value: 1) //~ foreign-syntax
let ratio = Double(total) //~ foreign-syntax
let input = readInt()
if let number = input { //~ foreign-syntax
    write(number)
}
print(total) //~ undefined-function
