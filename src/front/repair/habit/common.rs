//! The habits that people bring to any language, from C, Java, JavaScript, Pascal and Python.

use super::Rewriting::*;
use super::pattern::Pattern;
use super::{Habit, foreign, slip, spelt};
use crate::diagnostics::Kind;
use crate::front::Context;

/// Whether the language has the words of a habit's rewriting, and does not have the very thing.
pub fn suits(cx: &Context, habit: &Habit) -> bool {
    let texts: Vec<_> = Pattern::new(habit.pattern).texts().collect();
    let is_native = matches!(texts[..], [only] if cx.syntax.spelt(only).is_some());
    let is_spelt = |part: &str| {
        let is_placeholder = part.starts_with('$') || part.len() > 2 && part.starts_with('<');
        is_placeholder || part == "1" || cx.words().any(|entry| entry.spelling == part)
    };
    let can_be_written = match habit.rewriting {
        To(template) | About(template) => template.split_whitespace().all(is_spelt),
        Skip | Comment(..) => true,
    };
    can_be_written && (!is_native || habit.kind != Kind::ForeignSyntax)
}

const WRITE: &str = "write `$new`";
const CONDITION: &str = "`=` assigns, and cannot stand in a condition";
const UNUSED: &str = "an expression on its own is no statement";
const STORE: &str = "store its value, as in `$new`";
const WORDS: &str = "these words are read as names";
const QUOTE: &str = "a text stands between `\"` quotes";
const PARAMETERS: &str = "a function needs parentheses, even without parameters";
const ARRAYS: &str = "keep each value in a variable of its own";
const REMAINDER: &str = "the remainder of `a / b` is `a - a / b * b`";

#[rustfmt::skip]
pub const HABITS: &[Habit] = &[
    spelt("and|AND", "&&"), spelt("or|OR", "||"), spelt("not|NOT", "!"),
    spelt("&&", "and"), spelt("||", "or"), spelt("!", "not"),
    spelt("&", "&&"), spelt("|", "||"), spelt("&", "and"), spelt("|", "or"),
    spelt("===", "=="), spelt("!==", "!="), spelt("!==", "~="),
    spelt("<>", "!="), spelt("~=", "!="), spelt("<>", "~="), spelt("!=", "~="), spelt("!=", "<>"),
    spelt("≠", "!="), spelt("≤", "<="), spelt("≥", ">="), spelt("×", "*"),
    spelt("elif|elsif", "elseif"), spelt("elif|elsif|elseif", "else if"),
    spelt("$name :=", "$name =").costing(2), spelt("$name <-", "$name <assign>"),

    slip(Kind::AssignmentInCondition, "if $any =", To("if $any =="), CONDITION, "did you mean `==`?"),
    slip(Kind::AssignmentInCondition, "while $any =", To("while $any =="), CONDITION, "did you mean `==`?"),
    slip(Kind::AssignmentInCondition, "if ( $any =", To("if ( $any =="), CONDITION, "did you mean `==`?"),
    slip(Kind::AssignmentInCondition, "while ( $any =", To("while ( $any =="), CONDITION, "did you mean `==`?"),
    slip(Kind::AssignmentInCondition, "elseif $any =", To("elseif $any =="), CONDITION, "did you mean `==`?"),
    slip(Kind::AssignmentInCondition, "until $any =", To("until $any =="), CONDITION, "did you mean `==`?"),
    slip(Kind::AssignmentInCondition, "; $any = $any2 ;", To("; $any == $any2 ;"), CONDITION, "did you mean `==`?").costing(5),
    slip(Kind::UnexpectedToken, "else $any {", To("else if $any {"), "`else` takes no condition", "write `else if`").costing(4),
    slip(Kind::UnexpectedToken, "else $any then", To("elseif $any then"), "`else` takes no condition", "write `elseif`").costing(6),

    foreign("$name ++", To("$name <assign> $name + 1"), "`++`", WRITE),
    foreign("$name --", To("$name <assign> $name - 1"), "`--`", WRITE),
    foreign("++ $name", To("$name <assign> $name + 1"), "`++`", WRITE),
    foreign("-- $name", To("$name <assign> $name - 1"), "`--`", WRITE),
    foreign("$name ++ $", About("$name"), "`++`", "add 1 to `$name` in a statement of its own").costing(2),
    foreign("$name -- $", About("$name"), "`--`", "take 1 from `$name` in a statement of its own").costing(2),
    foreign("$name += $any $", To("$name <assign> $name + $any"), "`+=`", WRITE),
    foreign("$name -= $term $", To("$name <assign> $name - $term"), "`-=`", WRITE),
    foreign("$name *= $term $", To("$name <assign> $name * $term"), "`*=`", WRITE),
    foreign("$name /= $term $", To("$name <assign> $name / $term"), "`/=`", WRITE),
    foreign("$name -= $any $", To("$name <assign> $name - ( $any )"), "`-=`", WRITE),
    foreign("$name *= $any $", To("$name <assign> $name * ( $any )"), "`*=`", WRITE),
    foreign("$name /= $any $", To("$name <assign> $name / ( $any )"), "`/=`", WRITE),
    foreign("%=", About("<assign>"), "`%=`", REMAINDER),
    foreign("= $name =", About("="), "chains of assignments", "assign each variable in a statement of its own").costing(7),

    foreign("**", To("^"), "`**`", "the power is written `^`"),
    foreign("**", About("<operator>"), "power operator", "multiply, in a loop if need be"),
    foreign("\\^", About("<operator>"), "power operator", "multiply, in a loop if need be"),
    spelt("mod", "%"),
    foreign("%", About("<operator>"), "`%`", REMAINDER),
    foreign("mod", About("<operator>"), "`mod`", REMAINDER),
    spelt("div", "//"), spelt("div", "/").costing(2),
    foreign("&", About("<operator>"), "bit operations", "compute with `*` and `/`").costing(3),
    foreign("|", About("<operator>"), "bit operations", "compute with `*` and `/`").costing(3),
    foreign("<<", About("<operator>"), "bit operations", "multiply by 2").costing(2),
    foreign(">>", About("<operator>"), "bit operations", "divide by 2").costing(2),
    foreign("& $name", About("$name"), "pointers or references", "return the new value").costing(2).once(),
    foreign("$any ? $any2 : $any3 $", About("<value>"), "`? :`", "choose between the values with `if` and `else`"),
    foreign("$any if $any2 else $any3 $", About("<value>"), "`if` inside an expression", "choose between the values in a statement"),
    foreign("new $name $any $", About("<value>"), "objects", "keep each value in a variable of its own"),
    foreign("$string ~ $any ~ $string2", About("<value>"), "plain quotes inside a string", "write a quote in a string with a backslash, as `\\\"`").costing(3),

    foreign("^ var $name [", Skip, "arrays", ARRAYS).once(),
    foreign("$name [ $any ] [ $any2 ]", About("$name"), "arrays", ARRAYS).once(),
    foreign("$name [ $any ] = { $any2 }", About("$name = <value>"), "arrays", ARRAYS).once(),
    foreign("$name [ ] = $any $", About("$name = <value>"), "arrays", ARRAYS).once(),
    foreign("^ $name [ $any ] =", Skip, "arrays", ARRAYS).once(),
    foreign("$term [ $any ]", About("<value>"), "arrays", ARRAYS).once(),
    foreign("$name [ $any ]", About("$name"), "arrays", ARRAYS).once(),
    foreign("$name [ ]", About("$name"), "arrays", ARRAYS).once(),
    foreign("[ $any ]", About("<value>"), "arrays", ARRAYS).once(),
    foreign("[ ]", About("<value>"), "arrays", ARRAYS).once(),
    foreign("[ $any $$", About("<value>"), "arrays", ARRAYS).once().costing(2),
    foreign("[ $any ] $type", About("<type>"), "arrays", ARRAYS).once(),
    foreign("[ ] $type", About("<type>"), "arrays", ARRAYS).once(),
    foreign("[ $type ]", About("<type>"), "arrays", ARRAYS).once(),
    foreign("$type [ ]", About("<type>"), "arrays", ARRAYS).once(),
    foreign("^ $name . $name2", Skip, "methods or fields", "call a function, and pass `$name` to it").costing(3),
    foreign("$term . $any $", About("<value>"), "methods or fields", "call a function, and pass `$term` to it").costing(3),

    foreign("^ switch|match|select", Skip, "`$word`", "write a chain of `if` and `else`"),
    foreign("^ case $any of", Skip, "`case`", "write a chain of `if` and `else`"),
    foreign("^ struct|class|enum|interface|typedef|union|record", Skip, "`$word`", "keep each value in a variable of its own"),
    foreign("^ type $name", Skip, "`type` or `struct`", "keep each value in a variable of its own"),
    foreign("^ import|include|using|uses", Skip, "`$word`", "the built-in functions need none, and there are no others"),
    foreign("^ from $any import", Skip, "`import`", "the built-in functions need none, and there are no others"),
    foreign("^ # include", Skip, "`#include`", "the built-in functions need no header, and there are no others"),
    foreign("^ # define", Skip, "`#define`", "use a variable"),
    foreign("^ try|throw|raise", Skip, "exceptions", "return a value that tells of the failure"),
    foreign("^ catch|except|finally", Skip, "exceptions", "return a value that tells of the failure").once(),
    foreign("^ goto", Skip, "`goto`", "use `if` and a loop"),
    foreign("^ break $", Skip, "`break`", "put the reason to stop in the loop's condition"),
    foreign("^ continue $", Skip, "`continue`", "put the rest of the loop's body in an `if`"),
    foreign("^ pass $", To(""), "`pass`", "a block may be empty"),
    foreign("public|private|static", To(""), "`$word`", "leave it out").once(),
    slip(Kind::UnexpectedToken, "^ else", Skip, "this `else` belongs to no `if`", "it must follow the block of an `if`").costing(9),
    foreign("; $$", To(""), "`;` after a statement", "leave it out"),

    slip(Kind::UnexpectedToken, "^ $function $any $$", To("$function ( $any )"), "a call needs parentheses", "write `$new`").costing(3),
    slip(Kind::UnexpectedToken, "^ $function $$", To("$function ( )"), "a call needs parentheses", "write `$new`").costing(5),
    slip(Kind::UnexpectedToken, "^ $name + $any $", To("$name <assign> $name + $any"), UNUSED, STORE).costing(3),
    slip(Kind::UnexpectedToken, "^ $name - $any $", To("$name <assign> $name - $any"), UNUSED, STORE).costing(3),
    slip(Kind::UnexpectedToken, "( $name $name2 )", About("( <value> )"), WORDS, QUOTE).costing(9),
    slip(Kind::UnexpectedToken, "( $name $name2 $any )", About("( <value> )"), WORDS, QUOTE).costing(9),
    slip(Kind::UnexpectedToken, "func $name {", To("func $name ( ) {"), PARAMETERS, WRITE).costing(3),
    slip(Kind::UnexpectedToken, "function $name $$", To("function $name ( )"), PARAMETERS, WRITE).costing(3),
    slip(Kind::UnexpectedToken, "^^ $type $name {", To("$type $name ( ) {"), PARAMETERS, WRITE).costing(3),
    slip(Kind::UnexpectedToken, "( $type $term", To("( $term"), "an argument is written without its type", "leave out `$type`").costing(5),
    slip(Kind::UnexpectedToken, ", $type $term", To(", $term"), "an argument is written without its type", "leave out `$type`").costing(5),
];
