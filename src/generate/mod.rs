//! Random programs for testing a compiler, and the shrinking of those that it gets wrong.
//!
//! ```
//! use ifjc::generate::{self, Recipe};
//! use ifjc::{Options, Source};
//!
//! let text = generate::program(&Recipe::default(), 1).expect("there are valid programs");
//! assert_eq!(ifjc::check(&Source::new("random.go", text), &Options::default()).exit_code(), 0);
//! ```

mod oracle;
mod shrink;
mod syntax;
mod writer;

use fastrand::Rng;
use oracle::Fate;
pub use shrink::{Shrunk, shrink};
use syntax::Need;
use writer::Writer;

use crate::options::Options;

/// The input of every generated program. Each line is an int, and so a float and a string too.
pub const INPUT: &str = "7\n3\n12\n0\n5\n41\n2\n9\n100\n1\n8\n4\n65\n6\n20\n11\n";

/// A draft is thrown away if its run is not as wanted. Few are, so this is never used up.
const ATTEMPTS: usize = 200;

/// What programs to make.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Recipe {
    /// The language, and the extensions that may be used.
    pub options: Options,
    /// Whether ints have to fit 32 bits.
    pub int32: bool,
    /// Whether every correct compiler has to agree on the program; true by default. Otherwise it
    /// may overflow, read past its input, and depend on the order of evaluation.
    pub is_portable: bool,
}

impl Default for Recipe {
    fn default() -> Self {
        Self { options: Options::default(), int32: false, is_portable: true }
    }
}

impl Recipe {
    fn meets(&self, need: Need) -> bool {
        let has = |&extension| self.options.extensions.contains(extension);
        match need {
            Need::Base => true,
            Need::With(extension) => has(&extension),
            Need::Without(extension) => !has(&extension),
            Need::Wide => !self.int32,
            Need::Wild => !self.is_portable && self.options.language.extensions().iter().all(has),
        }
    }

    fn mistakes(&self) -> Vec<(u8, &'static [&'static str])> {
        let rows = syntax::of(self.options.language).mistakes.iter();
        rows.filter(|row| self.meets(row.1))
            .map(|&(exit_code, _, templates)| (exit_code, templates))
            .collect()
    }
}

/// A valid program that ends, and prints what it computes. The same seed gives the same one.
pub fn program(recipe: &Recipe, seed: u64) -> Option<String> {
    let mut rng = Rng::with_seed(seed);
    let mut drafts = (0..ATTEMPTS).filter_map(|_| Writer::new(recipe, &mut rng).program(None));
    drafts.find(|text| {
        match Fate::of_valid(recipe, text.as_bytes(), INPUT.as_bytes(), oracle::SHORT_RUN) {
            Some(Fate::Ran { exit_code, has_output }) => {
                has_output && (exit_code == 0 || !recipe.is_portable)
            }
            _ => false,
        }
    })
}

/// A program with exactly one mistake. Consecutive seeds go round the language's exit codes,
/// including those of run-time errors.
pub fn mistaken_program(recipe: &Recipe, seed: u64) -> Option<String> {
    let mistakes = recipe.mistakes();
    let (exit_code, templates) = mistakes[(seed % mistakes.len() as u64) as usize];
    let mut rng = Rng::with_seed(seed);
    let mistake = rng.choice(templates)?;
    let mut drafts =
        (0..ATTEMPTS).filter_map(|_| Writer::new(recipe, &mut rng).program(Some(mistake)));
    drafts.find(|text| {
        Fate::of(recipe, text.as_bytes(), INPUT.as_bytes(), oracle::SHORT_RUN)
            .is_some_and(|fate| fate.shows_mistake(exit_code))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnostics::Format;
    use crate::driver;
    use crate::options::{Extensions, Language};
    use crate::source::Source;

    fn recipes(language: Language) -> impl Iterator<Item = Recipe> {
        let singles =
            language.extensions().iter().map(|&extension| Extensions::from_iter([extension]));
        let sets = [(Extensions::NONE, true), (Extensions::ALL, true), (Extensions::ALL, false)];
        sets.into_iter().chain(singles.map(|set| (set, true))).map(
            move |(extensions, is_portable)| Recipe {
                options: Options { language, extensions, ..Options::default() },
                int32: false,
                is_portable,
            },
        )
    }

    /// Otherwise a wrong template would only be thrown away, and never be tested.
    #[test]
    fn every_draft_is_valid_with_just_the_extensions_that_it_was_given() {
        let mut rng = Rng::with_seed(0);
        for recipe in Language::all().iter().flat_map(|&language| recipes(language)) {
            for text in (0..15).filter_map(|_| Writer::new(&recipe, &mut rng).program(None)) {
                let report = driver::check(&Source::new("draft", text.as_str()), &recipe.options)
                    .without_warnings();
                assert_eq!(
                    report.exit_code(),
                    0,
                    "{recipe:?}\n{text}\n{}",
                    report.render(Format::Human)
                );
            }
        }
    }

    #[test]
    fn every_mistake_gives_its_exit_code_with_and_without_extensions() {
        let mut rng = Rng::with_seed(0);
        let mut wrong = Vec::new();
        for recipe in Language::all().iter().flat_map(|&language| recipes(language).take(2)) {
            for (exit_code, templates) in recipe.mistakes() {
                for template in templates {
                    let drafts = (0..20)
                        .filter_map(|_| Writer::new(&recipe, &mut rng).program(Some(template)));
                    let mut fates = drafts.filter_map(|text| {
                        Fate::of(&recipe, text.as_bytes(), INPUT.as_bytes(), oracle::SHORT_RUN)
                    });
                    if !fates.any(|fate| fate.shows_mistake(exit_code)) {
                        wrong.push((recipe.options.language, template));
                    }
                }
            }
        }
        assert_eq!(wrong, []);
    }
}
