//! What people bring to IFJ20 from Go and from other languages, besides the common habits.

use crate::diagnostics::Kind::*;
use crate::front::check::Alias;
use crate::front::repair::Rewriting::*;
use crate::front::repair::{Habit, foreign, slip, spelt};

const WRITE: &str = "write with `print`, which adds no blanks and no line break";
const DEFINE: &str = "write `$name := …`; the value gives the type";
const COUNT: &str = "count with an index: `for i := 0; i < n; i = i + 1 {`";
const PROTOTYPE: &str = "a function is known in the whole file, so it needs no prototype";
const OUTSIDE: &str = "a statement cannot stand outside a function";
const INTO_MAIN: &str = "only functions stand at the top level; move it into one";

#[rustfmt::skip]
pub const HABITS: &[Habit] = &[
    foreign("^ var|let|const $name =", To("$name :="), "`$word`", DEFINE),
    foreign("^ var|let|const $name :=", To("$name :="), "`$word`", DEFINE),
    foreign("^ var|let|const $name $type =", To("$name :="), "`$word`", DEFINE),
    foreign("^ var|let|const $name : $type =", To("$name :="), "`$word`", DEFINE),
    foreign("^ var $name int $", To("$name := 0"), "`var`", DEFINE),
    foreign("^ var $name float64 $", To("$name := 0.0"), "`var`", DEFINE),
    foreign("^ var $name string $", To("$name := \"\""), "`var`", DEFINE),
    foreign("^ var $name bool $", To("$name := false"), "`var`", DEFINE),
    foreign("^ var|let|const", Skip, "`$word`", "define a variable in a function, with its first value: `x := 0`").costing(2),
    foreign("^ $type $name =", To("$name :="), "type before a name", DEFINE).costing(3),
    foreign("^ float|double|char|long|auto $name =", To("$name :="), "type before a name", DEFINE),
    foreign("^ $type $name $", About("$name := <value>"), "type before a name", DEFINE).costing(7),
    foreign("^ $name $type :=", To("$name :="), "types in definitions", DEFINE).costing(3),
    foreign("^ $name $type =", To("$name :="), "types in definitions", DEFINE).costing(7),
    foreign("^ $name : $type =", To("$name :="), "types in definitions", DEFINE),
    foreign("$name : $type", To("$name $type"), "`:` between a name and its type", "write `$new`"),
    foreign("( $type $name", To("( $name $type"), "type before a name", "write `$name $type`").costing(2),
    foreign(", $type $name", To(", $name $type"), "type before a name", "write `$name $type`").costing(2),
    slip(MissingType, "$name , $name2 $type", To("$name $type , $name2 $type"), "each parameter needs a type of its own", "write `$new`").costing(3),
    slip(MissingType, "$name ,", About("$name <type> ,"), "a parameter needs its type", "write `$name int`, or with another type").costing(4),
    slip(MissingType, "$name )", About("$name <type> )"), "a parameter needs its type", "write `$name int`, or with another type").costing(4),
    spelt("float|float32|double|real", "float64"), spelt("int32|int64|uint|long|integer", "int"),
    spelt("char|byte|rune|str", "string"), spelt("boolean", "bool"),
    foreign("int ( $any )", To("float2int ( $any )"), "conversions by a type's name", "write `$new`").costing(3),
    foreign("float64 ( $any )", To("int2float ( $any )"), "conversions by a type's name", "write `$new`").costing(3),
    foreign("string ( $any )", About("<value>"), "conversions by a type's name", "`print` takes values of any type, and `chr` makes a string of a byte").costing(3),
    foreign("* $type", About("$type"), "pointers", "return the new value").costing(7),

    foreign("^ function|def|fn|fun|void|procedure $name (", To("func $name ("), "`$word`", "a function starts with `func`"),
    foreign("^^ $type main (", To("func main ("), "type before a name", "write `func main()`"),
    foreign("^^ $type $name ( $any ) {", To("func $name ( $any ) ( $type ) {"), "type before a name", "write `func $name(…) ($type)`"),
    foreign("^^ $type $name ( ) {", To("func $name ( ) ( $type ) {"), "type before a name", "write `func $name() ($type)`"),
    foreign(") -> $type", To(") $type"), "`->`", "the results follow the parameters, with nothing between"),
    foreign(") : $type", To(") $type"), "`:` before a result", "the results follow the parameters, with nothing between"),
    foreign(") void", To(")"), "`void`", "a function without results names no type"),
    slip(UnexpectedToken, ") $type , $any {", To(") ( $type , $any ) {"), "several results stand in parentheses", "write `($type, $any)`"),
    foreign("^^ func $name ( $any ) $type $$", Skip, "functions without a body", PROTOTYPE).costing(7),
    foreign("^^ func $name ( $any ) ( $any2 ) $$", Skip, "functions without a body", PROTOTYPE).costing(7),
    foreign("^^ func (", Skip, "methods", "write a function, and pass the value to it").costing(9),
    foreign("^^ func $name ( $any ) $$", Skip, "functions without a body", PROTOTYPE).costing(7),
    foreign("^^ func $name ( ) $$", Skip, "functions without a body", PROTOTYPE).costing(7),
    foreign("^^ func $name ( ) $type $$", Skip, "functions without a body", PROTOTYPE).costing(7),
    slip(NestedFunction, "^> func $name $any {", Skip, "a function cannot be defined inside a block", "move it to the top level").costing(7),
    foreign("^ $name := func", Skip, "functions as values", "define it at the top level"),
    slip(OutsideFunction, "^^ $name :=", Skip, OUTSIDE, INTO_MAIN).costing(9),
    slip(OutsideFunction, "^^ $name =", Skip, OUTSIDE, INTO_MAIN).costing(9),
    slip(OutsideFunction, "^^ $name (", Skip, OUTSIDE, INTO_MAIN).costing(9),
    slip(OutsideFunction, "^^ if|for|return", Skip, OUTSIDE, INTO_MAIN).costing(9),

    foreign("^ while $any {", To("for ; $any ; {"), "`while`", "write `$new`"),
    foreign("^ do|repeat", Skip, "`$word` loop", "write `for ; condition; {`"),
    foreign("^ for {", To("for ; true ; {"), "`for` without its two `;`", "write `for ; condition; {`"),
    foreign("^ for $any {", To("for ; $any ; {"), "`for` without its two `;`", "write `$new`").costing(5),
    foreign("^ for ( $any ) {", To("for $any {"), "parentheses around a `for` header", "leave them out"),
    foreign("^ for ( int|var|let $name = $any ) {", To("for $name := $any {"), "parentheses around a `for` header", "write `$new`"),
    foreign("for int|var|let $name =", To("for $name :="), "`$word` in a definition", DEFINE).costing(2),
    foreign("for $name =", To("for $name :="), "`=` at the start of a `for`", "define the variable with `:=`, or assign it before the loop").costing(2),
    slip(MissingSemicolon, "^ for $any ; $any2 {", To("for $any ; $any2 ; {"), "a `for` header has three parts, between two `;`", "the last part may be empty").costing(3),
    slip(MissingSemicolon, "^ for $any , $any2 , $any3 {", To("for $any ; $any2 ; $any3 {"), "the parts of a `for` header are separated by `;`", "a comma only separates the items of a list"),
    foreign("^ for $any range", Skip, "`range`", COUNT),
    foreign("^ for $any in", Skip, "`for` with `in`", COUNT),
    foreign("^ if $name := $any ; $any2 {", Skip, "statement in the header of an `if`", "put it on the line above"),
    foreign("; $$", To(""), "`;` after a statement", "a line break ends a statement"),
    foreign("^ {", Skip, "blocks on their own", "leave the braces out").costing(9),
    foreign("^ defer|go $name", Skip, "`$word`", "call the function directly"),

    foreign("^ fmt . Print (", To("print ("), "package `fmt`", WRITE),
    foreign("^ fmt . Println ( $any )", To("print ( $any , \"\\n\" )"), "package `fmt`", WRITE),
    foreign("^ fmt . Scan|Scanln|Scanf", Skip, "package `fmt`", "read with `inputi`, `inputf` or `inputs`, as in `n, _ := inputi()`"),
    foreign("^ fmt .", Skip, "package `fmt`", WRITE).costing(2),
    foreign("^ System . out . println|print", To("print"), "`System.out`", WRITE),
    foreign("^ console . log", To("print"), "`console.log`", WRITE),
    foreign("^ cout <<", Skip, "`cout`", WRITE),
    slip(UnexpectedToken, "^ print $any $$", To("print ( $any )"), "a call needs parentheses", "write `$new`").costing(3),
    foreign("$name . length|len|size ( )", To("len ( $name )"), "methods", "write `$new`"),
    foreign("$name . length|count", To("len ( $name )"), "fields", "write `$new`").costing(2),
    foreign("#", Comment("\n", ["//", ""]), "`#`", "a comment starts with `//`").costing(2),
    foreign("^ --", Comment("\n", ["//", ""]), "`--`", "a comment starts with `//`").costing(2),
];

#[rustfmt::skip]
pub const ALIASES: &[Alias] = &[
    Alias::new("println printf puts write writeln", "write with `print`, and end a line with \"\\n\""),
    Alias::new("input scanf read readln", "read with `inputi`, `inputf` or `inputs`, as in `n, _ := inputi()`"),
    Alias::new("inputb", "`inputb` needs the extension BOOLTHEN"),
    Alias::of("len", "length strlen", "the length of a string is `len(s)`"),
    Alias::new("str toString itoa", "`print` takes values of any type"),
    Alias::new("nil null NULL None", "every variable has a value of its type; errors are ints"),
    Alias::new("pow sqrt abs", "there is no mathematical library; write the function yourself"),
];
