//! The grammar, with all extensions. The checker rejects what is off.

use chumsky::prelude::*;
use chumsky::primitive::select;

use super::tree::{Simple, *};
use super::word::*;
use crate::front::levels::levels;
use crate::front::parse::expr::*;
use crate::front::parse::{self, *};
use crate::front::token::{Token, TokenKind};
use crate::front::tree::{Assignment, ExprId, ExprKind, If, Loop, PrefixOp, Spanned};
use crate::front::word::Word;
use crate::ir::BinaryOp::{self, *};
use crate::ir::{self, ConstantId, LogicalOp};

/// A rule of this grammar that yields an `O`.
pub trait Rule<'a, O>: parse::Rule<'a, Operation, O> {}
impl<'a, O, P: parse::Rule<'a, Operation, O>> Rule<'a, O> for P {}

/// program     = "require" string { declaration | function | call }
/// declaration = "global" id ":" "function" "(" [ [ id ":" ] type { "," … } ] ")" results
/// function    = "function" id "(" [ id ":" type { "," id ":" type } ] ")" results block "end"
/// results     = [ ":" types ]
pub fn program<'a>() -> impl Rule<'a, File> {
    let string = select(|token: Token, e: &mut Place<'a, '_, Operation>| match token.kind {
        TokenKind::Literal(id) if e.state().cx.ir.constants[id].kind() == ir::Type::String => {
            Some(Spanned { value: id, span: token.span })
        }
        _ => None,
    });
    let named = name().then_ignore(just(COLON));
    let results = just(COLON).ignore_then(types()).or(empty().to(Vec::new())).map_with(spanned);
    let declaration = group((
        just(GLOBAL).ignore_then(name()).then_ignore(just(COLON)).then_ignore(just(FUNCTION)),
        list(named.clone().or_not().then(kind()).map_with(field)),
        results.clone(),
    ));
    let header = group((
        just(FUNCTION).ignore_then(name()),
        list(named.map(Some).then(kind()).map_with(field)),
        results,
    ));
    let expr = expression();
    let body = statements(statement(expr.clone())).map_with(block).then_ignore(end());
    let function = header.map(Header::new).map_with(spanned).then(body);
    let item = choice((
        declaration.map(Header::new).map_with(spanned).map(Item::Declaration),
        function.map(|(header, body)| Item::Function(Function { header, body })),
        call_of(expr).map_with(spanned).map(|call| Item::Statement(Stmt::Simple(call))),
    ));
    let item = item.recover_with(skipping(|span| Item::Statement(Stmt::Skipped(span))));
    just(REQUIRE)
        .ignore_then(string)
        .then(statements(item))
        .map(|(prologue, items)| File { prologue, items })
}

/// types = type { "," type }
fn types<'a>() -> impl Rule<'a, Vec<Field>> {
    several(kind().map(|kind| (None, kind)).map_with(field)).boxed()
}

/// type = "integer" | "number" | "string" | "boolean" | "nil"
fn kind<'a>() -> impl Rule<'a, Option<Type>> {
    type_in(&[
        (INTEGER, Type::Integer),
        (NUMBER, Type::Number),
        (STRING, Type::String),
        (BOOLEAN, Type::Boolean),
        (NIL, Type::Nil),
    ])
}

/// block     = { statement }
/// statement = simple | if | while | for | repeat
fn statement<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Stmt> {
    recursive(|statement| {
        let block = nested(Depth::Blocks, statements(statement)).map_with(block).boxed();
        choice((
            simple(expr.clone()).map_with(spanned).map(Stmt::Simple),
            conditional(expr.clone(), block.clone()),
            loops(expr, block),
        ))
        .recover_with(skipping(Stmt::Skipped))
    })
}

/// simple = "local" ids ":" types [ "=" exprs ] | call | ids "=" exprs | "return" [ exprs ] | "break"
fn simple<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let values = several(expr.clone()).boxed();
    let local = group((
        just(LOCAL).ignore_then(several(name())),
        just(COLON).ignore_then(types()),
        just(ASSIGN).ignore_then(values.clone()).or_not().map(Option::unwrap_or_default),
    ));
    let targets = several(name()).then_ignore(just(ASSIGN));
    // Names with a `=` after them start the next statement.
    let returned = targets.clone().not().ignore_then(values.clone()).or_not();
    choice((
        local.map(|(names, types, values)| Simple::Local(Box::new(Local { names, types, values }))),
        call_of(expr),
        targets
            .then(values)
            .map(|(targets, values)| Simple::Assign(Assignment { targets, values })),
        just(RETURN).ignore_then(returned).map(Option::unwrap_or_default).map(Simple::Return),
        just(BREAK).map(|_| Simple::Break),
    ))
    .boxed()
}

/// call = id "(" [ exprs ] ")"
fn call_of<'a>(argument: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    name().then(list(argument)).map(call).map_with(node).map(Simple::Call)
}

/// if = "if" expr "then" block { "elseif" expr "then" block } [ "else" block ] "end"
fn conditional<'a>(
    expr: impl Rule<'a, ExprId>,
    block: impl Rule<'a, Block>,
) -> impl Rule<'a, Stmt> {
    let arm = |keyword| {
        expr.clone().delimited_by(just(keyword), just(THEN)).map_with(spanned).then(block.clone())
    };
    let arms = arm(IF).map(|first| vec![first]).foldl(arm(ELSEIF).repeated(), push);
    arms.then(just(ELSE).ignore_then(block).or_not())
        .then_ignore(end())
        .map(|(arms, otherwise)| Stmt::If(Box::new(If { arms, otherwise })))
        .boxed()
}

/// while  = "while" expr "do" block "end"
/// for    = "for" id [ "=" ] expr "," expr [ "," expr ] "do" block "end"
/// repeat = "repeat" block "until" expr
fn loops<'a>(expr: impl Rule<'a, ExprId>, block: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let body = block.clone().then_ignore(end());
    let test = expr.clone().delimited_by(just(WHILE), just(DO)).map_with(spanned);
    let bounds = expr.clone().separated_by(just(COMMA)).at_least(2).at_most(3).collect();
    let count = group((name(), just(ASSIGN).or_not(), bounds)).map(|(name, sign, bounds)| Count {
        name,
        has_equals_sign: sign.is_some(),
        bounds,
    });
    let count = count.delimited_by(just(FOR), just(DO)).map_with(spanned);
    let until = just(UNTIL).ignore_then(expr).map_with(spanned);
    let repeat = just(REPEAT).ignore_then(block).then(until);
    choice((
        test.then(body.clone())
            .map(|(condition, body)| Stmt::While(Box::new(Loop { condition, body }))),
        count.then(body).map(|(header, body)| Stmt::For(Box::new(For { header, body }))),
        repeat.map(|(body, condition)| Stmt::Repeat(Box::new(Loop { condition, body }))),
    ))
    .boxed()
}

fn end<'a>() -> impl Rule<'a, ()> {
    just(END).ignored().recover_with(unclosed())
}

levels! {
    POWER: OwnOp = 8 Right [CARET => OwnOp::Power];
    PREFIXES: PrefixOp = 7 Prefix [
        HASH => PrefixOp::Length, NOT => PrefixOp::Not, MINUS => PrefixOp::Minus; if Operators,
    ];
    PRODUCTS: BinaryOp = 6 Left [STAR => Multiply, SLASH => Divide];
    DIVISIONS: OwnOp = 6 Left [DOUBLE_SLASH => OwnOp::FloorDivide, PERCENT => OwnOp::Modulo];
    SUMS: BinaryOp = 5 Left [PLUS => Add, MINUS => Subtract];
    CONCATENATION: OwnOp = 4 Right [DOTS => OwnOp::Concatenate];
    COMPARISONS: BinaryOp = 3 Left [
        LESS => Less, LESS_OR_EQUAL => LessOrEqual, GREATER => Greater, GREATER_OR_EQUAL => GreaterOrEqual,
        EQUAL => Equal, NOT_EQUAL => NotEqual,
    ];
    CONJUNCTION: LogicalOp = 2 Left [AND => LogicalOp::And];
    DISJUNCTION: LogicalOp = 1 Left [OR => LogicalOp::Or];
}

const CONSTANTS: &[(Word, ConstantId)] =
    &[(NIL, ConstantId::NIL), (TRUE, ConstantId::TRUE), (FALSE, ConstantId::FALSE)];

/// expr = id | literal | call | "(" expr ")" | prefix expr | expr binary expr
fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let operand = choice((
            name().then(list(inner.clone()).or_not()).map(variable_or_call),
            value(),
            inner.delimited_by(just(OPEN_PAREN), just(CLOSE_PAREN)).map(ExprKind::Parenthesized),
            one_in(CONSTANTS).map(|constant| ExprKind::Literal(constant.value)),
        ));
        let own = |op, a, b| ExprKind::Own(Operation(op, a, b));
        operands(operand).pratt((
            infix(POWER, own),
            prefix(PREFIXES),
            binary(PRODUCTS),
            infix(DIVISIONS, own),
            binary(SUMS),
            infix(CONCATENATION, own),
            binary(COMPARISONS),
            logical(CONJUNCTION),
            logical(DISJUNCTION),
        ))
    })
}

/// item { "," item }
fn several<'a, O: 'a>(item: impl Rule<'a, O>) -> impl Rule<'a, Vec<O>> {
    item.separated_by(just(COMMA)).at_least(1).collect()
}

/// "(" [ item { "," item } ] ")"
fn list<'a, O: 'a>(item: impl Rule<'a, O>) -> impl Rule<'a, Vec<O>> {
    item.separated_by(just(COMMA)).collect().delimited_by(just(OPEN_PAREN), just(CLOSE_PAREN))
}
