//! Small pieces of English that many messages share.

use std::fmt::Display;

/// The most characters of source text that a message quotes.
const QUOTE_WIDTH: usize = 48;

/// `text` in backticks, shortened if it is long.
pub fn quote(text: &str) -> String {
    format!("`{}`", shortened(text))
}

pub fn shortened(text: &str) -> String {
    match text.char_indices().nth(QUOTE_WIDTH) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.into(),
    }
}

/// "no arguments", "1 argument", "2 arguments".
pub fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    }
}

/// "an `int`", "a `string`".
pub fn a(word: impl Display) -> String {
    let word = word.to_string();
    let vowel = word.starts_with(|first: char| "aeiou".contains(first.to_ascii_lowercase()));
    format!("{} `{word}`", if vowel { "an" } else { "a" })
}

/// `text` with every character that could steer a terminal replaced by a visible one.
pub fn printable(text: &str) -> String {
    text.chars().map(visible).collect()
}

/// As [`visible`], for a page, where a tab does no harm.
pub fn visible_or_tab(character: char) -> char {
    if character == '\t' { character } else { visible(character) }
}

/// The character itself, or a stand-in if it is a control, breaks the line or reorders it.
pub fn visible(character: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match character {
        '\0'..='\x1F' => char::from_u32(CONTROL_PICTURES + u32::from(character)).unwrap_or('?'),
        '\x7F' => '␡',
        '\u{80}'..='\u{9F}'
        | '\u{200B}'..='\u{200F}'
        | '\u{2028}'..='\u{202E}'
        | '\u{2060}'..='\u{2069}'
        | '\u{FEFF}' => char::REPLACEMENT_CHARACTER,
        _ => character,
    }
}
