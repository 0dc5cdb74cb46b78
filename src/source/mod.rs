//! Source files: their decoded bytes, spans into them, and line numbers.

mod decode;
mod lines;
mod span;
mod splice;

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use lines::Lines;
pub use lines::Position;
pub use span::Span;
pub use splice::splice;

/// A named file of program text. Cloning is cheap.
///
/// The text is kept as bytes, because a string literal may hold bytes that are not UTF-8.
#[derive(Clone, Debug)]
pub struct Source(Arc<File>);

#[derive(Debug)]
struct File {
    name: String,
    bytes: Vec<u8>,
    stored_size: usize,
    lines: OnceLock<Lines>,
}

impl Source {
    /// The size in bytes of the largest program that is compiled.
    pub const MAX_SIZE: usize = 32 << 20;

    /// The size in bytes of the largest IFJcode file that is loaded. Code is several times as
    /// long as the program that it came from.
    pub const MAX_CODE_SIZE: usize = 512 << 20;

    /// Decodes a file as it was saved: UTF-8 with or without a byte-order mark, or UTF-16 with
    /// one, and any line ending. `name` appears in reports.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        let mut bytes = bytes.into();
        let stored_size = bytes.len();
        // Anything longer is refused unread, and cutting it lets every offset fit a span.
        bytes.truncate(Self::MAX_CODE_SIZE);
        let bytes = decode::decode(bytes);
        Self(Arc::new(File { name: name.into(), bytes, stored_size, lines: OnceLock::new() }))
    }

    /// The name given to [`Source::new`].
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The decoded text, which every [`Span`] indexes.
    pub fn bytes(&self) -> &[u8] {
        &self.0.bytes
    }

    /// The line and column of a byte offset.
    pub fn position(&self, offset: usize) -> Position {
        self.lines().position(self.bytes(), offset)
    }

    /// The size of the file before decoding.
    pub(crate) fn stored_size(&self) -> usize {
        self.0.stored_size
    }

    pub(crate) fn slice(&self, span: Span) -> &[u8] {
        self.bytes().get(span.range()).unwrap_or_default()
    }

    pub(crate) fn text(&self, span: Span) -> Cow<'_, str> {
        String::from_utf8_lossy(self.slice(span))
    }

    /// The text of `extent`, with spans of it replaced. They are in order and do not overlap.
    pub(crate) fn edited<'a>(
        &self,
        extent: Span,
        edits: impl Iterator<Item = (Span, &'a str)>,
    ) -> Vec<u8> {
        let (mut text, mut done) = (Vec::with_capacity(extent.range().len()), extent.start());
        for (span, replacement) in edits {
            text.extend(self.slice(Span::new(done, span.start())));
            text.extend(replacement.as_bytes());
            done = span.end();
        }
        text.extend(self.slice(Span::new(done, extent.end())));
        text
    }

    pub(crate) fn whole(&self) -> Span {
        Span::new(0, self.bytes().len())
    }

    /// The number, from 1, of the line that holds `offset`.
    pub(crate) fn line_number(&self, offset: usize) -> usize {
        self.lines().number(offset)
    }

    /// The line with the given number, without its line break.
    pub(crate) fn line(&self, number: usize) -> Span {
        self.lines().span(number, self.bytes().len())
    }

    /// The line that holds `offset`, without its line break.
    pub(crate) fn line_at(&self, offset: usize) -> Span {
        self.line(self.line_number(offset))
    }

    /// The empty span after the last character that is not white space.
    pub(crate) fn end(&self) -> Span {
        Span::at(self.bytes().trim_ascii_end().len())
    }

    /// The width of the blanks that open the line holding `offset`, with tab stops of 4. Absurd
    /// widths are not measured to their end, so that asking often stays cheap.
    pub(crate) fn indentation(&self, offset: usize) -> usize {
        let line = self.slice(self.line_at(offset));
        let blanks = line.iter().take(1024).take_while(|byte| matches!(byte, b' ' | b'\t'));
        blanks.fold(0, |width, &byte| if byte == b'\t' { width / 4 * 4 + 4 } else { width + 1 })
    }

    fn lines(&self) -> &Lines {
        self.0.lines.get_or_init(|| Lines::new(self.bytes()))
    }
}

/// White space as C's `isspace` has it.
pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}
