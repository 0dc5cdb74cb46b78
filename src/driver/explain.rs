//! What a diagnostic or an exit code means.

use crate::code;
use crate::diagnostics::Explanation;
use crate::languages::front_end;
use crate::options::Language;

/// The explanation of every diagnostic of a language, and then of those of the machine.
pub fn explanations(language: Language) -> Vec<Explanation> {
    [front_end(language).catalogue, &code::CATALOGUE]
        .iter()
        .flat_map(|c| c.explanations())
        .collect()
}

/// What an exit code means for a language, or for the machine.
pub fn exit_code_meaning(language: Language, exit_code: u8) -> Option<&'static str> {
    front_end(language).catalogue.meaning(exit_code).or(code::CATALOGUE.meaning(exit_code))
}
