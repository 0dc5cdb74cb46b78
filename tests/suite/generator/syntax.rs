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

/// Nil is let in now and then, and mostly caught by `known` before an operator fails on it.
#[rustfmt::skip]
pub const IFJ21: Syntax = Syntax {
    language: Language::Ifj21,
    program: "require \"ifj21\"\n\
        function cut(s : string) : string\nif s == nil then return \"\" end\n\
        if #s > 9 then return substr(s, 2, 7) end\nreturn s\nend\n\
        function noisy(n : integer) : integer\nwrite(\"<\", n, \">\")\nreturn n\nend\n\
        function known(n : integer) : integer\nif n == nil or n == 0 then return 3 end\nreturn n\nend\n\
        function odd(n : integer) : integer\nif n % 2 == 1 then return n end\nend\n\
        FUNCTIONS\
        function main()\nlocal fuel : integer = 3\nBODY\nend\nmain()\n",
    declaration: "global NAME : function(fuel : integerPARAMETERS)RESULTS\n",
    function: "function NAME(fuel : integerPARAMETERS)RESULTS\nif fuel <= 0 then\nRETURN\nend\nBODY\nend\n",
    parameter: ", NAME : TYPE",
    results: " : TYPES",
    most_results: 3,
    has_globals: false,
    types: ["integer", "number", "string", "boolean"],
    definitions: [
        "local $+i : integer = $i", "local $+f : number = $f", "local $+s : string = $s",
        "local $+b : boolean = $b",
    ],
    statements: &[
        "$I = $i", "$I = $I + 1", "$F = $f", "$F = $i", "$S = cut($s)", "$B = $b", "$B = nil",
        "$I, $I = $i, $i", "$I, $S = $i, cut($s), $b", "write($i, \" \")", "write($s, $b, 7, \"\\n\")",
        "write($f, \";\")", "write($I, $F, $S, $B)", "write(odd($i), ord($s, $i), chr($i))",
        "$I = known(readi())", "$S = cut(reads())", "write(readn())", "$I = ord(\"abc\", $i % 3 + 1)",
    ],
    compounds: &[
        "if $b then$@end", "if $b then$@else$@end", "if $b then$@elseif odd($i) then$@else$@end",
        "for $# = 0, 2 do$@end", "for $# = fuel, 0, -1 do$@end", "for $# = 1, 2.5, known(fuel) do$@end",
        "for $# = 1, 3 do\nif $b then break end$@end", "if $b then $I = odd($i) end $I = known($I)",
        "local $# : integer = 0\nrepeat $# = $# + 1$@until $# > 2 or $b",
        "local $# : integer = fuel\nwhile $# > 0 and $b do $# = $# - 1$@end",
    ],
    operations: [
        &[
            "($i + $i)", "($i - $i)", "($i * $i)", "($i + 1)", "(-$i)", "($i // 2)", "($i // known($i))",
            "($i % known($i))", "(9 // ($i * 2 - 4))", "(#$s)", "tointeger($f)", "noisy($i)",
            "known(odd($i))", "$c",
        ],
        &["($f + $f)", "($f - $i)", "($f * $f)", "(-$f)", "($f / 4)", "($i / known($i))", "($f % 1.5)", "($f ^ 2)"],
        &["cut($s .. $s)", "($s .. \"x\")", "substr($s, $i, $f)"],
        &[
            "($b and $b)", "($b or $b)", "(not $b)", "($b == $b)", "($i < $i)", "($i <= $f)", "($i > 0)",
            "(odd($i) == $f)", "(odd($i) ~= nil)", "($i == $i)", "($f >= 1.5)", "($s < $s)", "($s ~= $s)",
        ],
    ],
    literals: IFJ20.literals,
};

/// Calls change the globals in the middle of expressions, and `maybe` is an optional one.
#[rustfmt::skip]
pub const IFJ23: Syntax = Syntax {
    language: Language::Ifj23,
    program: "var gi = 5\nvar gf = 0.5\nvar gs = \"g\"\nvar gb = true\nvar maybe: Int?\n\
        func cut(_ s: String) -> String {\nreturn substring(of: s, startingAt: 2, endingBefore: 9) ?? s\n}\n\
        func noisy(_ n: Int) -> Int {\nwrite(\"<\", n, \">\")\ngi = gi + 1\nreturn n\n}\n\
        func nonzero(_ n: Int) -> Int {\nif n == 0 { return 3 }\nreturn n\n}\n\
        func odd(_ n: Int) -> Int? {\nif n / 2 * 2 == n { return nil }\nreturn n\n}\n\
        FUNCTIONS\
        func main(_ fuel: Int) {\nBODY\n}\n\
        for round in 2...3 {\nmain(round)\ngi = gi * round\nwrite(gi, gf, gs, gb, maybe)\n}\n",
    declaration: "",
    function: "func NAME(_ fuel: IntPARAMETERS) RESULTS {\nif fuel <= 0 {\nRETURN\n}\nBODY\n}\n",
    parameter: ", _ NAME: TYPE",
    results: "-> TYPES",
    most_results: 1,
    has_globals: true,
    types: ["Int", "Double", "String", "Bool"],
    definitions: ["var $+i = $i", "var $+f = $f", "var $+s = $s", "var $+b = $b"],
    statements: &[
        "$I = $i", "gi = gi + $i", "$F = $f", "$F = 7 / 2", "$S = cut($s)", "$B = $b", "maybe = odd($i)",
        "write($i, \" \")", "write($s, $b, 7, \"\\n\")", "write($f, \";\")", "write(gi, $i, gi, maybe)",
        "write($I, $F, $S, $B)", "$I = readInt() ?? $i", "$F = readDouble() ?? 1", "$S = readString() ?? \"\"",
        "write(\"\\($i) \\(maybe) \\($f) \\($b)\")", "write(substring(of: $s, startingAt: $i, endingBefore: 3))",
    ],
    compounds: &[
        "if $b {$@}", "if $b {$@} else {$@}", "if $b {$@} else if $b {$@} else {$@}",
        "if let maybe {\n$I = noisy(maybe) + maybe\n} else {$@}", "for $# in 0..<3 {$@}", "for $# in 1...fuel {$@}",
        "for $# in 0...2 {\nif $b { continue }$@}", "for $# in (0 - 1)..<fuel {\nif $b { break }$@}",
        "var $# = fuel\nwhile $# > 0 && $b {\n$# = $# - 1$@}",
        "var $#: Int\nif $b { $# = $i } else { $# = 1 }\nwrite($#)",
    ],
    operations: [
        &[
            "($i + $i)", "($i - $i)", "($i * $i)", "($i + 1)", "(0 - $i)", "($i / 2)", "($i / nonzero($i))",
            "(9 / ($i * 2 - 4))", "length($s)", "ord($s)", "Double2Int($f)", "noisy($i)", "(gi + $c + gi)",
            "(odd($i) ?? $i)", "(maybe ?? $i)", "odd($i * 2 + 1)!", "$c",
        ],
        &["($f + $f)", "($f - 1)", "($f * $f)", "($f / 4)", "($f / ($f + 0.25))", "Int2Double($i)"],
        &["cut($s + $s)", "($s + \"x\")", "chr(ord($s) + 1)"],
        &[
            "($b && $b)", "($b || $b)", "(!$b)", "($b == $b)", "($i < $i)", "($i <= $i)", "($i > 0)",
            "(maybe == $i)", "(odd($i) != nil)", "($f <= $f)", "($f == 1)", "($s < $s)", "($s != $s)",
        ],
    ],
    literals: IFJ20.literals,
};
