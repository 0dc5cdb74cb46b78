//! The steps of parsing one expression.

use super::machine::{Action, Cause, Machine, spelt};
use super::table::{Table, Terminal};
use super::{Fatal, reporting, scan};
use crate::diagnostics::wording::quote;
use crate::diagnostics::{Diagnostic, Kind, Report};
use crate::grammar::Layout;
use crate::grammar::grid::Grid;
use crate::source::{Source, Span};

/// The result of [`Table::parse`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Trace {
    /// The error that stopped the parser, if any.
    pub report: Report,
    /// The expression with parentheses around each inner operation, as in `a + (b * c)`.
    pub grouping: Option<String>,
    steps: Grid,
}

impl Trace {
    /// A row for each step, with the stack, the cell, the rest of the input and the action.
    pub fn render(&self, layout: Layout) -> String {
        if self.steps.rows.is_empty() { String::new() } else { self.steps.render(layout) }
    }
}

impl Table {
    /// Parses an expression of names, numbers, strings, parentheses and the table's operators.
    pub fn parse(&self, expression: &Source) -> Trace {
        let heading = ["Stack", "Cell", "Input", "Action"].map(String::from).into();
        let mut steps = Grid { heading, rows: Vec::new() };
        let (grouping, report) = reporting(expression, 1, |source, _| self.run(source, &mut steps));
        Trace { report, grouping, steps }
    }

    fn run(&self, source: &Source, steps: &mut Grid) -> Result<String, Fatal> {
        let (tokens, spans) = scan::tokens(self, source)?;
        let mut machine = Machine::new(self, &tokens);
        loop {
            let (top, next) = machine.cell();
            let relation = self.relation(top, next);
            let (stack, input) = (machine.stack(), spelt(&tokens[machine.shifted..]));
            let action = machine.step(relation);
            steps.rows.push(vec![stack, relation.sign().into(), input, describe(&action)]);
            match action {
                Action::Shift | Action::Reduce(_) => {}
                Action::Accept(grouping) => return Ok(grouping),
                Action::Reject(Cause::BlankCell) => {
                    return Err(self.blank_cell(top, next, spans[machine.shifted]).into());
                }
                Action::Reject(Cause::NoRule) => {
                    return Err(no_rule(&machine.handle(), spans[machine.shifted]).into());
                }
            }
        }
    }

    fn blank_cell(&self, top: Terminal, next: Terminal, span: Span) -> Diagnostic {
        let [row, column] = [top, next].map(|terminal| quote(self.name(terminal)));
        let title = match (top, next) {
            (_, Terminal::End) => "a `(` is not closed".into(),
            (Terminal::End, _) => "this `)` closes nothing".into(),
            _ if self.starts_operand(next) => "an operator is missing".into(),
            _ => format!("{row} and {column} cannot be chained"),
        };
        Diagnostic::new(Kind::MalformedExpression, title)
            .at(span, format!("the cell in row {row}, column {column} is blank"))
    }
}

fn no_rule(handle: &str, span: Span) -> Diagnostic {
    let label = match handle {
        "" => "the expression is empty".into(),
        _ => format!("no rule reduces {}, which ends before this", quote(handle)),
    };
    Diagnostic::new(Kind::MalformedExpression, "an operand is missing").at(span, label)
}

fn describe(action: &Action) -> String {
    match action {
        Action::Shift => "shift".into(),
        Action::Reduce(handle) => format!("reduce E -> {handle}"),
        Action::Accept(grouping) => format!("accept {grouping}"),
        Action::Reject(_) => "error".into(),
    }
}
