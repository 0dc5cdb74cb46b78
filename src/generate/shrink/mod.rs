//! Shrinks a program for as long as it still shows a compiler's fault.
//!
//! The edits know only lines, indentation, words and parentheses, and so serve every language.
//! Most of them break the program. `ifjc` throws those away, far faster than the compiler under
//! test could be started.

mod edits;
mod isolate;
mod text;

use std::collections::BTreeSet;
use std::time::Instant;

use edits::Edits;
use rustc_hash::FxHashSet;
use text::{Class, Text};

use super::oracle::{self, Fate};
use super::{Recipe, syntax};
use crate::source::Source;

/// The most instructions that a program may run for, to be shrunk at all.
const LONG_RUN: u64 = 200_000_000;

/// The result of [`shrink`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shrunk {
    /// The smallest program that was found.
    pub text: Vec<u8>,
    /// Its operators, keywords and kinds of literals. Programs that shrink alike have the same.
    pub shape: String,
    /// Whether no edit helps any more. Otherwise the deadline came first.
    pub is_minimal: bool,
}

/// Shrinks `source`, of which `still_fails` must hold.
///
/// That is asked only about programs that `ifjc` treats as it does the original: a valid one stays
/// valid and ends with the same exit code, and an invalid one keeps its first error and gets no
/// more. If the recipe is portable, a portable program stays so.
pub fn shrink(
    source: &Source,
    input: &[u8],
    recipe: &Recipe,
    deadline: Instant,
    mut still_fails: impl FnMut(&[u8]) -> bool,
) -> Shrunk {
    let mut best = Text::new(source.bytes().to_vec());
    let Some(original) = Original::of(source.bytes(), input, recipe) else {
        return Shrunk { shape: shape(&best, None), text: best.bytes, is_minimal: false };
    };
    let mut tried = FxHashSet::default();
    let mut is_better = |candidate: &Text, best: &Text| {
        candidate.size() < best.size()
            && (best.assigns_twice() || !candidate.assigns_twice())
            && tried.insert(candidate.bytes.clone())
            && original.is_like(&candidate.bytes, input)
            && still_fails(&candidate.bytes)
    };
    let syntax = syntax::of(recipe.options.language);
    let is_minimal = loop {
        let size = best.size();
        for pass in edits::PASSES {
            exhaust(&mut best, pass, deadline, &mut is_better);
        }
        exhaust(&mut best, |text| isolate::edits(text, syntax), deadline, &mut is_better);
        if best.size() == size || Instant::now() >= deadline {
            break Instant::now() < deadline;
        }
    };
    Shrunk { shape: shape(&best, Some(original.fate)), text: best.bytes, is_minimal }
}

/// Takes every edit of a pass that makes the text better.
fn exhaust(
    best: &mut Text,
    pass: impl Fn(&Text) -> Edits<'_>,
    deadline: Instant,
    is_better: &mut impl FnMut(&Text, &Text) -> bool,
) {
    // After an edit is taken, the next one has about the same number in the new list.
    let mut skipped = 0;
    loop {
        let edits = pass(best).enumerate().skip(skipped).take_while(|_| Instant::now() < deadline);
        let found = edits
            .map(|(index, edit)| (index, best.edited(edit)))
            .find(|(_, text)| is_better(text, best));
        let Some((index, smaller)) = found else { return };
        (skipped, *best) = (index, smaller);
    }
}

struct Original {
    recipe: Recipe,
    fate: Fate,
    max_steps: u64,
}

impl Original {
    /// Under the tightest terms that the program meets. There is none if it does not end.
    fn of(text: &[u8], input: &[u8], recipe: &Recipe) -> Option<Self> {
        let loose = Recipe { is_portable: false, ..recipe.clone() };
        let limits = std::iter::successors(Some(oracle::SHORT_RUN), |steps| Some(steps * 10));
        let limits = limits.take_while(|&steps| steps <= LONG_RUN);
        let mut terms = limits.flat_map(|max_steps| [(recipe, max_steps), (&loose, max_steps)]);
        terms.find_map(|(recipe, max_steps)| {
            Some(Self {
                fate: Fate::of(recipe, text, input, max_steps)?,
                recipe: recipe.clone(),
                max_steps,
            })
        })
    }

    fn is_like(&self, text: &[u8], input: &[u8]) -> bool {
        let judge = if let Fate::Ran { .. } = self.fate { Fate::of_valid } else { Fate::of };
        judge(&self.recipe, text, input, self.max_steps).is_some_and(|fate| fate.is_like(self.fate))
    }
}

fn shape(text: &Text, fate: Option<Fate>) -> String {
    // What is wrong with an invalid program says more than the bits that are left around it.
    if let Some(Fate::Rejected { first_error, .. }) = fate {
        return first_error.into();
    }
    let part = |word: &text::Word| match (word.class, text.spelling(word)) {
        (Class::Name, [_]) => None,
        (Class::Number, digits) => {
            Some(if digits.iter().all(u8::is_ascii_digit) { "1" } else { "1.5" }.into())
        }
        (Class::String, _) => Some("\"\"".into()),
        (_, spelling) => Some(String::from_utf8_lossy(spelling).into_owned()),
    };
    Vec::from_iter(text.words.iter().filter_map(part).collect::<BTreeSet<_>>()).join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::options::Language;

    /// Any bytes may be a failing test, since a compiler can fail to reject them.
    #[test]
    fn every_edit_applies_to_any_text() {
        let pieces = b"f|x|1|(|(|)|)|,|=|;|\"|\"ab\"|\\|}|return| |\t|\n|\n|\n\t|\r|\x80|\xC3";
        let pieces: Vec<_> = pieces.split(|&byte| byte == b'|').collect();
        let mut rng = fastrand::Rng::with_seed(0);
        for length in (0..20).cycle().take(300) {
            let bytes = (0..length).flat_map(|_| pieces[rng.usize(..pieces.len())]);
            let text = Text::new(bytes.copied().collect());
            let edits = edits::PASSES.iter().flat_map(|pass| pass(&text));
            for edit in edits.chain(isolate::edits(&text, syntax::of(Language::Ifj20))) {
                assert!(edit.iter().all(|(range, _)| text.bytes.get(range.clone()).is_some()));
                text.edited(edit);
            }
        }
    }
}
