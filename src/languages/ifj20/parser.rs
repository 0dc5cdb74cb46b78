//! The grammar, with all extensions. [`extensions`](super::extensions) rejects what is off.
//!
//! `NL` is a line break. One after a word that [`runs_on`] never reaches the parser.

use chumsky::prelude::*;

use super::tree::{Block, For, Function, Header, Simple, Stmt, Type};
use super::word::*;
use crate::front::levels::levels;
use crate::front::parse::expr::*;
use crate::front::parse::{self, *};
use crate::front::tree::{Assignment, ExprId, ExprKind, If, NoOwnExpr, PrefixOp, Spanned};
use crate::front::word::{Role, Word};
use crate::ir::BinaryOp::{self, *};
use crate::ir::{ConstantId, LogicalOp};

/// A rule of this grammar that yields an `O`.
pub trait Rule<'a, O>: parse::Rule<'a, NoOwnExpr, O> {}
impl<'a, O, P: parse::Rule<'a, NoOwnExpr, O>> Rule<'a, O> for P {}

/// Whether a statement goes on after a line that ends in this word.
pub fn runs_on(word: Word) -> bool {
    matches!(word, OPEN_PAREN | COMMA | SEMICOLON | PACKAGE | IF | FOR)
        || matches!(word.role, Role::Operator | Role::Unary | Role::Assign)
}

/// program  = "package" "main" NL { function NL }
/// function = header block
pub fn program<'a>() -> impl Rule<'a, Vec<Function>> {
    let function = header().then(braced(statements(statement()))).then_ignore(line_break());
    let function = function.map(|(header, body)| Some(Function { header, body }));
    let prologue = just(PACKAGE).then(the_name("main")).then(line_break());
    prologue
        .ignore_then(statements(function.recover_with(skipping(|_| None))))
        .map(|functions| functions.into_iter().flatten().collect())
}

/// header    = "func" id "(" [ parameter { "," parameter } ] ")" [ results ]
/// parameter = id type
/// results   = "(" [ type { "," type } ] ")" | "(" parameter { "," parameter } ")" | type
fn header<'a>() -> impl Rule<'a, Spanned<Header>> {
    let kind = type_in(&[
        (INT, Type::Int),
        (FLOAT64, Type::Float64),
        (STRING, Type::String),
        (BOOL, Type::Bool),
    ]);
    let parameter = name().map(Some).then(kind.clone()).map_with(field);
    let unnamed = kind.map(|kind| (None, kind)).map_with(field);
    let results = choice((
        list(unnamed.clone()),
        list(parameter.clone()),
        unnamed.map(|only| vec![only]),
        empty().to(Vec::new()),
    ));
    group((just(FUNC).ignore_then(name()), list(parameter), results.map_with(spanned)))
        .map(Header::new)
        .map_with(spanned)
        .boxed()
}

/// statement = ( define | assign | call | "return" [ exprs ] | if | for ) NL
fn statement<'a>() -> impl Rule<'a, Stmt> {
    recursive(|statement| {
        let (expr, block) = (expression(), braced(nested(Depth::Blocks, statements(statement))));
        let returned = expr.clone().separated_by(just(COMMA)).collect();
        let simple = choice((
            name().then(list(expr.clone())).map(call).map_with(node).map(Simple::Call),
            assignment(&[DEFINING, ASSIGNING], expr.clone()),
            update(expr.clone()),
            just(RETURN).ignore_then(returned).map(Simple::Return),
        ));
        choice((
            simple.map_with(spanned).map(Stmt::Simple),
            conditional(expr.clone(), block.clone()),
            repetition(expr, block),
        ))
        .then_ignore(line_break())
        .recover_with(skipping(Stmt::Skipped))
    })
}

/// block = "{" NL { statement } "}"
fn braced<'a>(statements: impl Rule<'a, Vec<Stmt>>) -> impl Rule<'a, Block> {
    let closer = just(CLOSE_BRACE).ignored().recover_with(unclosed());
    statements.map_with(block).delimited_by(just(OPEN_BRACE).then(line_break()), closer).boxed()
}

type Sign = (Word, fn(Assignment) -> Simple);
const DEFINING: Sign = (DEFINE, Simple::Define);
const ASSIGNING: Sign = (ASSIGN, Simple::Assign);

/// define = ids ":=" exprs
/// assign = ids "=" exprs | update
fn assignment<'a>(signs: &'static [Sign], expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let targets = name().separated_by(just(COMMA)).at_least(1).collect();
    let values = expr.separated_by(just(COMMA)).at_least(1).collect();
    group((targets, one_in(signs), values))
        .map(|(targets, sign, values)| (sign.value)(Assignment { targets, values }))
        .boxed()
}

/// update = id ( "+=" | "-=" | "*=" | "/=" ) expr
fn update<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let sign = operator(&[
        (PLUS_ASSIGN, Add),
        (MINUS_ASSIGN, Subtract),
        (STAR_ASSIGN, Multiply),
        (SLASH_ASSIGN, Divide),
    ]);
    group((name(), sign, expr)).map(|(name, sign, by)| Simple::Update(name, sign, by)).boxed()
}

/// if = "if" expr block { "else" "if" expr block } [ "else" block ]
fn conditional<'a>(
    expr: impl Rule<'a, ExprId>,
    block: impl Rule<'a, Block>,
) -> impl Rule<'a, Stmt> {
    let arm = just(IF).ignore_then(expr).map_with(spanned).then(block.clone());
    let arms = arm.separated_by(just(ELSE)).at_least(1).collect();
    arms.then(just(ELSE).ignore_then(block).or_not())
        .map(|(arms, otherwise)| Stmt::If(Box::new(If { arms, otherwise })))
        .boxed()
}

/// for = "for" [ define ] ";" expr ";" [ assign ] block
fn repetition<'a>(expr: impl Rule<'a, ExprId>, block: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let nothing = empty().map(|()| Simple::Empty);
    let start = assignment(&[DEFINING], expr.clone()).or(nothing);
    let step = choice((assignment(&[ASSIGNING], expr.clone()), update(expr.clone()), nothing));
    group((
        start.delimited_by(just(FOR), just(SEMICOLON)).map_with(spanned),
        expr.then_ignore(just(SEMICOLON)).map_with(spanned),
        step.map_with(spanned),
        block,
    ))
    .map(|(start, condition, step, body)| Stmt::For(Box::new(For { start, condition, step, body })))
    .boxed()
}

levels! {
    PREFIXES: PrefixOp = 6 Prefix [
        PLUS => PrefixOp::Plus; if Unary, MINUS => PrefixOp::Minus; if Unary, NOT => PrefixOp::Not,
    ];
    PRODUCTS: BinaryOp = 5 Left [STAR => Multiply, SLASH => Divide];
    SUMS: BinaryOp = 4 Left [PLUS => Add, MINUS => Subtract];
    COMPARISONS: BinaryOp = 3 Left [
        LESS => Less, LESS_OR_EQUAL => LessOrEqual, GREATER => Greater, GREATER_OR_EQUAL => GreaterOrEqual,
        EQUAL => Equal, NOT_EQUAL => NotEqual,
    ];
    CONJUNCTION: LogicalOp = 2 Left [AND => LogicalOp::And];
    DISJUNCTION: LogicalOp = 1 Left [OR => LogicalOp::Or];
}

/// expr = id | literal | call | "(" expr ")" | prefix expr | expr binary expr
/// call = id "(" [ expr { "," expr } ] ")"
fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let constant = one_in(&[(TRUE, ConstantId::TRUE), (FALSE, ConstantId::FALSE)]);
        let operand = choice((
            name().then(list(inner.clone()).or_not()).map(variable_or_call),
            value(),
            inner.delimited_by(just(OPEN_PAREN), just(CLOSE_PAREN)).map(ExprKind::Parenthesized),
            constant.map(|constant| ExprKind::Literal(constant.value)),
        ));
        operands(operand).pratt((
            prefix(PREFIXES),
            binary(PRODUCTS),
            binary(SUMS),
            binary(COMPARISONS),
            logical(CONJUNCTION),
            logical(DISJUNCTION),
        ))
    })
}

/// "(" [ item { "," item } ] ")"
fn list<'a, O: 'a>(item: impl Rule<'a, O>) -> impl Rule<'a, Vec<O>> {
    item.separated_by(just(COMMA)).collect().delimited_by(just(OPEN_PAREN), just(CLOSE_PAREN))
}
