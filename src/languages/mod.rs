//! The source languages. Each is made of the parts in [`crate::front`], and knows no other.

mod extensions;
mod ifj15;
mod ifj20;
mod ifj21;
mod ifj23;
mod imp;

use std::path::Path;

use crate::front::FrontEnd;
use crate::ir::Dialect;
use crate::options::{Extension, Language};

pub fn front_end(language: Language) -> &'static FrontEnd {
    match language {
        Language::Ifj20 => &ifj20::FRONT_END,
        Language::Ifj21 => &ifj21::FRONT_END,
        Language::Ifj23 => &ifj23::FRONT_END,
        Language::Ifj15 => &ifj15::FRONT_END,
        Language::Imp => &imp::FRONT_END,
    }
}

impl Language {
    /// The language that a file's ending stands for.
    pub fn of_path(path: &Path) -> Option<Self> {
        let ending = path.extension()?;
        Self::all().iter().copied().find(|language| ending.eq_ignore_ascii_case(language.ending()))
    }

    /// The ending of the language's files, without the dot.
    pub fn ending(self) -> &'static str {
        front_end(self).ending
    }

    /// The extensions that the language has.
    pub fn extensions(self) -> &'static [Extension] {
        front_end(self).extensions
    }

    /// Whether its programs can be written as IFJcode. Those of any language can be run.
    pub fn has_ifjcode(self) -> bool {
        front_end(self).dialect != Dialect::Native
    }
}
