//! Takes Markdown, HTML and odd spaces out of a text. What goes is replaced by blanks, so that
//! every word keeps its place in the source.

use memchr::memmem;

use super::{line, line_spans};
use crate::source::Span;

const NO_BREAK_SPACES: [char; 3] = ['\u{A0}', '\u{2007}', '\u{202F}'];

/// The no-break space of Windows-1250 and of the ISO code pages.
const LEGACY_NO_BREAK_SPACE: u8 = 0xA0;

/// No replacement is longer than what it replaces.
#[rustfmt::skip]
const REPLACEMENTS: &[(&str, &str)] = &[
    ("`|`", "'|'"), ("`#`", "'#'"), ("`//`", "'//'"), ("'`'", "'`'"), ("`", ""),
    ("<br>", " "), ("<br/>", " "), ("&nbsp;", " "), ("&emsp;", " "),
    ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&"), ("&#124;", "|"), ("⟨", "<"), ("⟩", ">"),
    ("&rarr;", "→"), ("$\\rightarrow$", "→"), ("\\rightarrow", "→"), ("$\\to$", "→"),
    ("&epsilon;", "ε"), ("$\\varepsilon$", "ε"), ("\\varepsilon", "ε"),
    ("$\\epsilon$", "ε"), ("\\epsilon", "ε"),
    ("\u{200B}", ""), ("\u{FEFF}", ""), ("\u{2002}", " "), ("\u{2003}", " "), ("\u{2009}", " "),
];

/// The bytes that a replacement, an escape or bold text can start with.
const MARKUP_STARTS: &[u8] = b"`'<&$\\*\xE2\xEF";

const BLOCK_COMMENTS: [(&str, &str); 4] =
    [("/*", "*/"), ("(*", "*)"), ("<!--", "-->"), ("--[[", "]]")];

pub fn with_plain_spaces(source: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(source.len());
    for chunk in source.utf8_chunks() {
        for character in chunk.valid().chars() {
            match NO_BREAK_SPACES.contains(&character) {
                true => text.resize(text.len() + character.len_utf8(), b' '),
                false => text.extend(character.encode_utf8(&mut [0; 4]).as_bytes()),
            }
        }
        let plain = |&byte: &u8| if byte == LEGACY_NO_BREAK_SPACE { b' ' } else { byte };
        text.extend(chunk.invalid().iter().map(plain));
    }
    text
}

pub fn remove(text: &mut [u8]) {
    BLOCK_COMMENTS.into_iter().for_each(|(open, close)| remove_comments(text, open, close));
    let mut cleaned = Vec::new();
    for line in text.split_mut(|&byte| byte == b'\n') {
        remove_cells(line, &mut cleaned);
        remove_inline(line, &mut cleaned);
    }
}

/// A comment opens at the start of a word, and not within a `//` comment. Only one that starts
/// its line may span lines, so that a terminal `/*` hides no rules.
fn remove_comments(text: &mut [u8], open: &str, close: &str) {
    if memmem::find(text, open.as_bytes()).is_none() {
        return;
    }
    let (mut comments, mut done) = (Vec::<Span>::new(), 0);
    for line in line_spans(text) {
        let code = &text[line.range()];
        let code = &code[..memmem::find(code, b"//").unwrap_or(code.len())];
        let first = line.end() - text[line.range()].trim_ascii_start().len();
        for start in memmem::find_iter(code, open).map(|offset| line.start() + offset) {
            if start >= done && text[..start].last().is_none_or(u8::is_ascii_whitespace) {
                let body = start + open.len();
                let limit = if start == first { text.len() } else { line.end() };
                let length = memmem::find(&text[body..limit], close.as_bytes());
                // If this one is never closed, then no later one is.
                done = length.map_or(limit, |length| body + length + close.len());
                comments.extend(length.map(|_| Span::new(start, done)));
            }
        }
    }
    for comment in comments {
        text[comment.range()].iter_mut().filter(|byte| **byte != b'\n').for_each(|it| *it = b' ');
    }
}

/// Leaves only the rule of a table's row: no borders, and no cell after the right side.
fn remove_cells(row: &mut [u8], cleaned: &mut Vec<u8>) {
    if !matches!(row.trim_ascii(), [b'|', .., b'|']) {
        return;
    }
    let is_border = |at: usize| row[at] == b'|' && !row[..at].ends_with(b"\\");
    let mut open: Vec<_> =
        (0..row.len()).map(|at| if is_border(at) { b' ' } else { row[at] }).collect();
    remove_inline(&mut open, cleaned);
    let Some(rule) = line::rule(&open, 0, line::ARROWS) else { return };
    let right = super::skip_blanks(&open, rule.arrow.end());
    let end = (right..row.len()).find(|&at| is_border(at)).unwrap_or(row.len());
    open[end..].fill(b' ');
    row.copy_from_slice(&open);
}

fn remove_inline(line: &mut [u8], cleaned: &mut Vec<u8>) {
    // At the end of a line, this is a line break of Markdown.
    if let [.., b' ', last @ b'\\'] = line {
        *last = b' ';
    }
    for word in line.split_mut(u8::is_ascii_whitespace) {
        cleaned.clear();
        let mut rest = &*word;
        while !rest.is_empty() {
            let (length, replacement) = replace_start(rest, word);
            cleaned.extend(replacement);
            rest = &rest[length..];
        }
        cleaned.resize(word.len(), b' ');
        word.copy_from_slice(cleaned);
    }
}

/// How many bytes to take from `rest`, which ends `word`, and what to put for them.
fn replace_start<'a>(rest: &'a [u8], word: &[u8]) -> (usize, &'a [u8]) {
    if !MARKUP_STARTS.contains(&rest[0]) {
        return (1, &rest[..1]);
    }
    let found = REPLACEMENTS.iter().find(|(old, _)| rest.starts_with(old.as_bytes()));
    let is_operator = matches!(word, b"**" | b"'**'" | b"\"**\"" | b"`**`");
    match (found, rest) {
        (Some((old, new)), _) => (old.len(), new.as_bytes()),
        (_, [b'\\', escaped, ..]) if b"<>_*[]|#-.(){}$".contains(escaped) => (2, &rest[1..2]),
        (_, [b'*', b'*', ..]) if !is_operator => (2, b""),
        _ => (1, &rest[..1]),
    }
}
