//! Which words of a file mean the empty string.

use indexmap::IndexMap;

use super::lines::Draft;
use super::words::{Role, Word};
use super::{File, Form};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Collector, Diagnostic, Kind};
use crate::grammar::rules::spelling;
use crate::source::Span;

/// These are the empty string in every file.
const STANDARD: &[&str] = &["eps", "epsilon", "ε"];

/// What else a character map offers for `ε`.
const LOOKALIKES: &[&str] = &["ϵ", "ɛ", "Ɛ", "𝜀", "𝜖", "є", "Ε", "ℇ"];

/// No language has these as tokens. The bytes are `€` and `ε` in code pages of Windows.
const SIGNS: &[&[u8]] = &["€".as_bytes(), "λ".as_bytes(), b"\x80", b"\xE5"];

/// These may as well be an expression, or a keyword. An `ε` turns into `?` when it is saved in
/// a code page that lacks it.
const WORDS: &[&[u8]] = &[b"e", b"E", b"NULL", b"?"];

/// Whether `word` can mean nothing but the empty string.
pub fn is_symbol_for_it(word: &[u8]) -> bool {
    is_epsilon(word) || SIGNS.contains(&word)
}

fn is_epsilon(word: &[u8]) -> bool {
    STANDARD.iter().chain(LOOKALIKES).any(|it| word.eq_ignore_ascii_case(it.as_bytes()))
}

pub struct Spellings<'a> {
    /// Whether `''`, and `eps` in any case or shape, are empty wherever they stand.
    is_lenient: bool,
    /// Those that only this file has.
    own: Vec<&'a [u8]>,
}

/// How a file uses a word that may be the empty string.
struct Use {
    first: Span,
    count: usize,
    is_always_alone: bool,
}

impl<'a> Spellings<'a> {
    /// With a `chosen` word, nothing is guessed.
    pub fn find(
        file: &File<'a>,
        drafts: &[Draft],
        chosen: Option<&'a str>,
        diagnostics: &mut Collector,
    ) -> Self {
        let own = chosen.map(str::as_bytes).into_iter().collect();
        let mut spellings = Self { is_lenient: file.form == Form::Free && chosen.is_none(), own };
        if chosen.is_none() {
            spellings.guess(file, drafts, diagnostics);
        }
        spellings
    }

    pub fn contains(&self, file: &File, word: Word) -> bool {
        let is_standard = || STANDARD.iter().any(|it| it.as_bytes() == word.text);
        let is_own = self.own.contains(&file.slice(word.span));
        match word.role {
            Role::Bare => is_own || is_standard() || self.is_lenient && is_epsilon(word.text),
            Role::Quoted => is_own || word.text.is_empty(),
            // As in `<eps>`.
            Role::Variable if file.form == Form::Free && (is_own || is_epsilon(word.text)) => {
                !file.defines(word.text)
            }
            _ => false,
        }
    }

    fn guess(&mut self, file: &File<'a>, drafts: &[Draft], diagnostics: &mut Collector) {
        let (mut uses, mut is_spelt) = self.survey(file, drafts);
        uses.retain(|_, it| it.is_always_alone);
        uses.sort_by_cached_key(|word, it| (WORDS.contains(word), std::cmp::Reverse(it.count)));
        for (word, Use { first, .. }) in uses {
            let is_taken = match file.form {
                Form::Plain => word.is_ascii() && is_epsilon(word),
                Form::Free => !is_spelt || !WORDS.contains(&word),
            };
            if is_taken {
                self.own.push(word);
                is_spelt = true;
                diagnostics.report(taken(word, first));
            } else if file.form == Form::Free || !is_spelt || !WORDS.contains(&word) {
                diagnostics.report(not_taken(word, first, file.form));
            }
        }
    }

    /// The words in doubt, and whether the file has a spelling that is beyond it.
    fn survey(&self, file: &File<'a>, drafts: &[Draft]) -> (IndexMap<&'a [u8], Use>, bool) {
        let (mut uses, mut is_spelt) = (IndexMap::new(), false);
        let is_candidate =
            |word: &[u8]| is_symbol_for_it(word) || WORDS.contains(&word) || word == b"''";
        for draft in drafts {
            let mut words = file.words(draft).filter(|word| word.role != Role::Comment).peekable();
            let mut is_first = true;
            while let Some(word) = words.next() {
                if self.contains(file, word) {
                    is_spelt = true;
                } else if word.role == Role::Bare && is_candidate(word.text) {
                    let new = Use { first: word.span, count: 0, is_always_alone: true };
                    let found = uses.entry(word.text).or_insert(new);
                    found.count += 1;
                    found.is_always_alone &=
                        is_first && words.peek().is_none_or(|next| next.role == Role::Bar);
                }
                is_first = word.role == Role::Bar;
            }
        }
        (uses, is_spelt)
    }
}

fn taken(word: &[u8], place: Span) -> Diagnostic {
    let title = format!("{} is taken for the empty string", quote(&spelling(word)));
    Diagnostic::new(Kind::AssumedEmpty, title)
        .at(place, "it only ever stands alone on a right side")
        .with_help("if it is a terminal, pass `--empty eps`")
}

fn not_taken(word: &[u8], place: Span, form: Form) -> Diagnostic {
    let word = spelling(word);
    let argument = if word == "''" { "\"''\"" } else { &word };
    let note = match form {
        Form::Plain => super::doubts::PLAIN_FILE,
        Form::Free => "the file has another word for the empty string",
    };
    Diagnostic::new(Kind::AmbiguousNotation, format!("{} is read as a terminal", quote(&word)))
        .at(place, "it only ever stands alone, as the empty string would")
        .with_note(note)
        .with_help(format!("if it is the empty string, write `eps` or pass `--empty {argument}`"))
}
