//! Runs the grammar from the middle of a file.
//!
//! A statement that is complete does not matter to what follows it. Without those, the text
//! before any place is short: it is the *spine*, the headers of the blocks that are open there.
//! So a trial parses the spine and a stretch of tokens with the grammar of the whole file.

use std::ops::Range;

use super::draft::{Draft, Sentence};
use super::edit::Edit;
use crate::front::Context;
use crate::front::parse::{Failure, Level, Mark};
use crate::front::token::Token;

/// The least number of tokens that the scan takes on at a time.
const STRIDE: usize = 96;

/// The mended text as far as the scan has come, and what the parser has learnt of it.
pub struct Trail {
    pub text: Sentence,
    /// For each index of `text`, where the run of complete statements starts that ends there.
    run_starts: Vec<u32>,
    /// For each written token so far, whether a statement starts with it.
    starts: Vec<Option<Level>>,
    /// How many more tokens may be parsed. Time stays linear because this runs out.
    budget: usize,
}

/// Edits to try, over a range of written tokens that holds the first of them.
pub struct Trial<'a> {
    pub edits: smallvec::SmallVec<[&'a Edit; 2]>,
    pub stretch: Range<usize>,
}

#[derive(Clone, Copy)]
pub struct Outcome {
    /// The written token at which the parser fails, or [`Outcome::THROUGH`].
    pub reach: usize,
    /// Whether it has taken the first piece that was put in.
    pub took_piece: bool,
}

impl Outcome {
    pub const THROUGH: usize = usize::MAX;
}

impl Trail {
    pub fn new(cx: &Context, budget: usize) -> Self {
        Self { text: Sentence::new(cx.syntax), run_starts: vec![0], starts: Vec::new(), budget }
    }

    pub fn charge(&mut self, tokens: usize) {
        self.budget = self.budget.saturating_sub(tokens);
    }

    pub fn is_spent(&self) -> bool {
        self.budget == 0
    }

    pub fn statement_at(&self, written: usize) -> Option<Level> {
        *self.starts.get(written)?
    }

    /// The written tokens that start the statements around a place, the innermost first.
    pub fn statements_around(&self, written: usize) -> Vec<usize> {
        let before = self.spine(written).into_iter().map(|index| self.text.origin(index));
        let mut starts: Vec<_> = before.chain([written]).rev().collect();
        starts.retain(|&start| self.statement_at(start).is_some());
        starts.dedup();
        starts
    }

    /// Goes on from a place where the text has changed, to the next token at which the parser
    /// fails. There is none if the rest is valid, passes a limit, or is beyond the budget.
    pub fn next_failure(&mut self, cx: &Context, draft: &Draft, changed: usize) -> Option<usize> {
        let mut from = draft.boundary(changed.saturating_sub(LOOKAHEAD));
        self.starts.truncate(from);
        while from < draft.written.len() && !self.is_spent() {
            let (cut, mut indices) = (self.cut(from), self.spine(from));
            self.text.truncate(cut);
            self.run_starts.truncate(cut + 1);
            from = draft.weave(from..from + STRIDE.max(indices.len()), &[], &mut self.text);
            self.run_starts.extend(cut as u32 + 1..=self.text.len() as u32);
            self.starts.resize(from, None);

            indices.extend(cut..self.text.len());
            let tokens: Vec<Token> = indices.iter().map(|&index| self.text.tokens[index]).collect();
            let verdict = (cx.front_end.judge)(cx, &[&tokens]).pop()?;
            self.charge(tokens.len());
            verdict.marks.into_iter().for_each(|mark| self.learn(mark, &indices));
            match verdict.failure {
                Some(Failure::At(at)) => return Some(self.text.origin(indices[at])),
                Some(Failure::Limit(_)) => return None,
                None => {}
            }
        }
        None
    }

    fn learn(&mut self, mark: Mark, indices: &[usize]) {
        match mark {
            Mark::Start(at, level) => self.starts[self.text.origin(indices[at])] = Some(level),
            Mark::Complete(Range { start, end }) => {
                self.run_starts[indices[end - 1] + 1] = self.run_starts[indices[start]];
            }
        }
    }

    pub fn run(&mut self, cx: &Context, draft: &Draft, trials: &[Trial]) -> Vec<Outcome> {
        let mut all = Sentence::new(cx.syntax);
        let (mut sentence, mut spine) = (Sentence::new(cx.syntax), None);
        let mut parts = Vec::with_capacity(trials.len());
        for Trial { edits, stretch } in trials {
            let from = draft.boundary(stretch.start.saturating_sub(LOOKAHEAD));
            let length = match spine {
                Some((place, length)) if place == from => length,
                _ => {
                    sentence.truncate(0);
                    self.spine(from).into_iter().for_each(|at| sentence.copy(&self.text, at));
                    spine.insert((from, sentence.len())).1
                }
            };
            sentence.truncate(length);
            draft.weave(from..stretch.end, edits, &mut sentence);
            if self.budget < sentence.len() {
                self.budget = 0;
                break;
            }
            self.charge(sentence.len());
            parts.push(all.len()..all.len() + sentence.len());
            all.tokens.extend(&sentence.tokens);
            all.origins.extend(&sentence.origins);
        }
        let sentences: Vec<_> = parts.iter().map(|part| &all.tokens[part.clone()]).collect();
        let verdicts = (cx.front_end.judge)(cx, &sentences).into_iter().zip(parts).zip(trials);
        let mut outcomes: Vec<_> = verdicts
            .map(|((verdict, part), trial)| match verdict.failure {
                None => Outcome { reach: Outcome::THROUGH, took_piece: true },
                Some(Failure::Limit(_)) => Outcome { reach: 0, took_piece: false },
                Some(Failure::At(at)) => outcome(&all, part.start..part.start + at, trial.edits[0]),
            })
            .collect();
        outcomes.resize(trials.len(), Outcome { reach: 0, took_piece: false });
        outcomes
    }

    /// The index in `text` of the first token that stems from a written one, or from a later one.
    pub fn cut(&self, written: usize) -> usize {
        self.text.origins.partition_point(|&origin| (origin as usize) < written)
    }

    /// The indices in `text` of the spine before a written token.
    fn spine(&self, written: usize) -> Vec<usize> {
        let (mut at, mut spine) = (self.cut(written), Vec::new());
        while at > 0 {
            match self.run_starts[at] as usize {
                start if start < at => at = start,
                _ => {
                    at -= 1;
                    spine.push(at);
                }
            }
        }
        spine.reverse();
        spine
    }
}

/// A statement is known to be complete only from the tokens after it, so one that ends this close
/// to an edit is parsed again.
const LOOKAHEAD: usize = 2;

/// What it means that the parser has taken just these tokens of `all`.
fn outcome(all: &Sentence, taken: Range<usize>, edit: &Edit) -> Outcome {
    let reach = all.origin(taken.end);
    let is_piece = |token: &Token| {
        edit.pieces
            .first()
            .is_some_and(|p| (p.token.kind, p.token.span) == (token.kind, token.span))
    };
    let took_piece = reach > edit.range.start
        || all.tokens[taken].iter().rev().take(edit.pieces.len() + 1).any(is_piece);
    Outcome { reach, took_piece }
}
