//! The syntax errors that Go and C invite, each with a message of its own.

use super::word::Word::{self, *};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::check::mistakes::nested_function;
use crate::front::parse::{Expected, Site, foreign_syntax};
use crate::front::token::{Token, Word as _};

type Slip = fn(&Site<Word>) -> Option<Diagnostic>;

pub fn recognize(site: &Site<Word>) -> Option<Diagnostic> {
    let slips: [Slip; 10] = [
        prologue,
        |site| site.increment(),
        loop_header,
        assignment_in_condition,
        semicolon,
        type_first,
        misplaced_keyword,
        |site| site.wrong_keyword(),
        outside_function,
        one_line_block,
    ];
    slips.iter().find_map(|slip| slip(site))
}

/// The tokens of the mistake's line, with those of the lines that are joined to it.
fn line<'a>(site: &Site<'a, Word>) -> &'a [Token<Word>] {
    let (list, at) = (site.tokens.list, site.mistake.at);
    let start = list[..at].iter().rposition(Token::ends_line).map_or(0, |index| index + 1);
    let length = list[start..].iter().position(Token::ends_line).unwrap_or(0);
    &list[start..start + length]
}

fn line_starts_with(site: &Site<Word>, word: Word) -> bool {
    line(site).first().is_some_and(|first| first.is(word))
}

fn prologue(site: &Site<Word>) -> Option<Diagnostic> {
    (site.mistake.expected == Expected::Prologue).then(|| {
        let span = site.found().span;
        let error =
            Diagnostic::new(Kind::MissingPrologue, "a program must open with `package main`");
        let error = error.at(span, "expected `package main` here");
        if site.found().is(Func) { error.with_fix(span, "package main\n\nfunc") } else { error }
    })
}

/// `for x < 10 {`, `for {`, `for (…; …; …) {`, `for i = 0; …`.
fn loop_header(site: &Site<Word>) -> Option<Diagnostic> {
    let header = line(site);
    let [keyword, rest @ ..] = header else { return None };
    keyword.is(For).then_some(())?;
    let text = |token: &Token<Word>| site.tokens.source.slice(token.span);
    if let Some(range) = rest.iter().find(|token| text(token) == b"range") {
        return Some(foreign_syntax::<Word>(
            "`range`",
            range.span,
            "write `for i := 0; i < n; i = i + 1 {`",
        ));
    }
    if !rest.iter().any(|token| token.is(Semicolon) || token.is(Define)) {
        return Some(foreign_syntax::<Word>(
            "`for` without its two `;`",
            keyword.span,
            "write `for ; condition; {`",
        ));
    }
    if site.found().is(OpenParen) && site.previous().is(For) {
        return Some(site.foreign("parentheses around a `for` header", "leave them out"));
    }
    (site.found().is(Assign) && site.mistake.expected == Expected::Word(Define)).then(|| {
        site.foreign(
            "`=` at the start of a `for`",
            "define the variable with `:=`, or assign it before the loop",
        )
    })
}

fn assignment_in_condition(site: &Site<Word>) -> Option<Diagnostic> {
    let unit = site.mistake.unit;
    let is_loop_condition = site.tokens.before(unit).is(Semicolon)
        && site.mistake.expected == Expected::Word(Semicolon);
    let is_condition = site.tokens.get(unit).is(If) || is_loop_condition;
    site.assignment_in_condition().filter(|_| is_condition)
}

fn semicolon(site: &Site<Word>) -> Option<Diagnostic> {
    if site.found().is(Define) && site.tokens.get(site.mistake.unit).is(If) {
        return Some(
            site.foreign("statement in the header of an `if`", "put it on the line above"),
        );
    }
    (site.found().is(Semicolon) && site.mistake.expected == Expected::LineEnd).then(|| {
        let error = site.foreign("`;` after a statement", "a line break ends a statement");
        let is_last = site.tokens.get(site.mistake.at + 1).ends_line();
        if is_last { error.with_fix(site.span(), "") } else { error }
    })
}

/// `int x`, as a parameter, a definition or a function.
fn type_first(site: &Site<Word>) -> Option<Diagnostic> {
    let (tokens, at) = (site.tokens, site.mistake.at);
    let kind = site
        .found()
        .word()
        .filter(|word| word.is_type() && tokens.get(at + 1).is_name())?
        .spelling();
    let (name, span) = (tokens.text(at + 1), tokens.span(at..at + 2));
    let error = |advice: &str| foreign_syntax::<Word>("type before a name", span, advice);
    Some(match at == site.mistake.unit {
        true if tokens.get(at + 2).is(OpenParen) => {
            error(&format!("write `func {name}(…) ({kind})`"))
        }
        true => error(&format!("write `{name} := …`; the value gives the type")),
        false if line_starts_with(site, Func) => {
            error(&format!("write `{name} {kind}`")).with_fix(span, format!("{name} {kind}"))
        }
        false => return None,
    })
}

fn misplaced_keyword(site: &Site<Word>) -> Option<Diagnostic> {
    let (found, next) = (site.found(), site.tokens.get(site.mistake.at + 1));
    match (found.word()?, site.mistake.expected) {
        (Func, Expected::Statement) => Some(nested_function(found.span)),
        (Else, Expected::Statement) => Some(
            Diagnostic::new(Kind::UnexpectedToken, "this `else` belongs to no `if`")
                .at(found.span, "it must follow the `}` of an `if`"),
        ),
        (Int | Float64, Expected::Expression) if next.is(OpenParen) => {
            Some(foreign_syntax::<Word>(
                "type conversions",
                found.span,
                "call `int2float` or `float2int`",
            ))
        }
        (OpenBrace, Expected::Statement) => {
            Some(foreign_syntax::<Word>("blocks on their own", found.span, "leave the braces out"))
        }
        _ => None,
    }
}

fn outside_function(site: &Site<Word>) -> Option<Diagnostic> {
    (site.mistake.expected == Expected::Other("a function")).then_some(())?;
    let (found, line) = (site.found(), line(site));
    if found.is_name() && line.get(1)?.is(OpenParen) && line.last()?.is(OpenBrace) {
        let error = Diagnostic::new(Kind::UnexpectedToken, "a function starts with `func`");
        return Some(
            error
                .at(found.span, "expected `func` before this")
                .with_fix(crate::Span::at(found.span.start()), "func "),
        );
    }
    let is_statement = found.is_name() || matches!(found.word(), Some(If | For | Return));
    is_statement.then(|| {
        Diagnostic::new(Kind::OutsideFunction, "a statement cannot stand outside a function")
            .at(found.span, "only functions are defined at the top level")
    })
}

fn one_line_block(site: &Site<Word>) -> Option<Diagnostic> {
    (site.mistake.expected == Expected::LineEnd).then_some(())?;
    let title = match (site.previous().word(), site.found().word()) {
        (Some(OpenBrace), _) => "`{` must end its line",
        (_, Some(CloseBrace)) => "`}` must start its line",
        _ => return None,
    };
    Some(
        Diagnostic::new(Kind::MissingLineBreak, title)
            .at(site.span(), "break the line before this"),
    )
}
