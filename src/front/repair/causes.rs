//! Mistakes that parse, and show only as errors in other places. Each guess is an edit; if the
//! checker bears it out, one error stands for all that the edit removes.

use rustc_hash::FxHashMap;

use super::edit::{Candidate, Edit, Piece, Side, Slip};
use crate::diagnostics::suggest;
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Fix, Kind};
use crate::front::Context;
use crate::front::check::Clues;
use crate::front::token::{Hole, Token, TokenKind};
use crate::front::word::Role;
use crate::ir::Symbol;
use crate::source::Span;

/// How many definitions are tried under each undefined name.
const MAX_DEFINITIONS: usize = 3;

pub struct Cause {
    pub candidate: Candidate,
    /// By how many the errors have to fall. The cause itself then counts as one again.
    least_gain: usize,
}

/// A name that is used, but means nothing.
pub struct Wanted {
    pub symbol: Symbol,
    /// The first error about it, and their number.
    pub error: Diagnostic,
    pub count: usize,
}

impl Cause {
    fn new(error: Diagnostic, edit: Edit, least_gain: usize) -> Self {
        Self { candidate: Candidate::new(Slip::Cause(Box::new(error)), 0, edit), least_gain }
    }

    pub fn is_borne_out(&self, before: &Clues, after: &Clues) -> bool {
        let Slip::Cause(own) = &self.candidate.slip else { return false };
        let remains = after.errors.iter().any(|e| (e.kind(), e.span()) == (own.kind(), own.span()));
        !remains && after.error_count + self.least_gain <= before.error_count
    }
}

/// The likeliest first.
pub fn all(cx: &mut Context, written: &[Token], clues: &Clues) -> Vec<Cause> {
    let wanted = wanted_names(cx, clues);
    let names = if wanted.is_empty() { Default::default() } else { Names::of(written) };
    let mut causes: Vec<_> = wanted
        .iter()
        .flat_map(|name| misspelt_definitions(cx, written, clues, &names, name))
        .collect();
    causes.extend(clues.errors.iter().filter_map(|error| unfinished_line(cx, written, error)));
    if clues.error_count > 1 {
        causes.extend(clues.errors.iter().filter_map(|error| own_fix(cx, written, error)));
        causes.extend(missing_keyword(cx, written, &clues.errors[0]));
        causes.extend(wanted.iter().flat_map(|name| other_definitions(cx, written, clues, name)));
    }
    causes
}

pub fn wanted_names(cx: &Context, clues: &Clues) -> Vec<Wanted> {
    let mut wanted: Vec<Wanted> = Vec::new();
    for error in &clues.errors {
        let symbol = match error.kind() {
            Kind::UndefinedVariable
            | Kind::UndefinedFunction
            | Kind::NotAVariable
            | Kind::MissingDefinition
            | Kind::ArgumentLabel => cx.ir.names.get(cx.source.text(error.span())),
            Kind::MissingMain => cx.ir.names.get("main"),
            _ => None,
        };
        match (wanted.iter_mut().find(|name| Some(name.symbol) == symbol), symbol) {
            (Some(name), _) => name.count += 1,
            (None, Some(symbol)) => wanted.push(Wanted { symbol, error: error.clone(), count: 1 }),
            (None, None) => {}
        }
    }
    wanted
}

/// How often each name stands in the file, and the tokens of those that stand once.
#[derive(Default)]
struct Names {
    counts: FxHashMap<Symbol, usize>,
    lonely: Vec<usize>,
}

impl Names {
    fn of(written: &[Token]) -> Self {
        let mut counts = FxHashMap::default();
        written
            .iter()
            .filter_map(Token::symbol)
            .for_each(|name| *counts.entry(name).or_default() += 1);
        let is_lonely =
            |&index: &usize| written[index].symbol().is_some_and(|name| counts[&name] == 1);
        Self { lonely: (0..written.len()).filter(is_lonely).collect(), counts }
    }
}

/// A definition that nothing uses, with a name near the one that is wanted.
fn misspelt_definitions(
    cx: &Context,
    written: &[Token],
    clues: &Clues,
    names: &Names,
    wanted: &Wanted,
) -> Vec<Cause> {
    let meant = cx.ir.name(wanted.symbol);
    let uses = names.counts.get(&wanted.symbol).copied().unwrap_or(0);
    let is_misspelt = |&index: &usize| {
        let Some(typed) = written[index].symbol().map(|name| cx.ir.name(name)) else {
            return false;
        };
        // Which of two spellings is the slip? A name is rarely mistyped thrice in the same way.
        suggest::distance(typed, meant).is_some()
            && match (suggest::is_typing_slip(typed, meant), suggest::is_typing_slip(meant, typed))
            {
                _ if uses > 2 || wanted.error.edits().is_empty() => true,
                (definition, usage) => uses == 2 && (definition || !usage) || definition && !usage,
            }
    };
    let is_use = |span| {
        clues.errors.iter().any(|e| {
            e.span() == span
                && matches!(e.kind(), Kind::UndefinedVariable | Kind::UndefinedFunction)
        })
    };
    let unread = clues.unread.iter().filter_map(|&span| index_of(written, span));
    let mut places: Vec<_> =
        unread.chain(names.lonely.iter().copied()).filter(is_misspelt).collect();
    places.retain(|&index| !is_use(written[index].span));
    places.sort_by_key(|&index| written[index].span.start().abs_diff(wanted.error.span().start()));
    places.dedup();
    places
        .into_iter()
        .take(MAX_DEFINITIONS)
        .map(|index| renamed(cx, written, index, wanted, 0))
        .collect()
}

/// A definition that nothing reads or that is one too many, whatever its name.
fn other_definitions(
    cx: &Context,
    written: &[Token],
    clues: &Clues,
    wanted: &Wanted,
) -> Vec<Cause> {
    let repeated = clues.errors.iter().filter(|error| {
        matches!(
            error.kind(),
            Kind::RedefinedVariable
                | Kind::RedefinedFunction
                | Kind::NameOfFunction
                | Kind::ParameterName
        )
    });
    let repeated = repeated.flat_map(|error| error.labels().iter().map(|label| label.span));
    let unread = clues.unread.iter().copied().filter(|&span| span < wanted.error.span());
    let mut places: Vec<_> = repeated.chain(unread).collect();
    places.sort_by_key(|span| span.start().abs_diff(wanted.error.span().start()));
    let places = places.into_iter().filter_map(|span| index_of(written, span));
    // Advice means that the use has a likelier explanation.
    let places = places.filter(|_| {
        wanted.error.help().is_none() && wanted.error.kind() != Kind::MissingDefinition
    });
    places.take(MAX_DEFINITIONS).map(|index| renamed(cx, written, index, wanted, 2)).collect()
}

fn renamed(
    cx: &Context,
    written: &[Token],
    index: usize,
    wanted: &Wanted,
    least_gain: usize,
) -> Cause {
    let (meant, span) = (cx.ir.name(wanted.symbol), written[index].span);
    let error = (wanted.error.clone().without_advice())
        .at(span, format!("{} was probably meant here", quote(meant)))
        .with_help(format!("rename {} to {}", quote(&cx.written(span)), quote(meant)));
    let piece = Piece::new(TokenKind::Name(wanted.symbol), Some(meant.to_owned().into()));
    Cause::new(error, Edit::replace(written, index..index + 1, [piece]), least_gain)
}

/// The fix of an error, which may remove others too.
fn own_fix(cx: &mut Context, written: &[Token], error: &Diagnostic) -> Option<Cause> {
    let Fix { span, replacement } = error.fix()?;
    let start = written.partition_point(|token| token.span.start() < span.start());
    let end =
        written.partition_point(|token| token.span.start() < span.end()).min(written.len() - 1);
    let pieces = Piece::lexed(cx, replacement)?;
    let edit = match start < end {
        true => Edit::replace(written, start..end, pieces),
        false => Edit::insert(written, end, Side::AfterPrevious, pieces),
    };
    Some(Cause::new(error.clone(), edit, 2))
}

/// An assignment that was meant to define its variable.
fn missing_keyword(cx: &Context, written: &[Token], error: &Diagnostic) -> Option<Cause> {
    let index = index_of(written, error.span())?;
    let keyword = cx.syntax.entry(cx.syntax.definer?);
    (written[index].starts_line && written[index + 1].role() == Role::Assign).then_some(())?;
    let help = format!("to define a new variable, write `{}` before it", keyword.spelling);
    let edit = Edit::insert(written, index, Side::BeforeNext, [Piece::word(keyword)]);
    Some(Cause::new(error.clone().without_advice().with_help(help), edit, 2))
}

/// A line that ends in an operator, and so has taken the next statement for its operand.
fn unfinished_line(cx: &Context, written: &[Token], error: &Diagnostic) -> Option<Cause> {
    let place = written.partition_point(|token| token.span.end() < error.span().start());
    let is_break = |&index: &usize| written[index].starts_line;
    let own = (1..=place.min(written.len() - 1)).rev().take(80).find(is_break);
    let next = (place + 1..written.len()).take(80).find(is_break);
    let indentation = |index: usize| cx.source.indentation(written[index].span.start());
    let is_open =
        |token: &Token| matches!(token.role(), Role::Operator | Role::Assign | Role::Comma);
    let runs_on =
        |&line: &usize| is_open(&written[line - 1]) && indentation(line) <= indentation(line - 1);
    let line = own.into_iter().chain(next).find(runs_on)?;

    let is_glued = |&index: &usize| {
        is_open(&written[index]) && written[index].span.end() == written[index + 1].span.start()
    };
    let first = (0..line - 1).rev().take(2).take_while(is_glued).last().unwrap_or(line - 1);
    let span = written[first].span.to(written[line - 1].span);
    let error = (error.clone().without_advice())
        .at(
            span,
            format!(
                "this line ends in {}, so the next one was read as a part of it",
                quote(&cx.written(span))
            ),
        )
        .with_help("finish the line");
    Some(Cause::new(
        error,
        Edit::insert(written, line, Side::AfterPrevious, [Piece::hole(Hole::Value)]),
        1,
    ))
}

fn index_of(written: &[Token], span: Span) -> Option<usize> {
    written
        .binary_search_by_key(&span, |token| token.span)
        .ok()
        .filter(|&index| written[index].is_name())
}
