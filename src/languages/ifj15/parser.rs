//! The grammar, with all extensions. The checker rejects what is off.

use chumsky::prelude::*;

use super::tree::{Simple, *};
use super::word::*;
use crate::front::Name;
use crate::front::levels::levels;
use crate::front::parse::expr::*;
use crate::front::parse::{self, *};
use crate::front::tree::{ExprId, ExprKind, If, Loop, NoOwnExpr, Spanned};
use crate::front::word::Word;
use crate::ir::BinaryOp::{self, *};

/// A rule of this grammar that yields an `O`.
pub trait Rule<'a, O>: parse::Rule<'a, NoOwnExpr, O> {}
impl<'a, O, P: parse::Rule<'a, NoOwnExpr, O>> Rule<'a, O> for P {}

/// program = { header ( ";" | block ) }
/// header  = type id "(" [ type id { "," type id } ] ")"
pub fn program<'a>() -> impl Rule<'a, Vec<Item>> {
    let result = kind().map(|kind| (None, kind)).map_with(field).map(|only| vec![only]);
    let parameter = kind().then(name()).map(|(kind, name)| (Some(name), kind)).map_with(field);
    let header = group((result.map_with(spanned), name(), list(parameter)))
        .map(|(results, name, parameters)| Header::new((name, parameters, results)));
    let body = braced(statements(statement())).map(Some).or(just(SEMICOLON).map(|_| None));
    let item = header.map_with(spanned).then(body).map(|(header, body)| match body {
        Some(body) => Item::Function(Function { header, body }),
        None => Item::Declaration(header),
    });
    statements(item.recover_with(skipping(Item::Skipped)))
}

/// type = "int" | "double" | "string"
fn kind<'a>() -> impl Rule<'a, Option<Type>> {
    type_in(&[(INT, Type::Int), (DOUBLE, Type::Double), (STRING, Type::String)])
}

/// statement = simple ";" | block | if | while | do | for
/// body      = statement
fn statement<'a>() -> impl Rule<'a, Stmt> {
    let statement = recursive(|statement| {
        let recovering = statement.clone().recover_with(skipping(Stmt::Skipped));
        let (expr, block) = (expression(), braced(nested(Depth::Blocks, statements(recovering))));
        let unbraced = just(OPEN_BRACE).not().ignore_then(nested(Depth::Blocks, statement));
        let body = block.clone().or(unbraced.map_with(|only, e| Block {
            statements: vec![Stmt::Unbraced(Box::new(only))],
            end: span_of(e),
        }));
        choice((
            simple(expr.clone()).then_ignore(just(SEMICOLON)).map_with(spanned).map(Stmt::Simple),
            block.map_with(spanned).map(Stmt::Block),
            conditional(expr.clone(), body.clone().boxed()),
            loops(expr, body.boxed()),
        ))
    });
    statement.recover_with(skipping(Stmt::Skipped))
}

/// block = "{" { statement } "}"
fn braced<'a>(statements: impl Rule<'a, Vec<Stmt>>) -> impl Rule<'a, Block> {
    let closer = just(CLOSE_BRACE).ignored().recover_with(unclosed());
    statements.map_with(block).delimited_by(just(OPEN_BRACE), closer).boxed()
}

/// simple = definition | assign | "return" expr | "cin" ">>" id { … } | "cout" "<<" term { … }
fn simple<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let term = name().map(|name| ExprKind::Variable(name.symbol)).or(value()).map_with(node);
    let targets = just(GET).ignore_then(name()).repeated().at_least(1).collect();
    let terms = just(PUT).ignore_then(term).repeated().at_least(1).collect();
    choice((
        definition(expr.clone()).map(Simple::Define),
        assignment(expr.clone()).map(|(target, value)| Simple::Assign(target, value)),
        just(RETURN).ignore_then(expr).map(Simple::Return),
        just(CIN).ignore_then(targets).map(Simple::Read),
        just(COUT).ignore_then(terms).map(Simple::Write),
    ))
    .boxed()
}

/// definition = ( type | "auto" ) id [ "=" expr ]
fn definition<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Definition> {
    let kind = kind().map(Some).or(just(AUTO).to(None));
    group((kind, name(), just(ASSIGN).ignore_then(expr).or_not()))
        .map(|(kind, name, value)| Definition { kind, name, value })
}

/// assign = id "=" expr
fn assignment<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, (Name, ExprId)> {
    name().then_ignore(just(ASSIGN)).then(expr)
}

/// keyword "(" inside ")"
fn header<'a, O: 'a>(keyword: Word, inside: impl Rule<'a, O>) -> impl Rule<'a, Spanned<O>> {
    inside.delimited_by(just(keyword).then(just(OPEN_PAREN)), just(CLOSE_PAREN)).map_with(spanned)
}

/// if = "if" "(" expr ")" body [ "else" body ]
///
/// An `if` after `else` is a further arm, so that a long chain does not nest. A faulty `else`
/// is never left to an outer rule: each would parse it again, in time exponential in the depth.
fn conditional<'a>(expr: impl Rule<'a, ExprId>, body: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let arms = header(IF, expr).then(body.clone()).separated_by(just(ELSE)).at_least(1).collect();
    let otherwise = just(ELSE).then(just(IF).not()).ignore_then(body).map(Some);
    arms.then(otherwise.or(just(ELSE).not().map(|()| None)))
        .map(|(arms, otherwise)| Stmt::If(Box::new(If { arms, otherwise })))
        .boxed()
}

/// while = "while" "(" expr ")" body
/// do    = "do" body "while" "(" expr ")" ";"
/// for   = "for" "(" definition ";" expr ";" assign ")" body
fn loops<'a>(expr: impl Rule<'a, ExprId>, body: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let test = header(WHILE, expr.clone());
    let count = group((
        definition(expr.clone()).then_ignore(just(SEMICOLON)),
        expr.clone().then_ignore(just(SEMICOLON)),
        assignment(expr),
    ));
    let count = header(FOR, count.map(|(start, condition, step)| Count { start, condition, step }));
    let do_loop = body.clone().then(test.clone()).delimited_by(just(DO), just(SEMICOLON));
    choice((
        test.then(body.clone())
            .map(|(condition, body)| Stmt::While(Box::new(Loop { condition, body }))),
        do_loop.map(|(body, condition)| Stmt::Do(Box::new(Loop { condition, body }))),
        count.then(body).map(|(header, body)| Stmt::For(Box::new(For { header, body }))),
    ))
    .boxed()
}

levels! {
    PRODUCTS: BinaryOp = 3 Left [STAR => Multiply, SLASH => Divide];
    SUMS: BinaryOp = 2 Left [PLUS => Add, MINUS => Subtract];
    COMPARISONS: BinaryOp = 1 Left [
        LESS => Less, LESS_OR_EQUAL => LessOrEqual, GREATER => Greater, GREATER_OR_EQUAL => GreaterOrEqual,
        EQUAL => Equal, NOT_EQUAL => NotEqual,
    ];
}

/// expr = id | literal | call | "(" expr ")" | expr binary expr
/// call = id "(" [ expr { "," expr } ] ")"
fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let operand = choice((
            name().then(list(inner.clone()).or_not()).map(variable_or_call),
            value(),
            inner.delimited_by(just(OPEN_PAREN), just(CLOSE_PAREN)).map(ExprKind::Parenthesized),
        ));
        operands(operand).pratt((binary(PRODUCTS), binary(SUMS), binary(COMPARISONS)))
    })
}

/// "(" [ item { "," item } ] ")"
fn list<'a, O: 'a>(item: impl Rule<'a, O>) -> impl Rule<'a, Vec<O>> {
    item.separated_by(just(COMMA)).collect().delimited_by(just(OPEN_PAREN), just(CLOSE_PAREN))
}
