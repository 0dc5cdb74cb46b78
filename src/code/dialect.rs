//! The variants of the machine. Each year the course keeps most of it, and changes details.

/// In the order of the years, so a later dialect has every instruction of an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dialect {
    Code20,
    Code21,
    Code22,
    Code23,
    Code24,
    Code25,
    Code26,
    /// For the languages that are only run. It has no text form, and instructions of its own.
    Native,
}

/// All in which the dialects differ, apart from the instructions that they add.
#[derive(Debug)]
pub struct Rules {
    /// The first line of the text, or of a listing if there is no text form.
    pub header: &'static str,
    /// Every way in which the dialect is run, the usual one first. Generated code has to be
    /// right in each: IFJcode20 is specified with 64 bits, but `ic20int` has 32.
    pub arithmetics: &'static [Arithmetic],
    pub text: Text,
    pub input: Input,
    pub output: Output,
    /// A conditional jump needs its label even if it is not taken.
    pub finds_label_first: bool,
    /// Running out of calls is an outcome that a language defines, so recursion must stay as
    /// deep as it is written.
    pub counts_calls: bool,
}

/// What the loader accepts.
#[derive(Debug)]
pub struct Text {
    /// An escape that the end of its string cuts short is dropped, and not refused.
    pub drops_unfinished_escape: bool,
    /// `gf@x` is `GF@x`, and `INT@1` is `int@1`.
    pub ignores_case: bool,
    /// A string can stand for the label of a jump or a call.
    pub has_computed_labels: bool,
}

/// What `READ` accepts.
#[derive(Debug)]
pub struct Input {
    pub allows_blanks_around_number: bool,
    pub ints: Ints,
    pub infinities: Infinities,
    pub bools: Bools,
    pub keeps_line_feed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ints {
    /// As C's `strtoll` with base 0, which ignores what follows the number.
    Prefix,
    /// The same, but nothing may follow.
    Whole,
    /// Only decimal, and only in range.
    Decimal,
}

/// Where `inf` and `nan` are floats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Infinities {
    Always,
    AfterSign,
    Never,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bools {
    /// True if the line starts with `true` in any case, and nil if it is empty.
    Prefix,
    /// True unless the line is `0`, empty or missing, as recorded from `ic22int`.
    Presence,
    /// Only `true` and `false`.
    Exact,
}

/// What `WRITE` prints.
#[derive(Debug)]
pub struct Output {
    pub nil: &'static str,
    /// False, then true.
    pub bools: [&'static str; 2],
    pub floats: Floats,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Floats {
    /// C's `%a`.
    Hex,
    /// The same, but a whole number as an int.
    WholeAsInt,
    /// `%a` without the `+` of the exponent.
    HexWithoutPlus,
}

/// All that the meaning of an operator depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arithmetic {
    pub width: Width,
    pub rounding: Rounding,
    /// The greatest code that `INT2CHAR` takes.
    pub last_character: u8,
}

/// How many bits an `int` has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    Bits32,
    Bits64,
}

/// Where `IDIV` rounds to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    TowardZero,
    Down,
}

const WIDE: Arithmetic =
    Arithmetic { width: Width::Bits64, rounding: Rounding::TowardZero, last_character: 255 };
const NARROW: Arithmetic = Arithmetic { width: Width::Bits32, ..WIDE };

const CODE20: Rules = Rules {
    header: ".IFJcode20",
    arithmetics: &[WIDE, NARROW],
    text: Text { drops_unfinished_escape: true, ignores_case: true, has_computed_labels: false },
    input: Input {
        allows_blanks_around_number: true,
        ints: Ints::Prefix,
        infinities: Infinities::Always,
        bools: Bools::Prefix,
        keeps_line_feed: false,
    },
    output: Output { nil: "", bools: ["false", "true"], floats: Floats::Hex },
    finds_label_first: false,
    counts_calls: false,
};

const CODE21: Rules = Rules {
    header: ".IFJcode21",
    arithmetics: &[Arithmetic { rounding: Rounding::Down, ..WIDE }],
    input: Input { ints: Ints::Whole, ..CODE20.input },
    output: Output { floats: Floats::WholeAsInt, ..CODE20.output },
    ..CODE20
};

const CODE22: Rules = Rules {
    header: ".IFJcode22",
    input: Input { bools: Bools::Presence, ..CODE21.input },
    output: Output { bools: ["", "1"], ..CODE21.output },
    ..CODE21
};

const CODE23: Rules = Rules {
    header: ".IFJcode23",
    text: Text { drops_unfinished_escape: false, ..CODE21.text },
    input: Input {
        allows_blanks_around_number: false,
        infinities: Infinities::AfterSign,
        bools: Bools::Exact,
        ..CODE21.input
    },
    output: CODE20.output,
    ..CODE21
};

const CODE24: Rules = Rules {
    header: ".IFJcode24",
    output: Output { nil: "null", floats: Floats::HexWithoutPlus, ..CODE23.output },
    ..CODE23
};

const CODE25: Rules =
    Rules { header: ".IFJcode25", output: Output { nil: "null", ..CODE23.output }, ..CODE23 };

const CODE26: Rules = Rules {
    header: ".IFJcode26",
    arithmetics: &[Arithmetic { last_character: 127, ..WIDE }],
    text: Text { ignores_case: false, has_computed_labels: true, ..CODE25.text },
    input: Input {
        ints: Ints::Decimal,
        infinities: Infinities::Never,
        keeps_line_feed: true,
        ..CODE25.input
    },
    output: Output { nil: "nil", ..CODE25.output },
    finds_label_first: true,
    ..CODE25
};

const NATIVE: Rules =
    Rules { header: ".native", arithmetics: &[NARROW], counts_calls: true, ..CODE20 };

impl Dialect {
    /// The dialects that have a text form.
    pub const WRITTEN: [Self; 7] = {
        use Dialect::*;
        [Code20, Code21, Code22, Code23, Code24, Code25, Code26]
    };

    pub fn rules(self) -> &'static Rules {
        match self {
            Self::Code20 => &CODE20,
            Self::Code21 => &CODE21,
            Self::Code22 => &CODE22,
            Self::Code23 => &CODE23,
            Self::Code24 => &CODE24,
            Self::Code25 => &CODE25,
            Self::Code26 => &CODE26,
            Self::Native => &NATIVE,
        }
    }

    /// Such as "IFJcode20".
    pub fn name(self) -> &'static str {
        &self.rules().header[1..]
    }
}

impl Width {
    /// Cuts a number to this width.
    #[inline]
    pub fn wrap(self, number: i64) -> i64 {
        match self {
            Self::Bits32 => i64::from(number as i32),
            Self::Bits64 => number,
        }
    }

    pub fn minimum(self) -> i64 {
        match self {
            Self::Bits32 => i32::MIN.into(),
            Self::Bits64 => i64::MIN,
        }
    }
}
