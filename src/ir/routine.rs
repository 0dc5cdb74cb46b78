//! The built-in functions that take more than one instruction.

/// A function that the code generator has ready. Positions count bytes, from 0.
///
/// Those that start with `Try` yield a value and 0, or on failure their type's zero and 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Routine {
    TryReadInt,
    TryReadFloat,
    TryReadString,
    TryReadBool,
    /// `(string, start, count)`: at most `count` bytes. `start` must lie inside the string.
    TrySubstring,
    /// `(string, index)`: the byte as an int.
    TryByteAt,
    /// `(code)`: a string of one byte.
    TryCharacter,
}

impl Routine {
    pub fn parameters(self) -> usize {
        self.signature().0
    }

    pub fn results(self) -> usize {
        self.signature().1
    }

    fn signature(self) -> (usize, usize) {
        match self {
            Self::TryReadInt | Self::TryReadFloat | Self::TryReadString | Self::TryReadBool => {
                (0, 2)
            }
            Self::TrySubstring => (3, 2),
            Self::TryByteAt => (2, 2),
            Self::TryCharacter => (1, 2),
        }
    }
}
