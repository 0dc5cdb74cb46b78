//! What people bring to IFJ23 from Swift and from other languages, besides the common habits.

use crate::diagnostics::Kind::*;
use crate::front::check::Alias;
use crate::front::repair::Rewriting::*;
use crate::front::repair::{Habit, foreign, slip, spelt};

const WRITE: &str = "write with `write`, which adds no blanks and no line break";
const DEFINE: &str = "write `$new`";
const COUNT: &str = "count in a range: `for i in 0..<10 {`";
const ONE_NAME: &str = "parameters with one name";
const NEEDS_LABEL: &str = "put a label before `$name`, or `_` for none";
const CONVERSIONS: &str = "conversions by a type's name";

#[rustfmt::skip]
pub const HABITS: &[Habit] = &[
    foreign("^ $name := $any $", To("var $name = $any"), "`:=`", DEFINE),
    foreign("^ const|val $name", To("let $name"), "`$word`", "a constant is defined with `let`"),
    foreign("^ local|auto $name", To("var $name"), "`$word`", "a variable is defined with `var`"),
    foreign("^ $type $name = $any $", To("var $name : $type = $any"), "type before a name", DEFINE).costing(3),
    foreign("^ $type $name $", To("var $name : $type"), "type before a name", DEFINE).costing(7),
    foreign("^ int $name", To("var $name : Int"), "type before a name", DEFINE),
    foreign("^ double|float $name", To("var $name : Double"), "type before a name", DEFINE),
    foreign("^ string $name", To("var $name : String"), "type before a name", DEFINE),
    foreign("^ var|let $any , $name", Skip, "lists of variables", "give each variable a line of its own").costing(9),
    slip(MissingType, "var $name $$", About("var $name : <type>"), "a variable needs a type or a value", "write `var $name: Int`, or `var $name = 0`").costing(5),
    slip(MissingType, "let $name $$", About("let $name : <type>"), "a constant needs a type or a value", "write `let $name: Int`, or `let $name = 0`").costing(5),
    spelt("Float|float|Float64|number", "Double"), spelt("Integer|integer|long|Int64", "Int"),
    spelt("Character|char|str", "String"), spelt("Boolean|boolean", "Bool"),
    foreign("Int ( $any )", About("Double2Int ( $any )"), CONVERSIONS, DEFINE).costing(3),
    foreign("Double ( $any )", To("Int2Double ( $any )"), CONVERSIONS, DEFINE).costing(3),
    foreign("String ( $any )", About("<value>"), CONVERSIONS, "put the value in a string: `\"\\($any)\"`").costing(3),
    foreign("^ _ = $name (", To("$name ("), "assignment to `_`", "a call on its own drops its result"),
    foreign("= - ~ $term", To("= 0 - $term"), "prefix signs", "subtract from zero: `0 - $term`").costing(2),
    foreign("- ~ $term", To("( 0 - $term )"), "prefix signs", "subtract from zero: `0 - $term`").costing(3),
    foreign("- ( $any )", To("( 0 - ( $any ) )"), "prefix signs", "subtract from zero, as in `0 - x`").costing(5),

    foreign("^ function|def|fn|fun|void $name (", To("func $name ("), "`$word`", "a function starts with `func`"),
    foreign("( $name :", To("( _ $name :"), ONE_NAME, NEEDS_LABEL).costing(3),
    foreign(", $name :", To(", _ $name :"), ONE_NAME, NEEDS_LABEL).costing(3),
    foreign("( $name :", About("( <name> $name :"), ONE_NAME, "a parameter has a label for the calls and a different name for the body, as in `$name inner: Int`").costing(4),
    foreign(", $name :", About(", <name> $name :"), ONE_NAME, "a parameter has a label for the calls and a different name for the body, as in `$name inner: Int`").costing(4),
    foreign("( $type $name", To("( _ $name : $type"), "type before a name", "write `_ $name: $type`").costing(3),
    foreign(", $type $name", To(", _ $name : $type"), "type before a name", "write `_ $name: $type`").costing(3),
    slip(MissingType, "$name ,", About("_ $name : <type> ,"), "a parameter needs a label and a type", "write `_ $name: Int`, or with another type").costing(7),
    slip(MissingType, "$name )", About("_ $name : <type> )"), "a parameter needs a label and a type", "write `_ $name: Int`, or with another type").costing(7),
    slip(UnexpectedToken, "$name $type", To("_ $name : $type"), "a parameter needs a label and a `:`", DEFINE).costing(7),
    foreign(") : $type", To(") -> $type"), "`:` before a result", "the result follows `->`").costing(3),
    foreign("-> Void|void", To(""), "`$word`", "leave out `->` for a function without a result"),
    foreign(": inout $type", About(": $type"), "`inout`", "return the new value"),
    foreign("^ func $any -> (", Skip, "tuples", "a function has one result").costing(9),

    foreign("^ if let $name = $any {", Skip, "`if let` with a value", "define the optional above, and write `if let $name`"),
    foreign("^ while let", Skip, "`while let`", "compare with `nil`, and unwrap with `!`").costing(7),
    foreign("^ guard", Skip, "`guard`", "write an `if` with a `return`"),
    foreign("^ repeat|do", Skip, "`$word` loop", "write a `while`"),
    foreign("^ for ( var|let|int $name = $any ; $name2 < $any2 ; $name3 ++ )", To("for $name in $any ..< $any2"), "`for` with three parts", DEFINE),
    foreign("^ for ( var|let|int $name = $any ; $name2 <= $any2 ; $name3 ++ )", To("for $name in $any ... $any2"), "`for` with three parts", DEFINE),
    foreign("^ for ( $any ;", Skip, "`for` with three parts", COUNT).costing(2),
    foreign("^ for $any ;", Skip, "`for` with three parts", COUNT).costing(2),
    foreign("in range ( $any , $any2 )", To("in $any ..< $any2"), "`range`", DEFINE),
    foreign("in range ( $any )", To("in 0 ..< $any"), "`range`", DEFINE),
    foreign("^ for $any in [", Skip, "arrays", COUNT).once(),
    foreign("^ for $any in $any2 {", Skip, "`for` over anything but a range", COUNT).costing(9),
    spelt("..", "..<"),
    foreign("^ {", Skip, "blocks on their own", "leave the braces out").costing(9),

    foreign("$name . count|length", To("length ( $name )"), "fields", DEFINE).costing(2),
    foreign("$name . length|len|size ( )", To("length ( $name )"), "methods", DEFINE),
    foreign("^ console . log", To("write"), "`console.log`", WRITE),
    foreign("^ System . out . println|print", To("write"), "`System.out`", WRITE),
    slip(UnexpectedToken, "^ write|print $any $$", To("write ( $any )"), "a call needs parentheses", DEFINE).costing(3),
    foreign("#", Comment("\n", ["//", ""]), "`#`", "a comment starts with `//`").costing(2),
    foreign("^ --", Comment("\n", ["//", ""]), "`--`", "a comment starts with `//`").costing(2),
];

#[rustfmt::skip]
pub const ALIASES: &[Alias] = &[
    Alias::of("write", "print println puts", WRITE),
    Alias::new("printf", WRITE),
    Alias::new("readLine input scanf", "read with `readString`, `readInt` or `readDouble`"),
    Alias::of("length", "len strlen", "the length of a string is `length(s)`"),
    Alias::of("nil", "null NULL None", "it is called `nil`"),
];
