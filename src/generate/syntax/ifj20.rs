//! The templates of IFJ20. Its portable programs also mean the same in Go.

use super::Need::*;
use super::Place::*;
use super::Type::*;
use super::*;
use crate::options::Extension::{Base as Bases, BoolThen, FunExp, MultiVal, Unary};

#[rustfmt::skip]
pub const SYNTAX: Syntax = Syntax {
    program: "package main\n\nFUNCTIONSfunc main() {\n\tBODY\n}\n",
    globals: &[],
    types: ["int", "float64", "string", "bool", ""],
    functions: Some(&Functions {
        declaration: "",
        definition: "func NAME(fuel intPARAMETERS) RESULTS{\n\tless := fuel - 1\n\
                     \tif less < 0 {\n\t\tRETURN\n\t} else {\n\t}\n\tBODY\n}\n\n",
        parameter: ", NAME TYPE",
        result: "(TYPES) ",
        results: [0, 3],
        can_assign_parameters: true,
    }),
    separator: "\n",
    terminator: "",
    print: r#"print(NAME, "\n")"#,
    discard: "_ = NAME",
    rows: &[
        (Definition(Int), Base, &["$+i := $i"]),
        (Definition(Int), With(MultiVal), &["$+i, $+s := $i, $s"]),
        (Definition(Float), Base, &["$+f := $f"]),
        (Definition(String), Base, &["$+s := $s"]),
        (Definition(Bool), With(BoolThen), &["$+b := $b"]),
        (Assignment, Base, &[
            "$I = $i", "$I = $i", "$F = $f", "$S = $s", "$I, $I = $2, $1", "$I, _, $S = $i, $f, $s",
            "$I = len($.s)", "$F = int2float($.i)", "$I = float2int($.f)", "_, $I = substr($.s, $.i, $.i)",
            "_, $I = ord($.s, $.i)", "_, $I = chr($.i)", r#"$S, $I = substr("compiler", 3, 10)"#,
            r#"$S, _ = substr("compiler", 0, 4)"#, r#"$I, $I = ord("IFJ", 2)"#, "$S, $I = chr(65)",
            "if $,i != 0 {\n\t$I = ($i) / $1\n} else {\n}",
        ]),
        (Assignment, With(Unary), &["$I += $i", "$I -= $i", "$F *= $f", "$I /= 2", "$S += $s"]),
        (Assignment, With(BoolThen), &["$B = $b"]),
        (Effect, Base, &[
            r#"print($.i, " ", $.s, "\n")"#, r#"print($.f, "\n")"#, "print()", "$I, _ = inputi()",
            "$F, $I = inputf()", "$S, _ = inputs()",
        ]),
        (Compound, Base, &[
            "if $b {$@} else {$@}", "if $b {$@} else {\n}", "for $# := 0; $# < 3; $# = $# + 1 {$@}",
            "for $# := 4; $# >= 1; $# = $# - 2 {$@}",
        ]),
        (Compound, With(BoolThen), &[
            "if $b {$@}", "if $b {$@} else if $b {$@} else {$@}", "for $# := 0; $# < 2 && ($b); $# = $# + 1 {$@}",
        ]),
        (Compound, With(Unary), &["for $# := -2; $# != 0; $# += 1 {$@}"]),
        (Operation(Int), Base, INT_OPERATIONS),
        (Operation(Int), Base, &["$i / 3"]),
        (Operation(Int), With(Unary), &["-($i)", "+$,i"]),
        (Operation(Int), With(FunExp), &["len($s)", "float2int($f)", "$c"]),
        (Operation(Float), Base, FLOAT_OPERATIONS),
        (Operation(Float), With(Unary), &["-($f + 0.5)"]),
        (Operation(Float), With(FunExp), &["int2float($i)"]),
        (Operation(String), Base, &["$s + $s", "($s + $s)"]),
        (Operation(Bool), Base, ORDERS),
        (Operation(Bool), Base, INEQUALITIES),
        (Operation(Bool), With(BoolThen), &["$b && $b", "$b || $b", "($b || $b)", "!($b)", "($b) == ($b)"]),
        (Literal(Int), Base, INTS),
        (Literal(Int), Wide, WIDE_INTS),
        (Literal(Int), With(Bases), &["0b101", "0o17", "0xFf", "1_0"]),
        (Literal(Float), Base, FLOATS),
        (Literal(String), Base, STRINGS),
        (Literal(String), Base, &[r#""\x41\x7a""#]),
        (Literal(Bool), With(BoolThen), BOOLS),

        (Helper, Wild, &["func noisy(n int) int {\n\tprint(\"<\", n, \">\")\n\treturn n\n}\n\n"]),
        (Assignment, Wild, &["$S, $I = substr($s, $i, $i)", "$I, _ = ord($s, $i)", "$S, $I = chr($i)", "$B, _ = inputb()"]),
        (Compound, Wild, &["for $# := 0; $# < len($s) && $# < 3; $# += 1 {$@}"]),
        (Operation(Int), Wild, &["noisy($i)", "$i / noisy($i + 5)"]),
        (Operation(Float), Wild, &["-($f)", "$f / int2float($i + 1)"]),
        (Literal(Int), Wild, WILD_INTS),
        (Literal(Float), Wild, WILD_FLOATS),
    ],
    mistakes: &[
        (1, Base, &["$+i := $i ? 1", "$+f := 1.e3", "$+f := 2.5e", r#"$+s := "a\qb""#, r#"$+s := "\x4g""#, r#"$+s := "open"#]),
        (2, Base, &[
            "$+i := $i +* 2", "$+i := ($i", "$+i := $i)", "$I = $,i $,i", "if $b {$@}\nelse {\n}", "if $b\n{$@} else {\n}",
            "for $# := 0; $# < 3 {$@}", "print($.i $.i)", "int := 1", "^func odd(a int, b) {\n}",
        ]),
        (3, Base, &[
            "$I = $i + missing", "missing = $i", "missing($.i)", "$+i := $i\n$1 := $i",
            "if $b {\n\tinner := 1\n} else {\n}\nprint(inner)", "^func twice() {\n}\n\nfunc twice() {\n}",
            "^func len() {\n}",
        ]),
        (4, Without(BoolThen), &["$+i := $,i < $,i", "$+i := $,s == $,s"]),
        (5, Base, &["$+i := $,i + $,f", "$+s := $,s - $,s", "$+s := $,s + $,i", "if $,i < $,s {$@} else {\n}", "$+f := $,f * $,i"]),
        (6, Base, &[
            "$I = len($.i)", "$I = len($.s, $.s)", "$F = int2float()", "$S, $I = substr($.s, $.i)",
            "^func odd() (int) {\n\treturn \"one\"\n}", "^func odd() (int, int) {\n\treturn 1\n}", "^func odd() {\n\treturn 1\n}",
        ]),
        (7, Base, &["$I, $I = $i", "$I = $i, $i"]),
        (9, Base, &["$+i := $,i / 0", "$+f := $,f / 0.0", "$+i := 0\n$1 = 7 / $1"]),
    ],
};
