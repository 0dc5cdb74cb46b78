//! What people bring to IFJ15 from C++ and from other languages, besides the common habits.

use crate::diagnostics::Kind::*;
use crate::front::check::Alias;
use crate::front::repair::Rewriting::*;
use crate::front::repair::{Habit, foreign, slip, spelt};

const WRITE: &str = "write with `cout <<`";
const READ: &str = "read with `cin >>`";
const DEFINE: &str = "write `$new`";
const BOTH: &str = "nest two `if`s, or multiply the two comparisons, which are 0 or 1";
const EITHER: &str = "write two `if`s, or add the two comparisons, which are 0 or 1";
const OUTSIDE: &str = "this statement cannot stand outside a function";
const ONLY_FUNCTIONS: &str = "the top level has only functions";
const FIRST: &str = "compute the value in a variable first";

#[rustfmt::skip]
pub const HABITS: &[Habit] = &[
    spelt("^ var|let $name", "auto $name"), spelt("^ $name :=", "auto $name ="),
    foreign("const|unsigned|signed $type", About("$type"), "`$word`", "leave it out"),
    foreign("float", To("double"), "`float`", "the type is called `double`"),
    foreign("long|short|unsigned", To("int"), "`$word`", "the only integer type is `int`"),
    foreign("bool|boolean", To("int"), "`$word`", "use an `int` that is 0 or 1"),
    foreign("char *", To("string"), "`char *`", "the type is called `string`"),
    foreign("char", To("string"), "`char`", "a single character is a `string` too"),
    foreign("^ $type $any , $name", Skip, "lists of variables", "define each one in a statement of its own").costing(9),
    foreign("$type * $name", About("$type $name"), "pointers or references", "return the new value").costing(5).once(),
    foreign("( $type ) $term", About("$term"), "casts", "numbers convert on their own when they are assigned"),
    foreign("= - ~ $term", To("= 0 - $term"), "prefix signs", "subtract from zero: `0 - $term`").costing(2),
    foreign("- ~ $term", To("( 0 - $term )"), "prefix signs", "subtract from zero: `0 - $term`").costing(3),
    foreign("- ( $any )", To("( 0 - ( $any ) )"), "prefix signs", "subtract from zero, as in `0 - x`").costing(5),
    foreign("&&", About("<operator>"), "`&&`", BOTH), foreign("and", About("<operator>"), "`and`", BOTH),
    foreign("||", About("<operator>"), "`||`", EITHER), foreign("or", About("<operator>"), "`or`", EITHER),
    foreign("!", About(""), "`!`", "compare with 0"), foreign("not", About(""), "`not`", "compare with 0"),
    foreign("std ::", To(""), "namespaces", "leave out `std::`").once(),

    foreign("main ( $any )", About("main ( )"), "parameters for `main`", "write `int main()`, and read with `cin >>`").costing(7),
    foreign("( void )", To("( )"), "`void`", "`()` means no parameters"),
    foreign("^ void $name (", About("int $name ("), "`void`", "every function has a result; return an `int`"),
    foreign("^ function|func|def $name (", About("<type> $name ("), "`$word`", "a function starts with the type of its result"),
    foreign("return ;", About("return <value> ;"), "`return` without a value", "every function has a result").costing(3),
    foreign("^ ;", To(""), "empty statements", "leave out the `;`").costing(3),
    foreign("^ printf|puts|print|println|putchar", Skip, "`$word`", WRITE),
    foreign("^ System . out", Skip, "`System.out`", WRITE), foreign("^ console . log", Skip, "`console.log`", WRITE),
    foreign("^ scanf|getline", Skip, "`$word`", READ),
    foreign("^ $name ( $any ) ;", Skip, "calls as statements", "assign the result to a variable").costing(4),
    foreign("^ $name ( ) ;", Skip, "calls as statements", "assign the result to a variable").costing(4),
    slip(NestedFunction, "^> $type $name (", Skip, "a function cannot be defined inside a block", "move it to the top level").costing(9),
    slip(OutsideFunction, "^^ $type $name =", Skip, OUTSIDE, ONLY_FUNCTIONS).costing(9),
    slip(OutsideFunction, "^^ $type $name ;", Skip, OUTSIDE, ONLY_FUNCTIONS).costing(9),
    slip(OutsideFunction, "^^ $name =", Skip, OUTSIDE, ONLY_FUNCTIONS).costing(9),
    slip(OutsideFunction, "^^ auto|cin|cout|if|for|while|return", Skip, OUTSIDE, ONLY_FUNCTIONS).costing(9),

    foreign("for ( $name =", About("for ( auto $name ="), "`for` without a new variable", "start it as in `for (int $name = 0; …`").costing(3),
    foreign("^ for ( ;", Skip, "`for` with an empty part", "write a `while`").costing(9),
    foreign("^ for ( $any :", Skip, "`for` over a range", "count with an index: `for (int i = 0; i < n; i = i + 1)`"),
    slip(MissingSemicolon, "for ( $any , $any2 , $any3 )", To("for ( $any ; $any2 ; $any3 )"), "the parts of a `for` header are separated by `;`", "a comma only separates the items of a list"),
    slip(UnexpectedToken, "if $any {", To("if ( $any ) {"), "a condition stands in parentheses", DEFINE).costing(3),
    slip(UnexpectedToken, "while $any {", To("while ( $any ) {"), "a condition stands in parentheses", DEFINE).costing(3),
    slip(UnexpectedToken, "<< $term ,", To("<< $term <<"), "each value needs its own `<<`", "write `<<` for the comma").costing(3),
    foreign("<< $any <<", About("<< <value> <<"), "expressions after `<<`", FIRST).costing(7),
    foreign("<< $any ;", About("<< <value> ;"), "expressions after `<<`", FIRST).costing(7),
    slip(UnexpectedToken, "cout >>", To("cout <<"), "`cout` takes `<<`", "the arrows point to where the value goes"),
    slip(UnexpectedToken, "cin <<", To("cin >>"), "`cin` takes `>>`", "the arrows point to where the value goes"),
    foreign("$name . length|size ( )", To("length ( $name )"), "methods", DEFINE),
    foreign("$name . substr|find (", To("substr ( $name ,"), "methods", "call the function, and pass `$name` first").costing(2),
    foreign("^ #", Comment("\n", ["//", ""]), "`#`", "a comment starts with `//`").costing(2),
];

#[rustfmt::skip]
pub const ALIASES: &[Alias] = &[
    Alias::of("\"\\n\"", "endl", "write `\"\\n\"`"),
    Alias::of("1", "true", "write 1"),
    Alias::of("0", "false", "write 0"),
    Alias::of("length", "strlen len", "the length of a string is `length(s)`"),
    Alias::new("to_string", "`cout <<` takes values of any type"),
    Alias::new("pow sqrt abs", "there is no mathematical library; write the function yourself"),
];
