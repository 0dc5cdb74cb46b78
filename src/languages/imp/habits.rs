//! What people bring to IMP from Pascal and from other languages, besides the common habits.

use crate::diagnostics::Kind::*;
use crate::front::check::Alias;
use crate::front::repair::Rewriting::*;
use crate::front::repair::{Habit, foreign, slip, spelt};

const WRITE: &str = "write `$new`";
const COUNT: &str = "write `for i from 1 to n do`";
const COMMENT: &str = "a comment stands between `(*` and `*)`";
const FIRST_ASSIGNMENT: &str = "the first assignment defines a variable";
const COMPARISON: &str = "a condition must be a comparison";
const PARENTHESES: &str = "parentheses around conditions";

#[rustfmt::skip]
pub const HABITS: &[Habit] = &[
    foreign("^ $name =", To("$name :="), "assignment with `=`", "write `:=`").costing(2),
    foreign("==", To("="), "`==`", "\"equal\" is `=`"),
    foreign("^ var|let|int|integer $name :=", To("$name :="), "`$word`", FIRST_ASSIGNMENT),
    foreign("^ var|let|int|integer $name =", To("$name :="), "`$word`", FIRST_ASSIGNMENT),
    foreign("^ var|int|const $any $$", About(""), "`$word`", FIRST_ASSIGNMENT).costing(2),
    foreign("^ program $any $$", To(""), "`program`", "a program starts with `begin`"),
    foreign("^ function|procedure|def|func $name", Skip, "functions", "write the instructions where they are needed"),
    foreign("~ _ ~ $term", About(""), "names with `_`", "a name is made of letters and digits").once(),
    foreign("end .", To("end"), "`.` after the last `end`", "leave it out"),
    foreign("$term ~ . ~ $term2", About("$term"), "fractions", "all numbers are integers"),

    foreign("if ( $any ) then", To("if $any then"), PARENTHESES, "leave the parentheses out"),
    foreign("while ( $any ) do", To("while $any do"), PARENTHESES, "leave the parentheses out"),
    foreign("( $any )", About("$any"), PARENTHESES, "leave the parentheses out; `not` binds tightest, then `and`, then `or`").costing(7),
    slip(UnexpectedToken, "if $term then", About("if <value> then"), COMPARISON, "write `$term <> 0`").costing(7),
    slip(UnexpectedToken, "while $term do", About("while <value> do"), COMPARISON, "write `$term <> 0`").costing(7),
    slip(UnclosedBlock, "end if", To("endif"), "`endif` is one word", WRITE),
    slip(UnclosedBlock, "end while|for|do", To("done"), "a loop closes with `done`", WRITE),
    foreign("fi", To("endif"), "`fi`", "this block closes with `endif`"),
    foreign("od|endwhile|endfor|wend", To("done"), "`$word`", "a loop closes with `done`"),
    foreign("^ begin", Skip, "blocks on their own", "leave out `begin` and its `end`").costing(9),
    foreign("^ repeat", Skip, "`repeat`", "write a `while`").once(),
    foreign("^ until", Skip, "`repeat`", "write a `while`").once(),
    foreign("for $name :=", To("for $name from"), "`:=` in a `for`", "write `from`"),
    foreign("for $name =", To("for $name from"), "`=` in a `for`", "write `from`"),
    foreign("downto", To("by -1 to"), "`downto`", "write `by -1 to`"),
    slip(UnexpectedToken, "to $any by|step $any2 do", To("by $any2 to $any do"), "`by` comes before `to`", WRITE),
    foreign("^ for (", Skip, "`for` with three parts", COUNT).costing(9),
    foreign("^ for $any in", Skip, "`for` with `in`", COUNT),

    spelt("write|writeln|println|printf", "print"), spelt("readln|input|scanf", "read"),
    foreign("$name := read|input ( )", To("read ( $name )"), "`read` with a result", WRITE),
    slip(UnexpectedToken, "print $name $", To("print ( $name )"), "`print` needs parentheses", WRITE).costing(3),
    slip(UnexpectedToken, "read $name $", To("read ( $name )"), "`read` needs parentheses", WRITE).costing(3),
    foreign("( $name , $any )", About("( $name )"), "lists", "`read` and `print` take one variable each"),
    foreign("print ( $any )", About("print ( <name> )"), "expressions in `print`", "assign the value to a variable first").costing(7),
    foreign("//", Comment("\n", ["(*", " *)"]), "line comments", COMMENT).costing(3),
    foreign("#", Comment("\n", ["(*", " *)"]), "line comments", COMMENT),
    foreign("{", Comment("}", ["(*", "*)"]), "comments in braces", COMMENT).costing(5),
    foreign("/*", Comment("*/", ["(*", "*)"]), "comments with `/*`", COMMENT),
];

pub const ALIASES: &[Alias] = &[Alias::new("true false", "all values are integers; compare two")];
