//! The templates of IFJ15. It has no type for truth, so its conditions are comparisons.

use super::Need::*;
use super::Place::*;
use super::Type::*;
use super::*;
use crate::options::Extension::{FunExp, Simple, While};

#[rustfmt::skip]
pub const SYNTAX: Syntax = Syntax {
    program: "FUNCTIONSint main() {\n\tBODY\n\treturn 0;\n}\n",
    globals: &[],
    types: ["int", "double", "string", "", ""],
    functions: Some(&Functions {
        declaration: "RESULTS NAME(int fuelPARAMETERS);\n",
        definition: "\nRESULTS NAME(int fuelPARAMETERS) {\n\tint less = fuel - 1;\n\
                     \tif (less < 0) {\n\t\tRETURN\n\t} else {\n\t}\n\tBODY\n}\n\n",
        parameter: ", TYPE NAME",
        result: "TYPES",
        results: [1, 1],
        can_assign_parameters: true,
    }),
    separator: "\n",
    terminator: ";",
    print: r#"cout << NAME << "\n";"#,
    discard: "",
    rows: &[
        (Definition(Int), Base, &["int $+i = $i;", "auto $+i = $i;", "int $+i = $f;"]),
        (Definition(Float), Base, &["double $+f = $f;", "double $+f = $i;"]),
        (Definition(String), Base, &["string $+s = $s;"]),
        (Assignment, Base, &[
            "$I = $i;", "$I = $b;", "$F = $f;", "$S = $s;", "$I = length($.s);", "$S = concat($.s, $.s);",
            "$S = sort($.s);", "$I = find($.s, $.s);", "$S = substr($.s, 0, 3);",
        ]),
        (Effect, Base, &[r#"cout << $,i << " " << $,s << "\n";"#, "cin >> $I;", "cin >> $F >> $S;"]),
        (Compound, Base, &["if ($b) {$@} else {$@}", "{$@}", "for (int $# = 0; $# < 3; $# = $# + 1) {$@}"]),
        (Compound, With(Simple), &["if ($b) {$@}", "if ($b) {$@} else if ($b) {$@}"]),
        (Compound, With(While), &[
            "int $# = 2;\nwhile ($# > 0) {\n\t$# = $# - 1;$@}", "int $# = 0;\ndo {\n\t$# = $# + 1;$@} while ($# < 2);",
        ]),
        (Operation(Int), Base, INT_OPERATIONS),
        (Operation(Int), Base, &["$i / 3"]),
        (Operation(Int), With(FunExp), &["length($s)", "$c"]),
        (Operation(Float), Base, FLOAT_OPERATIONS),
        (Operation(Float), Base, &["$f * ($i)"]),
        (Operation(String), With(FunExp), &["concat($s, $s)"]),
        (Operation(Bool), Base, ORDERS),
        (Operation(Bool), Base, INEQUALITIES),
        (Literal(Int), Base, INTS),
        (Literal(Float), Base, FLOATS),
        (Literal(String), Base, STRINGS),

        (Operation(Int), Wild, &["$i / ($i + 5)"]),
        (Operation(String), Wild, &["substr($s, 1, $i)"]),
        (Literal(Int), Wild, &["65536", "2147483647"]),
        (Literal(Float), Wild, WILD_FLOATS),
    ],
    mistakes: &[
        (1, Base, &["$I = $i @ 1;", "$F = 2.5e;"]),
        (2, Base, &["$I = $i +* 2;", "$I = $i);"]),
        (3, Base, &["$I = missing;", "int $+i = 1;\nint $1 = 2;"]),
        (4, Base, &["$I = $s;", "$I = length($.s, $.s);"]),
        (5, Base, &["auto $#;"]),
        (8, Base, &["int $#;\n$I = $#;"]),
        (9, Base, &["int $# = 0;\n$I = 7 / $#;"]),
        (10, Base, &[r#"$S = substr("a", 5, 1);"#]),
    ],
};
