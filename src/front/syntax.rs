//! What the shared code has to know of a language besides its grammar.

use std::borrow::Cow;

use super::check::Alias;
use super::repair::Habit;
use super::token::{Token, TokenKind};
use super::word::{Entry, Role, Word};

pub struct Syntax {
    /// The language's name in messages.
    pub name: &'static str,
    pub words: &'static [Entry],
    /// What every program opens with, if anything.
    pub prologue: Option<&'static str>,
    pub blocks: Blocks,
    /// The closer that a condition follows, as one does `until`.
    pub closer_with_condition: Option<Word>,
    pub separator: Separator,
    /// The keyword that makes a definition of an assignment.
    pub definer: Option<Word>,
    /// What people bring along from other languages, and the parser fails on.
    pub habits: &'static [Habit],
    /// The names that they bring, and the checker fails on.
    pub aliases: &'static [Alias],
}

#[derive(Clone, Copy)]
pub enum Blocks {
    Braces { opener: Word, closer: Word },
    Keywords(&'static [BlockForm]),
}

/// A block that counts from its keyword.
#[derive(Clone, Copy)]
pub struct BlockForm {
    pub keyword: Word,
    /// What ends the header.
    pub opener: Option<Word>,
    pub closer: Word,
}

/// What the parser finds between two statements.
#[derive(Clone, Copy)]
pub enum Separator {
    /// Nothing that is not a part of one of them.
    None,
    /// This word, which does not follow the last statement of a block.
    Word(Word),
    /// A line break, unless the line ends in a word for which this holds.
    LineBreak { runs_on: fn(Word) -> bool },
}

impl Syntax {
    pub fn entry(&self, word: Word) -> &'static Entry {
        &self.words[word.index()]
    }

    pub fn spelling(&self, word: Word) -> &'static str {
        self.entry(word).spelling
    }

    pub fn spelt(&self, text: &str) -> Option<&'static Entry> {
        self.words.iter().find(|entry| entry.spelling == text)
    }

    /// The closer of the block that `token` starts, if it starts one.
    pub fn closer_of(&self, previous: Option<&Token>, token: &Token) -> Option<Word> {
        let word = token.word()?;
        match self.blocks {
            Blocks::Braces { opener, closer } => (word == opener).then_some(closer),
            // After a colon, the keyword of a function only names a type.
            Blocks::Keywords(_) if previous.is_some_and(|p| p.role() == Role::Colon) => None,
            Blocks::Keywords(forms) => Some(forms.iter().find(|f| f.keyword == word)?.closer),
        }
    }

    /// Whether no statement starts with the token, because it ends the list of them.
    pub fn ends_statements(&self, token: &Token) -> bool {
        let divides = token.role() == Role::Else && matches!(self.blocks, Blocks::Keywords(_));
        divides || token.role() == Role::Closer || token.is_end()
    }

    /// Whether the prologue opens a block, which is the whole program.
    pub fn is_one_block(&self) -> bool {
        self.prologue
            .and_then(|text| self.spelt(text))
            .is_some_and(|e| e.word.role == Role::Compound)
    }

    pub fn has_line_breaks(&self) -> bool {
        matches!(self.separator, Separator::LineBreak { .. })
    }

    /// The token that the parser has to see between two others, if a statement ends there. Go
    /// puts in its semicolons in the same way.
    pub fn line_break(&self, previous: &Token, next: &Token) -> Option<Token> {
        let Separator::LineBreak { runs_on } = self.separator else { return None };
        let ends = previous.kind != TokenKind::LineBreak && !previous.word().is_some_and(runs_on);
        let (kind, span) = (TokenKind::LineBreak, previous.span.after());
        (next.starts_line && ends).then_some(Token { kind, span, starts_line: false })
    }

    /// A file's tokens as the parser sees them.
    pub fn with_line_breaks<'a>(&self, tokens: &'a [Token]) -> Cow<'a, [Token]> {
        if !self.has_line_breaks() {
            return tokens.into();
        }
        let mut all: Vec<Token> = Vec::with_capacity(tokens.len() + tokens.len() / 4);
        for line in tokens.chunk_by(|_, next| !next.starts_line) {
            all.extend(all.last().and_then(|previous| self.line_break(previous, &line[0])));
            all.extend_from_slice(line);
        }
        all.into()
    }
}
