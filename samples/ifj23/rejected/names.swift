func twice(_ n: Int) {}
func twice(_ m: Int) {} //~ redefined-function
func square(side side: Int) {} //~ parameter-name

func count(upTo limit: Int) {
    limit = 3 //~ immutable-target
    write(later) //~ undefined-variable
    func helper() {} //~ nested-function
}

let later = 1
let later = 2 //~ redefined-variable
let word: String
if later > 0 { word = "positive" }
write(word) //~ uninitialised-variable
word = "again" //~ immutable-target
word() //~ not-a-function
write(count) //~ not-a-variable
