//! Warns of words that may have been meant otherwise than they are read.

use super::names::{Brackets, Name, is_letter};
use super::words::{COMMENT_MARKS, Role, Word};
use super::{File, Form, prefix_length};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind, suggest};
use crate::grammar::rules::spelling;
use crate::source::Span;

pub const PLAIN_FILE: &str = "every line is `<Name> -> …` or `-> …`, so words are taken literally";

/// Shorter names differ by one letter on purpose.
const MIN_SLIP_LENGTH: usize = 4;

pub fn in_plain_file(title: String, place: Span, flag: &str, effect: &str) -> Diagnostic {
    Diagnostic::new(Kind::AmbiguousNotation, title)
        .at(place, "a terminal")
        .with_note(PLAIN_FILE)
        .with_help(format!("`{flag}` {effect}, and so does a `//` line above the rules"))
}

/// Looks at the first use of a terminal without quotes. `line` ends with its rule.
pub fn of_terminal<'a>(file: &File<'a>, line: &'a [u8], word: Word) -> Option<Diagnostic> {
    let title = || format!("{} is read as a terminal", quote(&spelling(word.text)));
    let at = word.span.start();
    if file.form == Form::Free {
        let (label, help) = in_free_file(file, line, word)?;
        let warning = Diagnostic::new(Kind::AmbiguousNotation, title());
        return Some(warning.at(word.span, label).with_help(help));
    }
    let is_name = |name: Name| name.brackets == Brackets::Angle && !name.is_padded(line);
    let (flag, effect) = if word.text == b"|" {
        ("--alternatives", "reads it as \"or\"")
    } else if file.comment(line, at).is_some() || word.text.starts_with(b"/*") {
        ("--free-form", "reads comments")
    } else if Name::bracketed(line, at, Form::Free).is_some_and(is_name) {
        ("--free-form", "reads it as a variable")
    } else {
        return None;
    };
    Some(in_plain_file(title(), word.span, flag, effect))
}

fn in_free_file(file: &File, line: &[u8], word: Word) -> Option<(&'static str, String)> {
    let shown = spelling(word.text);
    let rest = line[word.span.end()..].trim_ascii_start();
    let has = |signs: &[u8]| word.text.iter().any(|byte| signs.contains(byte));
    let has_letter = word.text.iter().copied().any(is_letter);
    if word.text == b"|" && rest.contains(&b'|') {
        Some((
            "two bars stand round one word, as in Zig",
            "if they separate alternatives, give each a line".into(),
        ))
    } else if prefix_length(word.text, COMMENT_MARKS).is_some() && !matches!(rest, [] | [b'|', ..])
    {
        let help = "put it in quotes to say so, or give the comment a line of its own";
        Some(("it could also start a comment", help.into()))
    } else if matches!(word.text, b"*" | b"+" | b"?") && line[..word.span.start()].ends_with(b">") {
        Some(("EBNF is not read", "write a repetition or an option as rules of its own".into()))
    } else if has_letter && has(b"(){},;") {
        Some(("only blanks separate terminals", "add blanks, or put it in quotes".into()))
    } else if has_letter && word.text.starts_with(b"<") != word.text.ends_with(b">") {
        let name = shown.trim_matches(['<', '>']);
        let help = || format!("did you mean `<{name}>`?");
        file.defines(name.as_bytes()).then(|| ("it lacks a bracket", help()))
    } else {
        let bare = file.heads.iter().filter(|&&(brackets, _)| brackets == Brackets::None);
        let is_slip = |name: &&str| {
            name.len() >= MIN_SLIP_LENGTH
                && !name.eq_ignore_ascii_case(&shown)
                && !is_plural(name, &shown)
                && suggest::is_typing_slip(&shown, name)
        };
        let name = bare.filter_map(|(_, name)| str::from_utf8(name).ok()).filter(is_slip).min()?;
        Some(("it has no rules", format!("did you mean `{name}`?")))
    }
}

/// `items -> item items` is no slip.
fn is_plural(name: &str, word: &str) -> bool {
    name.strip_suffix(['s', 'S', '\'']) == Some(word)
}

/// Whether a comment is set like one more operator, as in `<E> // id`.
pub fn is_set_like_an_operator(file: &File, comment: Word) -> bool {
    let before = &file.text[..comment.span.start()];
    comment.role == Role::Comment && comment.text.starts_with(b" ") && !before.ends_with(b"  ")
}

pub fn comment_of_symbols(place: Span) -> Diagnostic {
    Diagnostic::new(Kind::AmbiguousNotation, "this is read as a comment")
        .at(place, "each of its words is a symbol of the grammar")
        .with_help("if it belongs to the rule, put its first sign in quotes")
}

/// The variable that one without rules is most likely a slip for.
pub fn intended<'a>(name: &str, defined: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let allowed = 1 + name.len() / 10;
    let near =
        defined.filter(|other| suggest::distance(name, other).is_some_and(|it| it <= allowed));
    suggest::closest(name, near, |&other| other)
}
