//! A program as lines and words, whatever its language.

use std::ops::Range;

/// A line that starts so belongs to the construct above it, though it is no deeper.
const CONTINUATIONS: [&[u8]; 7] = [b"}", b"else", b"elseif", b"end", b"endif", b"done", b"until"];

pub struct Text {
    pub bytes: Vec<u8>,
    /// Each with its line break.
    pub lines: Vec<Range<usize>>,
    pub words: Vec<Word>,
}

pub struct Word {
    pub range: Range<usize>,
    pub class: Class,
    pub line: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    /// Or a keyword.
    Name,
    Number,
    String,
    /// One character.
    Symbol,
}

/// Ranges of bytes that do not overlap, each with what takes its place.
pub type Edit = Vec<(Range<usize>, Vec<u8>)>;

impl Text {
    pub fn new(bytes: Vec<u8>) -> Self {
        let (mut lines, mut words, mut start) = (Vec::new(), Vec::new(), 0);
        for (line, text) in bytes.split_inclusive(|&byte| byte == b'\n').enumerate() {
            let mut at = 0;
            while at < text.len() {
                let (class, length) = first_word(&text[at..]);
                if !text[at].is_ascii_whitespace() {
                    words.push(Word { range: start + at..start + at + length, class, line });
                }
                at += length;
            }
            lines.push(start..start + text.len());
            start += text.len();
        }
        Self { bytes, lines, words }
    }

    /// Every edit that is taken lowers this, so shrinking ends.
    pub fn size(&self) -> impl Ord + use<> {
        let names = self.words.iter().filter(|word| word.class == Class::Name).count();
        (self.lines.len(), self.words.len(), names, self.bytes.len(), self.bytes.clone())
    }

    pub fn edited(&self, mut edit: Edit) -> Self {
        edit.sort_by_key(|(range, _)| range.start);
        let (mut bytes, mut done) = (Vec::new(), 0);
        for (range, replacement) in edit {
            bytes.extend_from_slice(&self.bytes[done..range.start.max(done)]);
            bytes.extend(replacement);
            done = range.end.max(done);
        }
        bytes.extend_from_slice(&self.bytes[done..]);
        Self::new(bytes)
    }

    pub fn spelling(&self, word: &Word) -> &[u8] {
        &self.bytes[word.range.clone()]
    }

    pub fn line(&self, line: usize) -> &[u8] {
        &self.bytes[self.lines[line].clone()]
    }

    /// Whether the word at `index` is spelt so.
    pub fn is(&self, index: usize, spelling: &[u8]) -> bool {
        self.words.get(index).is_some_and(|word| self.spelling(word) == spelling)
    }

    /// The bytes of some lines, of which there must be one.
    pub fn of_lines(&self, lines: Range<usize>) -> Range<usize> {
        self.lines[lines.start].start..self.lines[lines.end - 1].end
    }

    /// The bytes of some words, of which there must be one.
    pub fn of_words(&self, words: Range<usize>) -> Range<usize> {
        self.words[words.start].range.start..self.words[words.end - 1].range.end
    }

    pub fn words_of_line(&self, line: usize) -> Range<usize> {
        let [start, end] =
            [line, line + 1].map(|line| self.words.partition_point(|word| word.line < line));
        start..end
    }

    /// The words of the line that has the word at `index`.
    pub fn words_beside(&self, index: usize) -> Range<usize> {
        self.words_of_line(self.words[index].line)
    }

    /// The indices of the words that are spelt as `name`.
    pub fn uses<'a>(&'a self, name: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
        (0..self.words.len()).filter(move |&index| self.is(index, name))
    }

    /// Whether an assignment names a variable twice, which leaves its value to the compiler.
    pub fn assigns_twice(&self) -> bool {
        self.uses(b"=").any(|sign| {
            let start = self.words_beside(sign).start;
            let is_listed = |&index: &usize| self.is(index + 1, b",") || index + 1 == sign;
            let targets = (start..sign).filter(is_listed).filter(|&index| !self.is(index, b"_"));
            let mut seen = std::collections::HashSet::new();
            !targets.map(|index| self.spelling(&self.words[index])).all(|name| seen.insert(name))
        })
    }

    /// There is none for a blank line.
    pub fn indentation(&self, line: usize) -> Option<usize> {
        self.line(line).iter().position(|byte| !byte.is_ascii_whitespace())
    }

    /// A line with the deeper ones that follow, and with those that divide or close them.
    pub fn construct(&self, line: usize) -> Range<usize> {
        let Some(own) = self.indentation(line) else { return line..line + 1 };
        let is_outside = |&next: &usize| {
            let first = self.words_of_line(next).start;
            let continues = CONTINUATIONS.iter().any(|word| self.is(first, word));
            self.indentation(next).is_some_and(|depth| depth < own || depth == own && !continues)
        };
        line..(line + 1..self.lines.len()).find(is_outside).unwrap_or(self.lines.len())
    }

    /// The runs of deeper lines in the construct at `line`.
    pub fn blocks(&self, line: usize) -> Vec<Range<usize>> {
        let is_deeper = |other: usize| self.indentation(other) > self.indentation(line);
        let lines: Vec<_> = self.construct(line).collect();
        let runs = lines.chunk_by(|&a, &b| is_deeper(a) == is_deeper(b));
        runs.filter(|run| is_deeper(run[0])).map(|run| run[0]..run[0] + run.len()).collect()
    }

    /// The words of the operand that starts at `index`: a word, a call, or parentheses.
    pub fn operand(&self, index: usize) -> Option<Range<usize>> {
        let last = match self.words[index].class {
            Class::Symbol => self.closer(index)?,
            Class::Name => self.closer(index + 1).unwrap_or(index),
            Class::Number | Class::String => index,
        };
        Some(index..last + 1)
    }

    /// The index of the `)` that matches the word at `open`, if that is a `(`.
    pub fn closer(&self, open: usize) -> Option<usize> {
        self.is(open, b"(").then_some(())?;
        let mut depth = 0;
        (open..self.words.len()).find(|&index| {
            depth += i32::from(self.is(index, b"(")) - i32::from(self.is(index, b")"));
            depth == 0
        })
    }
}

fn first_word(text: &[u8]) -> (Class, usize) {
    let run = |is_part: fn(&u8) -> bool| text.iter().take_while(|byte| is_part(byte)).count();
    match text[0] {
        b'0'..=b'9' => {
            (Class::Number, run(|byte| byte.is_ascii_alphanumeric() || b"._".contains(byte)))
        }
        b'a'..=b'z' | b'A'..=b'Z' | b'_' => {
            (Class::Name, run(|byte| byte.is_ascii_alphanumeric() || *byte == b'_'))
        }
        b'"' => {
            let mut is_escaped = false;
            let closes = |&byte: &u8| {
                let is_end = byte == b'"' && !is_escaped;
                is_escaped = byte == b'\\' && !is_escaped;
                is_end
            };
            text[1..]
                .iter()
                .position(closes)
                .map_or((Class::Symbol, 1), |end| (Class::String, end + 2))
        }
        // The bytes of a character stay together.
        _ => (Class::Symbol, 1 + text[1..].iter().take_while(|&&byte| byte & 0xC0 == 0x80).count()),
    }
}
