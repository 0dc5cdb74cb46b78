//! The templates of IMP, which has only ints and no functions.

use super::Need::*;
use super::Place::*;
use super::Type::*;
use super::*;

#[rustfmt::skip]
pub const SYNTAX: Syntax = Syntax {
    program: "FUNCTIONSbegin\n\tBODY\nend\n",
    globals: &[],
    types: [""; 5],
    functions: None,
    separator: ";\n",
    terminator: "",
    print: "print(NAME)",
    discard: "",
    rows: &[
        (Definition(Int), Base, &["$+i := $i"]),
        (Assignment, Base, &["$I := $i"]),
        (Effect, Base, &["print($I)", "read($I)"]),
        (Compound, Base, &[
            "if $b then$@endif", "if not $b then$@else$@endif", "if $b and $b or $b then$@endif",
            "for $# from 1 to 3 do$@done", "for $# from 4 by -2 to 1 do$@done",
            "$# := 2;\nwhile $# > 0 do\n\t$# := $# - 1;$@done",
        ]),
        (Operation(Int), Base, INT_OPERATIONS),
        (Operation(Int), Base, &["$i / 3", "-($i)"]),
        (Operation(Bool), Base, &["$i < $i", "$i <= $i", "$i > $i", "$i >= $i", "$i = $i", "$i <> $i"]),
        (Literal(Int), Base, INTS),

        (Operation(Int), Wild, &["$i / ($i + 5)"]),
        (Literal(Int), Wild, &["65536", "2147483647"]),
    ],
    mistakes: &[
        (1, Base, &["$I := $i @ 1"]),
        (2, Base, &["$I := $i +* 2", "$I := $i)"]),
        (3, Base, &["$I := missing"]),
        (9, Base, &["$# := 0;\n$I := 7 / $#"]),
    ],
};
