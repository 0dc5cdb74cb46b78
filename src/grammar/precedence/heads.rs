//! The words that people put in the heads and the cells of a table.

use super::table::{Position, Relation, Table, Terminal};

const OPERANDS: &[&str] = &[
    "i",
    "id",
    "identifier",
    "term",
    "operand",
    "var",
    "val",
    "value",
    "lit",
    "literal",
    "const",
    "num",
    "number",
    "int",
    "integer",
    "float",
    "float64",
    "double",
    "str",
    "string",
    "bool",
    "nil",
];
const COMPARISONS: &[&str] = &["<", "<=", ">", ">=", "==", "!=", "~=", "<>"];
const PREFIX_MARKS: &[&str] = &["unary", "prefix", "un", "u"];
/// Longer text is prose, and is not searched for operators.
const MAX_HEAD: usize = 200;

/// What a head stands for.
#[derive(Default)]
pub struct Head {
    pub terminals: Vec<Terminal>,
    /// Whether a part of it means nothing.
    pub has_unknown: bool,
}

/// Reads a head such as `+`, `id`, `unary -`, `+ -` or `*,/`.
pub fn head(table: &Table, text: &str) -> Head {
    if text.len() > MAX_HEAD {
        return Head { terminals: Vec::new(), has_unknown: true };
    }
    if let Some(terminals) = word(table, text) {
        return Head { terminals, has_unknown: false };
    }
    let mut head = Head::default();
    let parts = text.split(|it: char| it.is_whitespace() || matches!(it, ',' | ';'));
    for part in parts.filter(|part| !part.is_empty()) {
        match word(table, part).or_else(|| slashed(table, part)).or_else(|| joined(table, part)) {
            Some(terminals) => head.terminals.extend(terminals),
            None => head.has_unknown = true,
        }
    }
    head.terminals.sort_unstable();
    head.terminals.dedup();
    head
}

fn word(table: &Table, text: &str) -> Option<Vec<Terminal>> {
    let named = |name: &str| table.terminals().find(|&terminal| table.name(terminal) == name);
    if let Some(terminal) = named(text) {
        return Some(vec![terminal]);
    }
    let text = text.to_lowercase();
    let terminal = match text.as_str() {
        "r" | "rel" | "relop" => {
            let comparisons: Vec<_> = COMPARISONS.iter().filter_map(|name| named(name)).collect();
            return (!comparisons.is_empty()).then_some(comparisons);
        }
        "−" | "–" => named("-"),
        "≤" => named("<="),
        "≥" => named(">="),
        "≠" => ["!=", "~=", "<>"].into_iter().find_map(named),
        text if OPERANDS.contains(&text) => Some(Terminal::Operand),
        text => named(text).or_else(|| marked_prefix(table, text)),
    };
    terminal.map(|terminal| vec![terminal])
}

/// As in `-u`, `unary -` and `- (unary)`.
fn marked_prefix(table: &Table, text: &str) -> Option<Terminal> {
    let text = text.replace([' ', '(', ')', '_'], "");
    let unmarked = |mark: &&str| text.strip_prefix(mark).or_else(|| text.strip_suffix(mark));
    let spelling = PREFIX_MARKS.iter().find_map(unmarked)?;
    let is_prefix = |&it: &Terminal| table.position(it) == Some(Position::Before);
    table.terminals().filter(is_prefix).find(|&it| table.spelling(it) == spelling)
}

/// As in `+/-`.
fn slashed(table: &Table, text: &str) -> Option<Vec<Terminal>> {
    let parts: Option<Vec<_>> = text.split('/').map(|part| word(table, part)).collect();
    parts.map(|parts| parts.concat())
}

/// As in `+-` and `*/`. A sign twice, as in `//`, is another operator and no group.
fn joined(table: &Table, mut text: &str) -> Option<Vec<Terminal>> {
    let mut terminals = Vec::new();
    while !text.is_empty() {
        let operators = (0..table.operators.len()).map(Terminal::Operator);
        let fitting = operators.filter(|it| text.starts_with(table.name(*it)));
        let next = fitting.max_by_key(|&it| table.name(it).len())?;
        if terminals.contains(&next) {
            return None;
        }
        terminals.push(next);
        text = &text[table.name(next).len()..];
    }
    Some(terminals)
}

/// Reads a cell. `E` is left out, as some mean "equal" by it and some "error".
pub fn relation(text: &str) -> Option<Relation> {
    match text.to_lowercase().as_str() {
        "<" | "<." | "<·" | "⋖" | "s" | "shift" => Some(Relation::Less),
        ">" | ".>" | "·>" | "⋗" | "r" | "reduce" => Some(Relation::Greater),
        "=" | "≐" | "eq" | "equal" => Some(Relation::Equal),
        "" | "x" | "×" | "-" | "−" | "–" | "—" | "_" | "." | "err" | "error" | "chyba" => {
            Some(Relation::Blank)
        }
        _ => None,
    }
}
