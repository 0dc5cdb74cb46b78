//! A short expression that shows what is wrong with a cell.

use super::machine::{Action, Machine, Token, spelt};
use super::table::{Position, Relation, Table, Terminal};

/// Says what becomes of an expression if this one cell of the table holds `written`.
pub fn misparse(table: &Table, cell: (Terminal, Terminal), written: Relation) -> String {
    let tokens = tokens(table, &reaching(table, cell));
    let right = |(top, next)| table.relation(top, next);
    let wrong = |at| if at == cell { written } else { right(at) };
    let expression = spelt(&tokens);
    match (grouping(table, &tokens, right), grouping(table, &tokens, wrong)) {
        (Some(right), Some(wrong)) => {
            format!("`{expression}` would be read as `{wrong}`, not as `{right}`")
        }
        (Some(_), None) => format!("`{expression}` would be rejected, but is valid"),
        (None, Some(wrong)) => {
            format!("`{expression}` would be read as `{wrong}`, but is an error")
        }
        (None, None) => {
            format!("`{expression}` would pass this cell, and fail only where no rule fits")
        }
    }
}

/// The shortest terminals that lead the parser to a cell. They are valid unless it is blank.
fn reaching(table: &Table, (top, next): (Terminal, Terminal)) -> Vec<Terminal> {
    use Terminal::*;
    let mut terminals = match top {
        End => vec![],
        Close => vec![Open, Operand, Close],
        _ if table.starts_operand(top) => vec![top],
        _ => vec![Operand, top],
    };
    if !table.ends_operand(top) && !table.starts_operand(next) {
        terminals.push(Operand);
    }
    match next {
        End => {}
        Open => terminals.extend([Open, Operand, Close]),
        _ if table.ends_operand(next) => terminals.push(next),
        _ => terminals.extend([next, Operand]),
    }
    match (top, next) {
        (Open, Close | End) | (End, _) => {}
        (Open, _) => terminals.push(Close),
        (_, Close) => terminals.insert(0, Open),
        _ => {}
    }
    terminals
}

fn tokens(table: &Table, terminals: &[Terminal]) -> Vec<Token> {
    let mut names = 'a'..='z';
    let token = |(index, &terminal): (usize, &Terminal)| {
        let is_after_operand = terminals[..index].last().is_some_and(|&it| table.ends_operand(it));
        let text = match table.position(terminal) {
            // Spelt `-`, it would be taken for the binary operator.
            Some(Position::Before) if is_after_operand => table.name(terminal).into(),
            None if terminal == Terminal::Operand => names.next().into_iter().collect(),
            _ => table.spelling(terminal).into(),
        };
        Token { terminal, text }
    };
    terminals.iter().enumerate().map(token).collect()
}

fn grouping(
    table: &Table,
    tokens: &[Token],
    relation: impl Fn((Terminal, Terminal)) -> Relation,
) -> Option<String> {
    let mut machine = Machine::new(table, tokens);
    loop {
        match machine.step(relation(machine.cell())) {
            Action::Shift | Action::Reduce(_) => {}
            Action::Accept(grouping) => return Some(grouping),
            Action::Reject(_) => return None,
        }
    }
}
