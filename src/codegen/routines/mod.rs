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

fn text(routine: Routine) -> String {
    let try_read = |kind: &str, zero: &str| {
        include_str!("try_read.code").replace("{type}", kind).replace("{zero}", zero)
    };
    match routine {
        Routine::TryReadInt => try_read("int", "0"),
        Routine::TryReadFloat => try_read("float", "0x0p+0"),
        Routine::TryReadString => try_read("string", ""),
        Routine::TryReadBool => try_read("bool", "false"),
        Routine::TrySubstring => include_str!("try_substring.code").into(),
        Routine::TryByteAt => include_str!("try_byte_at.code").into(),
        Routine::TryCharacter => include_str!("try_character.code").into(),
    }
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
}
