//! Compares the blocks of a file with its indentation.
//!
//! A parser notices a lost or surplus `}` far from its cause. The indentation shows the cause: it
//! is where a line does not stand as deep as the blocks around it say. Such a line is only a
//! suspect. The trial decides, so a file that is valid may be indented in any way.

use std::ops::Range;

use crate::front::Context;
use crate::front::repair::trail::Trail;
use crate::front::token::{Token, TokenKind};
use crate::front::word::{Role, Word};

const MAX_SUSPECTS: usize = 5;
/// The most tokens of a suspect that are searched.
const MAX_TOKENS: usize = 60;

/// All numbers are indices of written tokens.
pub struct Layout {
    pub suspects: Vec<Suspect>,
    /// The blocks that are open at the failure, the outermost first.
    pub open: Vec<Block>,
}

/// A line that is out of place.
pub struct Suspect {
    /// From the start of the statement before the line, to the line's end.
    pub lines: Range<usize>,
    /// The first token of the line.
    pub line: usize,
    /// The innermost open block, if the line stands outside it.
    pub left: Option<Block>,
}

#[derive(Clone, Copy)]
pub struct Block {
    /// The token that the block counts from.
    pub start: usize,
    /// The first token on the line of its header.
    pub header: usize,
    pub closer: Word,
    pub indentation: usize,
    /// That of its first statement that starts a line.
    body: Option<usize>,
    /// How many suspects there were before it.
    suspects: usize,
}

struct Reader {
    layout: Layout,
    top_level: Option<usize>,
    /// The last line that starts with a statement or a closer, and its indentation.
    line: (usize, usize),
}

/// Reads the mended text up to the failure.
pub fn read(cx: &Context, trail: &Trail, failure: usize) -> Layout {
    let layout = Layout { suspects: Vec::new(), open: Vec::new() };
    let (mut reader, text) = (Reader { layout, top_level: None, line: (0, 0) }, &trail.text);
    let mut previous = None;
    for (index, token) in text.tokens[..trail.cut(failure + 1)].iter().enumerate() {
        let (at, is_closer) = (text.origin(index), token.role() == Role::Closer);
        let is_statement = trail.statement_at(at).is_some() && token.role() != Role::Else;
        if token.starts_line && (is_closer || is_statement) && !token.span.is_empty() {
            let rest =
                text.tokens[index + 1..].iter().take(MAX_TOKENS).take_while(|t| !t.starts_line);
            let line = at..text.origin(index + rest.count()) + 1;
            reader.line(line, cx.source.indentation(token.span.start()), is_closer);
        }
        if at == failure && !token.span.is_empty() && token.kind != TokenKind::LineBreak {
            break;
        }
        if is_closer {
            reader.close(token.starts_line, token.span.is_empty());
        } else if let Some(closer) = cx.syntax.closer_of(previous, token) {
            reader.open(
                at,
                closer,
                previous.is_some_and(|p| p.role() == Role::Else) && token.role() == Role::Compound,
            );
        }
        previous = Some(token);
    }
    reader.layout.suspects.truncate(MAX_SUSPECTS);
    reader.layout
}

impl Reader {
    fn line(&mut self, line: Range<usize>, width: usize, is_closer: bool) {
        let innermost = self.layout.open.last_mut();
        let left = innermost
            .as_deref()
            .copied()
            .filter(|block| width + usize::from(is_closer) <= block.indentation);
        let is_in_place = match innermost {
            Some(block) if is_closer => width == block.indentation,
            Some(block) => *block.body.get_or_insert(width) == width && width > block.indentation,
            None => *self.top_level.get_or_insert(width) == width && !is_closer,
        };
        if !is_in_place {
            let start = self.line.0.max(line.start.saturating_sub(MAX_TOKENS));
            self.layout.suspects.push(Suspect { lines: start..line.end, line: line.start, left });
        }
        self.line = (line.start, width);
    }

    /// After `else`, a keyword may have been meant to go on with the block around it.
    fn open(&mut self, start: usize, closer: Word, follows_else: bool) {
        if follows_else {
            self.layout.suspects.push(Suspect {
                lines: start - 1..start + 1,
                line: start,
                left: None,
            });
        }
        let ((header, indentation), suspects) = (self.line, self.layout.suspects.len());
        self.layout.open.push(Block { start, header, closer, indentation, body: None, suspects });
    }

    /// A closer that lines up with its header clears the lines between them.
    fn close(&mut self, starts_line: bool, is_inserted: bool) {
        if let Some(block) = self.layout.open.pop()
            && (is_inserted || starts_line && self.line.1 == block.indentation)
        {
            self.layout.suspects.truncate(block.suspects);
        }
    }
}

/// The blocks that `tokens` open, less those that they close.
pub fn balance<'a>(
    cx: &Context,
    mut previous: Option<&'a Token>,
    tokens: impl Iterator<Item = &'a Token>,
) -> isize {
    let tilt = |token: &'a Token| {
        let opens = cx.syntax.closer_of(previous.replace(token), token).is_some();
        isize::from(opens) - isize::from(token.role() == Role::Closer)
    };
    tokens.map(tilt).sum()
}
