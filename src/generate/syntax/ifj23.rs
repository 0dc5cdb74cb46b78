//! The templates of IFJ23.

use super::Need::*;
use super::Place::*;
use super::Type::*;
use super::*;
use crate::options::Extension::{BoolThen, Cycles, FunExp, Interpolation, Overload};

#[rustfmt::skip]
pub const SYNTAX: Syntax = Syntax {
    program: "var total = 5\nvar text = \"g\"\n\nFUNCTIONSBODY\nwrite(total, text, \"\\n\")\n",
    globals: &[("total", Int), ("text", String)],
    types: ["Int", "Double", "String", "Bool", "Int?"],
    functions: Some(&Functions {
        declaration: "",
        definition: "func NAME(_ fuel: IntPARAMETERS) RESULTS{\n\tlet less = fuel - 1\n\
                     \tif less < 0 {\n\t\tRETURN\n\t} else {\n\t}\n\tBODY\n}\n\n",
        parameter: ", _ NAME: TYPE",
        result: "-> TYPES ",
        results: [0, 1],
        can_assign_parameters: false,
    }),
    separator: "\n",
    terminator: "",
    print: r#"write(NAME, "\n")"#,
    discard: "",
    rows: &[
        (Helper, With(Overload), &[
            "func size(of n: Int) -> Int {\n\treturn n + 1\n}\n\nfunc size(of s: String) -> Int {\n\treturn 2\n}\n\n",
        ]),
        (Definition(Int), Base, &["var $+i = $i", "var $+i: Int = $i", "var $+i: Int\n$1 = 6"]),
        (Definition(Float), Base, &["var $+f = $f", "var $+f: Double = 3"]),
        (Definition(String), Base, &["var $+s = $s"]),
        (Definition(Bool), With(BoolThen), &["var $+b = $b"]),
        (Definition(Optional), Base, &["var $+o: Int?", "var $+o: Int? = $o"]),
        (Assignment, Base, &[
            "$I = $i", "$I = $i", "$F = $f", "$S = $s", "$O = $o", "$I = length($.s)", "$F = Int2Double($.i)",
            "$I = Double2Int($.f)", "$I = ord($.s)", "$S = chr(65)", "if $,i != 0 {\n\t$I = ($i) / $1\n} else {\n}",
            "if let $O {\n\t$I = $1 + 1\n} else {\n}", "if $O != nil {\n\t$I = $1!\n} else {\n}",
            "let $# = substring(of: $.s, startingAt: 1, endingBefore: 3)\n$S = $# ?? \"none\"",
        ]),
        (Assignment, With(BoolThen), &["$B = $b"]),
        (Assignment, With(Overload), &["$I = size(of: $.i)", "$I = size(of: $.s)"]),
        (Effect, Base, &[
            r#"write($.i, " ", $.s, "\n")"#, r#"write($.f, " ", $.o, "\n")"#, "write()", "$O = readInt()",
            "let $# = readDouble()\n$F = $# ?? 0.5", "let $# = readString()\n$S = $#!",
        ]),
        (Effect, With(Interpolation), &[r#"write("\($I) and \($I + 1)\n")"#]),
        (Compound, Base, &["if $b {$@} else {$@}", "if ($b) {$@} else {\n}", "var $# = 0\nwhile $# < 3 {\n\t$# = $# + 1$@}"]),
        (Compound, With(BoolThen), &["if $b {$@}", "if $b {$@} else if $b {$@} else {$@}"]),
        (Compound, With(Cycles), &[
            "for $# in 0..<3 {$@}", "for $# in 1...2 {\n\tif $b {\n\t\tcontinue\n\t} else {\n\t}$@}",
            "for $# in 1...3 {\n\tif $b {\n\t\tbreak\n\t} else {\n\t}$@}",
        ]),
        (Operation(Int), Base, INT_OPERATIONS),
        (Operation(Int), Base, &["$i / 3", "($O ?? $i)"]),
        (Operation(Int), With(FunExp), &["length($s)", "Double2Int($f)", "$c"]),
        (Operation(Float), Base, FLOAT_OPERATIONS),
        (Operation(Float), Base, &["$,f * 2"]),
        (Operation(Float), With(FunExp), &["Int2Double($i)"]),
        (Operation(String), Base, &["$s + $s", "($s + $s)"]),
        (Operation(Bool), Base, ORDERS),
        (Operation(Bool), Base, INEQUALITIES),
        (Operation(Bool), Base, &["$O == nil", "$O != $O"]),
        (Operation(Bool), With(BoolThen), &["$b && $b", "$b || $b", "($b || $b)", "!($b)"]),
        (Operation(Optional), Base, &["$i"]),
        (Literal(Int), Base, INTS),
        (Literal(Int), Wide, WIDE_INTS),
        (Literal(Float), Base, FLOATS),
        (Literal(String), Base, STRINGS),
        (Literal(String), Base, &[r#""\u{41}\u{7a}""#]),
        (Literal(Bool), With(BoolThen), BOOLS),
        (Literal(Optional), Base, &["nil", "4"]),

        (Helper, Wild, &["func noisy(_ n: Int) -> Int {\n\twrite(\"<\", n, \">\")\n\ttotal = total + 1\n\treturn n\n}\n\n"]),
        (Effect, Wild, &[r#"write("\($i) \($O) \($f) \($b)")"#, "write(substring(of: $s, startingAt: $i, endingBefore: 3))"]),
        (Compound, Wild, &["var $#: Int\nif $b { $# = $i } else { $# = 1 }\nwrite($#)"]),
        (Operation(Int), Wild, &["noisy($i)", "$i / noisy($i + 5)", "(total + $c + total)"]),
        (Operation(Float), Wild, &["$f / Int2Double($i + 1)"]),
        (Operation(String), Wild, &["chr(ord($s) + 1)"]),
        (Literal(Int), Wild, WILD_INTS),
        (Literal(Float), Wild, WILD_FLOATS),
    ],
    mistakes: &[
        (1, Base, &["$I = $i @ 1", "$F = 2.5e", r#"$S = "a\qb""#, r#"$S = "\u{4g}""#, r#"$S = "open"#]),
        (2, Base, &[
            "$I = $i +* 2", "$I = $i)", "var $+i Int = $i", "var $+i", "$I = 1 $I = 2", "while $b\n$I = 1", "write($.i $.i)",
            "^func odd(_ a: Int, b) {\n}",
        ]),
        (3, Base, &["missing($.i)", "var $+i = $i\nvar $1 = 1", "^func twice() {\n}\n\nfunc twice() {\n}"]),
        (4, Base, &[
            "$I = length($.i)", "$I = length($.s, $.s)", "$F = Int2Double()", "let $# = substring(of: $.s, at: 1, endingBefore: 2)",
            "^func odd() -> Int {\n\treturn \"one\"\n}",
        ]),
        (5, Base, &["$I = $i + missing", "missing = $i", "var $#: Int\n$I = $#", "if $b {\n\tlet inner = 1\n} else {\n}\nwrite(inner)"]),
        (6, Base, &["^func odd() {\n\treturn 1\n}", "^func odd() -> Int {\n\treturn\n}"]),
        (7, Base, &["$I = $s", "$S = $,s - $,s", "$I = $I + $,s", "var $+f = 1.5\n$1 = $1 * $I", "$I = nil", "if $I < $,s {$@} else {\n}"]),
        (8, Base, &["var $# = nil"]),
        (9, Base, &["let $# = $i\n$# = 1", "^func odd(same same: Int) {\n}"]),
    ],
};
