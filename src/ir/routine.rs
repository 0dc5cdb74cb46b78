//! The built-in functions that take more than one instruction.

/// A function that the code generator has ready. Its file in `codegen/routines/` says what it
/// takes and gives.
///
/// On failure, those that start with `Try` yield their type's zero and 1, in place of a value
/// and 0. Those that end in `OrNil` yield nil.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::Display, strum::VariantArray)]
#[strum(serialize_all = "snake_case")]
pub enum Routine {
    TryReadInt,
    TryReadFloat,
    TryReadString,
    TryReadBool,
    TrySubstring,
    TryByteAt,
    TryCharacter,
    ReadIntOrNil,
    ReadFloatOrNil,
    ReadStringOrNil,
    FloatOrNil,
    IntOrNil,
    ByteOrNil,
    CharacterOrNil,
    SubstringOrNil,
    InclusiveSubstring,
    FirstByte,
    Printable,
    IntToText,
    FloatToText,
    FloatModulo,
    Power,
}

impl Routine {
    pub fn parameters(self) -> usize {
        use Routine::*;
        match self {
            TryReadInt | TryReadFloat | TryReadString | TryReadBool => 0,
            ReadIntOrNil | ReadFloatOrNil | ReadStringOrNil => 0,
            TryCharacter | CharacterOrNil | FloatOrNil | IntOrNil | FirstByte => 1,
            Printable | IntToText | FloatToText => 1,
            TryByteAt | ByteOrNil | FloatModulo | Power => 2,
            TrySubstring | SubstringOrNil | InclusiveSubstring => 3,
        }
    }

    pub fn results(self) -> usize {
        use Routine::*;
        match self {
            TryReadInt | TryReadFloat | TryReadString | TryReadBool => 2,
            TrySubstring | TryByteAt | TryCharacter => 2,
            _ => 1,
        }
    }
}
