//! The built-in functions, written in IFJcode in the files of this folder.
//!
//! A file holds only what is special to its routine. Its variables are declared, and its frame
//! is made and dropped, around it. It takes its arguments from the data stack, leaves its
//! results there, and reaches every label by a jump or an instruction that stands above it.

use indexmap::IndexSet;

use crate::code::{self, Instruction, Op, Symbol, load};
use crate::ir::Routine;
use crate::source::Span;

pub fn generate(routine: Routine, label: Symbol, code: &mut code::Program) {
    let body = load::fragment(&text(routine), code);
    let variables: IndexSet<_> = body.iter().filter_map(Op::target).collect();
    let mut ops = vec![Op::Label(label), Op::CreateFrame, Op::PushFrame];
    ops.extend(variables.into_iter().map(Op::DefVar));
    for mut op in body {
        if let Some(inner) = op.label_mut() {
            let name = format!("{}${}", code.name(label), code.name(*inner));
            *inner = code.names.get_or_intern(name);
        }
        ops.extend((op == Op::Return).then_some(Op::PopFrame));
        ops.push(op);
    }
    code.instructions.extend(ops.into_iter().map(|op| Instruction { op, span: Span::NOWHERE }));
}

/// The text of a routine, with the words in braces filled in.
fn text(routine: Routine) -> String {
    let try_read =
        |kind, zero| include_str!("try_read.code").replace("{type}", kind).replace("{zero}", zero);
    let read = |kind| include_str!("read_or_nil.code").replace("{type}", kind);
    let convert =
        |instruction| include_str!("convert_or_nil.code").replace("{conversion}", instruction);
    let text: &str = match routine {
        Routine::TryReadInt => &try_read("int", "0"),
        Routine::TryReadFloat => &try_read("float", "0x0p+0"),
        Routine::TryReadString => &try_read("string", ""),
        Routine::TryReadBool => &try_read("bool", "false"),
        Routine::ReadIntOrNil => &read("int"),
        Routine::ReadFloatOrNil => &read("float"),
        Routine::ReadStringOrNil => &read("string"),
        Routine::FloatOrNil => &convert("INT2FLOAT"),
        Routine::IntOrNil => &convert("FLOAT2INT"),
        Routine::TrySubstring => include_str!("try_substring.code"),
        Routine::TryByteAt => include_str!("try_byte_at.code"),
        Routine::TryCharacter => include_str!("try_character.code"),
        Routine::ByteOrNil => include_str!("byte_or_nil.code"),
        Routine::CharacterOrNil => include_str!("character_or_nil.code"),
        Routine::SubstringOrNil => include_str!("substring_or_nil.code"),
        Routine::InclusiveSubstring => include_str!("inclusive_substring.code"),
        Routine::FirstByte => include_str!("first_byte.code"),
        Routine::Printable => include_str!("printable.code"),
        Routine::IntToText => include_str!("int_to_text.code"),
        Routine::FloatToText => include_str!("float_to_text.code"),
        Routine::FloatModulo => include_str!("float_modulo.code"),
        Routine::Power => include_str!("power.code"),
    };
    text.replace("{copy}", include_str!("copy.code"))
}

#[cfg(test)]
mod tests {
    use strum::VariantArray;

    use super::*;
    use crate::code::{Constants, Dialect};

    #[test]
    fn every_routine_loads_and_pops_its_arguments_first() {
        for &routine in Routine::VARIANTS {
            let mut code = code::Program::new(Dialect::Code20, Constants::default());
            let body = load::fragment(&text(routine), &mut code);
            let pops = body.iter().take_while(|op| matches!(op, Op::Pop(_))).count();
            assert_eq!(pops, routine.parameters(), "{routine}");
        }
    }

    #[test]
    fn every_routine_is_the_same_with_cr_lf() {
        for &routine in Routine::VARIANTS {
            let mut code = code::Program::new(Dialect::Code20, Constants::default());
            let [unix, windows] = ["\n", "\r\n"].map(|ending| {
                load::fragment(&text(routine).lines().collect::<Vec<_>>().join(ending), &mut code)
            });
            assert!(unix == windows, "{routine}");
        }
    }
}
