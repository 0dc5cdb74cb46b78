//! The variants of the machine. The course keeps the instruction set and changes details.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Code20,
    Code21,
    Code23,
    /// For the languages that are only run. It has no text form, and instructions of its own.
    Native,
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

/// All that the meaning of an operator depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arithmetic {
    pub width: Width,
    pub rounding: Rounding,
}

impl Dialect {
    /// The dialects that have a text form.
    pub const WRITTEN: [Self; 3] = [Self::Code20, Self::Code21, Self::Code23];

    /// The first line of the text, or of a listing if there is no text form.
    pub fn header(self) -> &'static str {
        match self {
            Self::Code20 => ".IFJcode20",
            Self::Code21 => ".IFJcode21",
            Self::Code23 => ".IFJcode23",
            Self::Native => ".native",
        }
    }

    /// Every way in which the dialect is run, the usual one first. Generated code has to be
    /// right in each: IFJcode20 is specified with 64 bits, but `ic20int` has 32.
    pub fn arithmetics(self) -> &'static [Arithmetic] {
        use {Rounding::*, Width::*};
        match self {
            Self::Code20 => &[
                Arithmetic { width: Bits64, rounding: TowardZero },
                Arithmetic { width: Bits32, rounding: TowardZero },
            ],
            Self::Code21 | Self::Code23 => &[Arithmetic { width: Bits64, rounding: Down }],
            Self::Native => &[Arithmetic { width: Bits32, rounding: TowardZero }],
        }
    }

    /// Whether running out of calls is an outcome that a language defines. Then recursion must
    /// stay as deep as it is written.
    pub fn counts_calls(self) -> bool {
        self == Self::Native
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
