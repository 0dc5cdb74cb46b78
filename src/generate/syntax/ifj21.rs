//! The templates of IFJ21.

use super::Need::*;
use super::Place::*;
use super::Type::*;
use super::*;
use crate::options::Extension::{BoolThen, Cycles, FunExp, Operators};

#[rustfmt::skip]
pub const SYNTAX: Syntax = Syntax {
    program: "require \"ifj21\"\n\nFUNCTIONSfunction main()\n\tBODY\nend\n\nmain()\n",
    globals: &[],
    types: ["integer", "number", "string", "boolean", "integer"],
    functions: Some(&Functions {
        declaration: "global NAME : function(integerTYPES)RESULTS\n",
        definition: "\nfunction NAME(fuel : integerPARAMETERS)RESULTS\n\tlocal less : integer = fuel - 1\n\
                     \tif less < 0 then\n\t\tRETURN\n\telse\n\tend\n\tBODY\nend\n\n",
        parameter: ", NAME : TYPE",
        result: " : TYPES",
        results: [0, 3],
        can_assign_parameters: true,
    }),
    separator: "\n",
    terminator: "",
    print: r#"write(NAME, "\n")"#,
    discard: "",
    rows: &[
        (Definition(Int), Base, &["local $+i : integer = $i"]),
        (Definition(Float), Base, &["local $+f : number = $f", "local $+f : number = $i"]),
        (Definition(String), Base, &["local $+s : string = $s"]),
        (Definition(Bool), With(BoolThen), &["local $+b : boolean = $b"]),
        (Definition(Optional), Base, &["local $+o : integer", "local $+o : integer = $o"]),
        (Assignment, Base, &[
            "$I = $i", "$I = $i", "$F = $f", "$F = $i", "$S = $s", "$O = $o", "$I, $I = $2, $1", "$I, $S = $i, $s",
            "$I = tointeger($.f)", "$O = ord($.s, $.i)", r#"$I = ord("IFJ", 2)"#, "$S = chr(65)",
            "$S = substr($.s, 2, 4)", r#"$S = substr("compiler", 1, 3)"#,
            "if $,i ~= 0 then\n\t$I = ($i) // $1\nelse\nend", "if $O ~= nil then\n\t$I = $1 + 1\nelse\nend",
        ]),
        (Assignment, With(BoolThen), &["$B = $b"]),
        (Effect, Base, &[
            r#"write($.i, " ", $.s, "\n")"#, r#"write($.f, " ", $.o, "\n")"#, "write()", "$I = readi()", "$F = readn()",
            "$S = reads()",
        ]),
        (Compound, Base, &[
            "if $b then$@else$@end", "if $b then$@else\nend", "if $O then$@else$@end",
            "local $# : integer = 0\nwhile $# < 3 do\n\t$# = $# + 1$@end",
        ]),
        (Compound, With(BoolThen), &["if $b then$@end", "if $b then$@elseif $b then$@else$@end"]),
        (Compound, With(Cycles), &[
            "for $# = 1, 3 do$@end", "for $# = 4, 1, 0 - 2 do$@end",
            "for $# = 1, 3 do\n\tif $b then\n\t\tbreak\n\telse\n\tend$@end",
            "local $# : integer = 0\nrepeat\n\t$# = $# + 1$@until $# > 1",
        ]),
        (Operation(Int), Base, INT_OPERATIONS),
        (Operation(Int), Base, &["$i // 3", "#$,s", "#($s)"]),
        (Operation(Int), With(Operators), &["-($i)", "$i % 7"]),
        (Operation(Int), With(FunExp), &["tointeger($f)", "$c"]),
        (Operation(Float), Base, FLOAT_OPERATIONS),
        (Operation(Float), Base, &["$f * ($i)", "($i) + $f", "($i) / 2"]),
        (Operation(Float), With(Operators), &["-($f + 0.5)", "$,f ^ 2"]),
        (Operation(String), Base, &["$s .. $s", "($s .. $s)"]),
        (Operation(String), With(FunExp), &["substr($s, 1, 2)"]),
        (Operation(Bool), Base, ORDERS),
        (Operation(Bool), Base, &["$i ~= $i", "$s ~= $s", "$i <= $f", "$f == $i", "$O == nil", "$O ~= $i"]),
        (Operation(Bool), With(BoolThen), &["$b and $b", "$b or $b", "($b or $b)", "not ($b)"]),
        (Operation(Optional), Base, &["$i"]),
        (Literal(Int), Base, INTS),
        (Literal(Int), Wide, WIDE_INTS),
        (Literal(Float), Base, FLOATS),
        (Literal(String), Base, STRINGS),
        (Literal(String), Base, &[r#""\065\122""#]),
        (Literal(Bool), With(BoolThen), BOOLS),
        (Literal(Optional), Base, &["nil", "4"]),

        (Helper, Wild, &["function noisy(n : integer) : integer\n\twrite(\"<\", n, \">\")\n\treturn n\nend\n\n"]),
        (Assignment, Wild, &["$B = nil", "$I, $S = $i, $s, $b", "if $b then $I = $o end"]),
        (Effect, Wild, &["write(ord($s, $i), chr($i))"]),
        (Compound, Wild, &["for $# = 1, 2, noisy(1) do$@end"]),
        (Operation(Int), Wild, &["noisy($i)", "$i // noisy($i + 5)", "$i % noisy($i + 5)"]),
        (Operation(Float), Wild, &["-($f)", "($i) / noisy($i + 5)", "$f % 1.5"]),
        (Operation(String), Wild, &["substr($s, $i, $f)"]),
        (Literal(Int), Wild, WILD_INTS),
        (Literal(Float), Wild, WILD_FLOATS),
    ],
    mistakes: &[
        (1, Base, &["$I = $i ? 1", "$F = 1.e3", "$F = 2.5e", r#"$S = "a\qb""#, r#"$S = "\256""#, r#"$S = "open"#]),
        (2, Base, &[
            "$I = $i +* 2", "$I = $i)", "local $+i integer = $i", "local $+i = $i", "if $b do$@else\nend",
            "while $b then$@end", "write($.i $.i)", "^function odd(a : integer, b)\nend",
        ]),
        (3, Base, &[
            "$I = $i + missing", "missing = $i", "missing($.i)", "local $+i : integer\nlocal $1 : integer",
            "if $b then\n\tlocal inner : integer = 1\nelse\nend\nwrite(inner)",
            "^function twice()\nend\n\nfunction twice()\nend", "^global odd : function(integer)\nfunction odd(s : string)\nend",
        ]),
        (4, Base, &["$I = $s", "$S = $i", "$I = $f", "local $+s : string = $f"]),
        (5, Base, &[
            "$S = chr($.s)", "$S = chr($.i, $.i)", "$O = ord($.s)", "^function odd() : integer\n\treturn \"one\"\nend",
            "^function odd() : integer\n\treturn 1, 2\nend",
        ]),
        (6, Base, &["$I = $,i + $,s", "$S = $,s .. $,i", "$I = #$,i", "$I = $,f // 2", "if $,i < $,s then$@else\nend"]),
        (7, Base, &["$I, $I = $i"]),
        (8, Base, &["local $+o : integer\n$1 = $1 + 1", "local $+s : string\n$1 = $1 .. \"a\"", "local $+o : integer\nif $1 < 1 then\nelse\nend"]),
        (9, Base, &["local $+i : integer = 0\n$1 = 7 // $1", "local $+f : number = 0.0\n$1 = 7.0 / $1"]),
    ],
};
