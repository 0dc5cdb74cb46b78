//! What people bring to IFJ21 from Lua and from other languages, besides the common habits.

use crate::diagnostics::Kind::*;
use crate::front::check::Alias;
use crate::front::repair::Rewriting::*;
use crate::front::repair::{Habit, foreign, slip, spelt};

const WRITE: &str = "write with `write`, which adds no tabs and no line break";
const DEFINE: &str = "write `$new`";
const COUNT: &str = "count with an index: `for i = 1, n do`";
const TABLES: &str = "keep each value in a variable of its own";
const RESULTS: &str = "the results follow a `:`";

#[rustfmt::skip]
pub const HABITS: &[Habit] = &[
    foreign("^ var|let|const $name :", To("local $name :"), "`$word`", "a definition starts with `local`"),
    foreign("^ var|let|const $name =", About("local $name : <type> ="), "`$word`", "write `local $name : integer = …`, with its type"),
    foreign("^ $type $name =", To("local $name : $type ="), "type before a name", DEFINE).costing(3),
    foreign("^ int $name =", To("local $name : integer ="), "type before a name", DEFINE),
    foreign("^ float|double $name =", To("local $name : number ="), "type before a name", DEFINE),
    foreign("local $type $name", To("local $name : $type"), "type before a name", DEFINE).costing(3),
    foreign("( $type $name", To("( $name : $type"), "type before a name", "write `$name : $type`").costing(3),
    foreign(", $type $name", To(", $name : $type"), "type before a name", "write `$name : $type`").costing(3),
    slip(MissingType, "local $name =", About("local $name : <type> ="), "a variable needs its type", "write `local $name : integer = …`, or with another type").costing(4),
    slip(MissingType, "local $name $$", About("local $name : <type>"), "a variable needs its type", "write `local $name : integer`, or with another type").costing(4),
    slip(MissingType, "$name ,", About("$name : <type> ,"), "a parameter needs its type", "write `$name : integer`, or with another type").costing(6),
    slip(MissingType, "$name )", About("$name : <type> )"), "a parameter needs its type", "write `$name : integer`, or with another type").costing(6),
    spelt("int|long", "integer"), spelt("float|double|real", "number"), spelt("bool", "boolean"), spelt("str|char", "string"),
    foreign("^ global $name : $type", Skip, "global variables", "define it with `local` in a function, and pass it to the others").costing(9),
    foreign("^ global $name =", Skip, "global variables", "define it with `local` in a function, and pass it to the others").costing(9),
    foreign("^ local $name = {", Skip, "tables", TABLES).once(),
    foreign("{ $any }", About("<value>"), "tables", TABLES).once(),
    foreign("{ }", About("<value>"), "tables", TABLES).once(),
    foreign("{ $type }", About("<type>"), "tables", TABLES).once(),
    foreign("$name [ $any ]", About("<value>"), "tables", TABLES).once(),
    foreign("^ $name [ $any ] =", Skip, "tables", TABLES).once(),

    foreign("^ func|def|fn|void|procedure $name (", To("function $name ("), "`$word`", "a function starts with `function`"),
    foreign("local function", To("function"), "local functions", "leave out `local`"),
    foreign(") -> $type", To(") : $type"), "`->`", RESULTS),
    foreign(") : void", To(")"), "`void`", "a function without results names no type"),
    foreign(") : ( $any )", To(") : $any"), "parentheses around results", "leave them out"),
    slip(NestedFunction, "^> function $name", Skip, "a function cannot be defined inside a block", "move it to the top level").costing(9),
    foreign("^ $any = function", Skip, "functions as values", "define it at the top level").costing(9),
    slip(OutsideFunction, "^^ local|if|while|for|repeat|return", Skip, "this statement cannot stand outside a function", "the top level has only functions and calls").costing(9),
    slip(OutsideFunction, "^^ $name =", Skip, "this statement cannot stand outside a function", "the top level has only functions and calls").costing(9),
    foreign("require ( $string )", To("require $string"), "parentheses after `require`", DEFINE),

    slip(UnclosedBlock, "else if", To("elseif"), "`else if` opens a second block, which is not closed", "write `elseif`, which needs no `end` of its own"),
    foreign("^ endif|endwhile|endfor|endfunction|fi|done|od|wend", To("end"), "`$word`", "every block closes with `end`"),
    foreign("end if|while|for|function $$", To("end"), "keyword after `end`", "every block closes with `end` alone").costing(3),
    slip(UnclosedBlock, "end", About("until <value>"), "a `repeat` does not close with `end`", "write `until` and a condition").costing(4),
    foreign("^ do $$", Skip, "blocks on their own", "leave out `do` and its `end`").costing(9),
    foreign("^ do {", Skip, "`do` loop", "write `repeat … until`"),
    foreign("^ for $any in", Skip, "`for` with `in`", COUNT),
    foreign("^ for (", Skip, "`for` with three parts", COUNT).costing(9),
    foreign("$name = $any to|downto $any2 do", About("$name = $any , $any2 do"), "`$word`", COUNT),
    foreign(";", To(""), "`;`", "statements need nothing between them").costing(2),

    foreign("string . len ( $term )", To("# $term"), "library `string`", "the length of a string is `$new`"),
    foreign("$name : len ( )", To("# $name"), "methods", "the length of a string is `$new`"),
    foreign("$name . length|len|size ( )", To("# $name"), "methods", "the length of a string is `$new`"),
    foreign("$name . length", To("# $name"), "fields", "the length of a string is `$new`").costing(2),
    foreign("string . sub", To("substr"), "library `string`", DEFINE),
    foreign("string . byte", About("ord"), "library `string`", DEFINE),
    foreign("string . char", To("chr"), "library `string`", DEFINE),
    foreign("math . floor", About("tointeger"), "library `math`", "cut off the fraction with `tointeger`"),
    foreign("io . write", To("write"), "library `io`", WRITE),
    foreign("io . read ( $any )", About("<value>"), "library `io`", "read with `reads`, `readi` or `readn`"),
    foreign("io . read ( )", To("reads ( )"), "library `io`", "read with `reads`, `readi` or `readn`"),
    foreign("^ console . log", To("write"), "`console.log`", WRITE),
    foreign("^ write|print $any $$", To("write ( $any )"), "calls without parentheses", DEFINE).costing(3),
    foreign("//", Comment("\n", ["--", ""]), "comments with `//`", "a comment starts with `--`").costing(3),
    foreign("^ #", Comment("\n", ["--", ""]), "comments with `#`", "a comment starts with `--`").costing(7),
    slip(UnexpectedToken, "^ - $name $any $$", Skip, "a comment starts with two dashes", "write `--`").costing(7),
    foreign("/*", Comment("*/", ["--[[", "]]"]), "comments with `/*`", "a comment starts with `--`, or stands between `--[[` and `]]`"),
    foreign("$name --", To("$name = $name - 1"), "`--` after a variable", "`--` starts a comment; write `$new`"),
];

#[rustfmt::skip]
pub const ALIASES: &[Alias] = &[
    Alias::of("write", "print println puts writeln", WRITE),
    Alias::new("printf", WRITE),
    Alias::new("input read scanf", "read with `reads`, `readi` or `readn`"),
    Alias::new("tostring str", "`write` takes values of any type"),
    Alias::new("tonumber", "read a number with `readi` or `readn`"),
    Alias::new("len length strlen", "the length of a string is `#s`"),
    Alias::of("nil", "null NULL None", "it is called `nil`"),
];
