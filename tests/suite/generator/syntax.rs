//! The templates of each language. Arrays of four go by the types int, float, string and bool.

use ifjc::Language;

pub struct Syntax {
    pub language: Language,
    pub program: &'static str,
    pub declaration: &'static str,
    pub function: &'static str,
    pub parameter: &'static str,
    pub results: &'static str,
    pub most_results: usize,
    /// There are globals `gi`, `gf`, `gs` and `gb`, and parameters cannot be assigned.
    pub has_globals: bool,
    pub types: [&'static str; 4],
    pub definitions: [&'static str; 4],
    pub statements: &'static [&'static str],
    pub compounds: &'static [&'static str],
    pub operations: [&'static [&'static str]; 4],
    pub literals: [&'static [&'static str]; 4],
}

#[rustfmt::skip]
pub const IFJ20: Syntax = Syntax {
    language: Language::Ifj20,
    program: "package main\n\
        func cut(s string) string {\nif len(s) > 9 {\ns, _ = substr(s, 2, 7)\n}\nreturn s\n}\n\
        func noisy(n int) int {\nprint(\"<\", n, \">\")\nreturn n\n}\n\
        func nonzero(n int) int {\nif n == 0 {\nreturn 3\n}\nreturn n\n}\n\
        func i(n int) int {\nreturn n\n}\n\
        func f(x float64) float64 {\nreturn x\n}\n\
        FUNCTIONS\
        func main() {\nfuel := 3\n_ = fuel\nBODY\n}\n",
    declaration: "",
    function: "func NAME(fuel intPARAMETERS) RESULTS {\nif fuel <= 0 {\nRETURN\n}\nBODY\n}\n",
    parameter: ", NAME TYPE",
    results: "(TYPES)",
    most_results: 3,
    has_globals: false,
    types: ["int", "float64", "string", "bool"],
    definitions: ["$+i := $i\n_ = $=", "$+f := $f\n_ = $=", "$+s := $s\n_ = $=", "$+b := $b\n_ = $="],
    statements: &[
        "$I = $i", "$I += $i", "$I -= 1", "$F = $f", "$F *= $f", "$S = cut($s)", "$B = $b",
        "$I, $I = $i, $i", "$I, $S, _ = $i, cut($s), $b", "print($i, \" \")", "print($s, $b, 7, \"\\n\")",
        "print($f, \";\")", "print($I, $F, $S, $B)", "$S, $I = substr($s, $i, $i)", "_, $I = substr($s, 1, $i)",
        "$I, _ = ord($s, $i)", "$S, $I = chr($i)", "$I, _ = inputi()", "$F, $I = inputf()",
        "$S, _ = inputs()", "$B, _ = inputb()",
    ],
    compounds: &[
        "if $b {$@}", "if $b {$@} else {$@}", "if $b {$@} else if $b {$@} else {$@}",
        "for $# := 0; $# < 3; $# += 1 {$@}", "for $# := 1; $# <= fuel; $# += 1 {$@}",
        "for $# := fuel; $# >= 0 && $b; $# -= 1 {$@}", "for $# := 2; $# >= -1; $# -= 1 {$@}",
        "for $# := -2; $# < fuel; $# += 2 {$@}", "for $# := 2; $# != 0; $# -= 1 {$@}",
        "for $# := 0; $# < len($s) && $# < 3; $# += 1 {$@}",
    ],
    operations: [
        &[
            "($i + $i)", "($i - $i)", "($i * $i)", "($i + 1)", "($i - 1)", "(2 + $i)", "(-$i)", "($i / 2)",
            "($i / nonzero($i))", "($i / (i($i) + 5))", "(i(9) / i($i * 2 - 4))", "len($s)", "float2int($f)",
            "noisy($i)", "$c",
        ],
        &["($f + $f)", "($f - $f)", "($f * $f)", "(-$f)", "($f / 4.0)", "($f / f($f + 0.25))", "int2float($i)"],
        &["cut($s + $s)", "($s + \"x\")"],
        &[
            "($b && $b)", "($b || $b)", "(!$b)", "($b == $b)", "($i < $i)", "($i <= $i)", "($i > 0)",
            "($i >= 1)", "($i == $i)", "($i != 0)", "($f <= $f)", "($f >= 1.5)", "($f == $f)", "($s < $s)",
            "($s != $s)",
        ],
    ],
    literals: [
        &["0", "1", "2", "3", "7", "100", "65536", "1073741824", "2147483647", "4294967296", "9223372036854775807"],
        &["0.0", "1.0", "1.5", "0.1", "1e308"],
        &["\"\"", "\"a\"", "\"hello\"", "\"# \\\\\""],
        &["true", "false"],
    ],
};

/// The part of IFJ20 that means the same in Go. Go computes constants exactly, so `i` and `f`
/// hide them, and it leaves open when a division fails, so none does.
#[rustfmt::skip]
pub const GO: Syntax = Syntax {
    operations: [
        &[
            "($i + $i)", "($i - $i)", "($i * $i)", "($i + 1)", "(-$i)", "($i / 2)", "($i / nonzero($i))",
            "i(len($s))", "float2int($f)", "noisy($i)", "$c",
        ],
        &["($f + $f)", "($f - $f)", "($f * $f)", "(-$f)", "($f / 4.0)", "int2float($i)"],
        IFJ20.operations[2],
        IFJ20.operations[3],
    ],
    literals: [
        &["i(0)", "i(1)", "i(2)", "i(7)", "i(100)", "i(2147483647)", "i(9223372036854775807)"],
        &["f(0.0)", "f(1.0)", "f(1.5)", "f(0.1)", "f(1e308)"],
        IFJ20.literals[2],
        IFJ20.literals[3],
    ],
    ..IFJ20
};
