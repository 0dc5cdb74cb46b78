//! String literals: on one line or on several, and with holes for values.
//!
//! `"a\(x)b"` becomes the tokens `"a`, `\(`, `x`, `)` and `b"`. A hole may hold further strings,
//! so the open ones are kept on a stack, which no depth can overflow.

use chumsky::input::InputRef;
use chumsky::prelude::*;

use super::word::{CLOSE_PAREN, OPEN_HOLE};
use crate::diagnostics::{Diagnostic, Kind};
use crate::front::lex::{self, Extra, Lexeme, Lexer, Rule};
use crate::front::token::TokenKind;
use crate::ir::Constant;
use crate::source::Span;

const QUOTES: &[u8] = b"\"\"\"";

#[derive(Clone, Copy)]
enum Form {
    OneLine,
    /// `indent` stands before the closing quotes, and so after the text and its last line break.
    Lines {
        indent: Span,
    },
}

struct Hole {
    form: Form,
    opener: Span,
    open_parentheses: usize,
    /// The hole has to close before this.
    line_end: usize,
}

/// How a piece of text ends, with the offset after that.
enum Ending {
    Quote(usize),
    Hole(usize, Form),
    /// The literal is beyond repair, and this is why.
    Broken(usize, Option<Diagnostic>),
}

/// A whole literal, at its opening quote. `code` is the rule for the tokens in its holes.
pub fn string<'a>(code: impl Rule<'a, Lexeme>) -> impl Rule<'a, Lexeme> {
    custom(move |input: &mut InputRef<'a, '_, &'a [u8], Extra<'a>>| {
        let (start, first_token) = (*input.cursor().inner(), input.state().tokens.len());
        let (text, mut holes) = (input.full_slice(), Vec::<Hole>::new());
        loop {
            let at = *input.cursor().inner();
            let ending = match holes.last_mut() {
                Some(hole) if at >= hole.line_end => holes[0].unclosed(at),
                Some(&mut Hole { form, open_parentheses: 0, .. }) if text[at] == b')' => {
                    holes.pop();
                    input.state().add(TokenKind::Word(CLOSE_PAREN), Span::new(at, at + 1));
                    input.state().piece(text, at + 1, at + 1, form)
                }
                Some(hole) if text[at] != b'"' => {
                    hole.open_parentheses += usize::from(text[at] == b'(');
                    hole.open_parentheses -= usize::from(text[at] == b')');
                    let (kind, end) = (input.parse(&code)?, *input.cursor().inner());
                    kind.inspect(|&kind| input.state().add(kind, Span::new(at, end)));
                    continue;
                }
                _ => input.state().opening(text, at),
            };
            let (Ending::Quote(end) | Ending::Hole(end, _) | Ending::Broken(end, _)) = ending;
            (at..end).for_each(|_| input.skip());
            let lexer: &mut Lexer = input.state();
            match ending {
                Ending::Quote(_) if holes.is_empty() => return Ok(None),
                Ending::Quote(_) => {}
                Ending::Hole(_, form) => holes.push(lexer.hole(end, form)),
                Ending::Broken(_, error) => {
                    lexer.retract(first_token);
                    return Ok(Some(match error {
                        Some(error) => lexer.invalid(error),
                        None => lexer.unclosed_string(Span::new(start, end)),
                    }));
                }
            }
        }
    })
}

impl Hole {
    /// Gives up the literal around the hole, which is still open at `at`. On one line it is most
    /// likely a quote that is wrong.
    fn unclosed(&self, at: usize) -> Ending {
        let Form::Lines { indent } = self.form else { return Ending::Broken(at, None) };
        let error =
            Diagnostic::new(Kind::UnclosedString, "a value in a string must end on its line");
        Ending::Broken(
            at.max(indent.end() + QUOTES.len()),
            Some(error.at(self.opener, "the line ends before the `)` of this")),
        )
    }
}

impl Lexer<'_> {
    /// Opens the hole whose `\(` ends at `end`.
    fn hole(&mut self, end: usize, form: Form) -> Hole {
        let kind = self.symbol(OPEN_HOLE, Span::new(end - 2, end));
        self.add(kind, Span::new(end - 2, end));
        let line_end = self.cx.source.line_at(end).end();
        Hole { form, opener: Span::new(end - 2, end), open_parentheses: 0, line_end }
    }

    /// Reads the first piece of the literal that starts at `start`.
    fn opening(&mut self, text: &[u8], start: usize) -> Ending {
        if !text[start..].starts_with(QUOTES) {
            return self.piece(text, start, start + 1, Form::OneLine);
        }
        let (opener, after) = (Span::new(start, start + 3), start + 3);
        let Some(closer) = find_unescaped(text, after, |rest| rest.starts_with(QUOTES)) else {
            self.cx.is_cut_short = true;
            let error = Diagnostic::new(Kind::UnclosedString, "this string is never closed");
            return Ending::Broken(text.len(), Some(error.at(opener, "needs a matching `\"\"\"`")));
        };
        let blanks = text[..closer].iter().rev().take_while(|&&byte| is_blank(byte)).count();
        let indent = Span::new(closer - blanks, closer);
        let error = if text[after] != b'\n' {
            layout(
                "the opening `\"\"\"` must end its line",
                opener,
                "the text starts on the next line",
            )
        } else if text[indent.start() - 1] != b'\n' {
            let place = Span::new(closer, closer + 3);
            layout(
                "the closing `\"\"\"` must start its line",
                place,
                "only blanks may stand before this",
            )
        } else {
            return self.piece(text, start, after, Form::Lines { indent });
        };
        Ending::Broken(closer + 3, Some(error))
    }

    /// Adds the literal for the text from `at` to the next hole or to the closing quotes. Its
    /// token begins at `start`.
    fn piece(&mut self, text: &[u8], start: usize, at: usize, form: Form) -> Ending {
        let mut bytes = Vec::new();
        let ending = match form {
            Form::OneLine => self.rest_of_line(text, at, &mut bytes),
            Form::Lines { indent } => self.lines(text, at, (indent, at > start), &mut bytes),
        };
        if let Ending::Quote(end) | Ending::Hole(end, _) = ending {
            let opener = if matches!(ending, Ending::Hole(..)) { 2 } else { 0 };
            let literal = self.literal(Constant::String(bytes.into()));
            self.add(literal, Span::new(start, end - opener));
        }
        ending
    }

    fn rest_of_line(&mut self, text: &[u8], at: usize, bytes: &mut Vec<u8>) -> Ending {
        let stops = |rest: &[u8]| matches!(rest, [b'"' | b'\n', ..] | [b'\\', b'(' | b'\n', ..]);
        let stop = find_unescaped(text, at, stops).unwrap_or(text.len());
        let ending = match text[stop..] {
            [b'"', ..] => Ending::Quote(stop + 1),
            [b'\\', b'(', ..] => Ending::Hole(stop + 2, Form::OneLine),
            _ => return Ending::Broken(stop + usize::from(text[stop..].starts_with(b"\\")), None),
        };
        self.unescape(&text[at..stop], at, escape, |byte| byte >= b' ', bytes);
        ending
    }

    /// The first piece starts at the line break after the opening quotes, which is not text.
    fn lines(
        &mut self,
        text: &[u8],
        mut at: usize,
        (indent, is_first): (Span, bool),
        bytes: &mut Vec<u8>,
    ) -> Ending {
        let (last_break, mut is_joined) = (indent.start() - 1, is_first);
        loop {
            let stops =
                |rest: &[u8]| matches!(rest, [b'\n', ..] | [b'\\', b'(', ..]) || joins_lines(rest);
            let stop = find_unescaped(text, at, stops).unwrap_or(last_break);
            self.unescape(&text[at..stop], at, escape, |byte| byte >= b' ' || byte == b'\t', bytes);
            if text[stop..].starts_with(b"\\(") {
                return Ending::Hole(stop + 2, Form::Lines { indent });
            }
            let line_break = stop + text[stop..].iter().take_while(|&&byte| byte != b'\n').count();
            if line_break >= last_break {
                if line_break > stop {
                    let place = Span::new(stop, stop + 1);
                    self.report(layout(
                        "the last line cannot end in `\\`",
                        place,
                        "there is no line to join",
                    ));
                }
                return Ending::Quote(indent.end() + QUOTES.len());
            }
            bytes.extend((!std::mem::take(&mut is_joined) && line_break == stop).then_some(b'\n'));
            at = self.after_indent(text, line_break + 1, indent);
        }
    }

    fn after_indent(&mut self, text: &[u8], line: usize, indent: Span) -> usize {
        let wanted = &text[indent.start()..indent.end()];
        if text[line..].starts_with(wanted) {
            return line + wanted.len();
        }
        if text[line] != b'\n' {
            let title = "this line is indented less than its string";
            let error = layout(title, Span::at(line), "it must start with the same blanks");
            self.report(error.at(indent, "as the closing quotes"));
        }
        line
    }
}

/// The first offset from `at` on where `test` holds, outside the second byte of an escape.
fn find_unescaped(text: &[u8], mut at: usize, test: impl Fn(&[u8]) -> bool) -> Option<usize> {
    while !test(text.get(at..).filter(|rest| !rest.is_empty())?) {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    Some(at)
}

/// A backslash with nothing but blanks after it on its line.
fn joins_lines(text: &[u8]) -> bool {
    text[0] == b'\\' && text[1..].iter().find(|&&byte| !is_blank(byte)) == Some(&b'\n')
}

fn is_blank(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

fn layout(title: &str, span: Span, label: &str) -> Diagnostic {
    Diagnostic::new(Kind::MultilineLayout, title).at(span, label)
}

fn escape(text: &[u8]) -> Result<(u8, usize), &'static str> {
    match text {
        _ if let Some(common) = lex::common_escape(text) => Ok(common),
        [b'r', ..] => Ok((b'\r', 1)),
        [b'0', ..] => Ok((0, 1)),
        [b'\'', ..] => Ok((b'\'', 1)),
        [b'u', rest @ ..] => {
            code_point(rest).ok_or("`\\u` takes 1 to 8 hexadecimal digits in braces")
        }
        _ => Err(r#"the escapes are `\n`, `\r`, `\t`, `\0`, `\"`, `\'`, `\\` and `\u{…}`"#),
    }
}

/// A string holds bytes, so only the low eight bits count.
fn code_point(text: &[u8]) -> Option<(u8, usize)> {
    let digits = text.strip_prefix(b"{")?;
    let count = digits.iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
    let value = u32::from_str_radix(str::from_utf8(&digits[..count]).ok()?, 16).ok()?;
    (count <= 8 && digits.get(count) == Some(&b'}')).then_some((value as u8, count + 3))
}
