//! The functions that every program has.

use crate::front::Context;
use crate::front::check::{BuiltIn, Functions};
use crate::ir::{Routine, UnaryOp};
use crate::languages::ifj20::tree::Type::{self, *};
use crate::options::Extension;

/// What a call turns into.
#[derive(Clone, Copy)]
pub enum Action {
    Routine(Routine),
    Operator(UnaryOp),
    Print,
}

const BUILT_INS: [BuiltIn<Type, Action>; 11] = [
    ("print", None, &[], Action::Print),
    ("inputs", Some(&[]), &[String, Int], Action::Routine(Routine::TryReadString)),
    ("inputi", Some(&[]), &[Int, Int], Action::Routine(Routine::TryReadInt)),
    ("inputf", Some(&[]), &[Float64, Int], Action::Routine(Routine::TryReadFloat)),
    ("inputb", Some(&[]), &[Bool, Int], Action::Routine(Routine::TryReadBool)),
    ("int2float", Some(&[Int]), &[Float64], Action::Operator(UnaryOp::IntToFloat)),
    ("float2int", Some(&[Float64]), &[Int], Action::Operator(UnaryOp::FloatToInt)),
    ("len", Some(&[String]), &[Int], Action::Operator(UnaryOp::Length)),
    ("substr", Some(&[String, Int, Int]), &[String, Int], Action::Routine(Routine::TrySubstring)),
    ("ord", Some(&[String, Int]), &[Int, Int], Action::Routine(Routine::TryByteAt)),
    ("chr", Some(&[Int]), &[String, Int], Action::Routine(Routine::TryCharacter)),
];

pub fn functions(cx: &mut Context) -> Functions<Type, Action> {
    let has_bool = cx.has(Extension::BoolThen);
    Functions::new(
        cx,
        BUILT_INS.into_iter().filter(|(_, _, results, _)| has_bool || !results.contains(&Bool)),
    )
}
