//! The grammar, with all extensions. The checker rejects what is off.

use chumsky::pratt::postfix;
use chumsky::prelude::*;

use super::tree::{Simple, *};
use super::types::{Base, Type};
use super::word::*;
use crate::front::Name;
use crate::front::levels::levels;
use crate::front::parse::expr::*;
use crate::front::parse::{self, *};
use crate::front::token::Token;
use crate::front::tree::{ExprId, ExprKind, Loop, PrefixOp, Spanned};
use crate::front::word::Word;
use crate::ir::BinaryOp::{self, *};
use crate::ir::{ConstantId, LogicalOp};

/// A rule of this grammar that yields an `O`.
pub trait Rule<'a, O>: parse::Rule<'a, Own, O> {}
impl<'a, O, P: parse::Rule<'a, Own, O>> Rule<'a, O> for P {}

/// program   = { statement }
/// statement = simple | if | while | for | header block
/// block     = "{" { statement } "}"
pub fn program<'a>() -> impl Rule<'a, Block> {
    let statement = recursive(|statement| {
        let closer = just(CLOSE_BRACE).ignored().recover_with(unclosed());
        let inside = nested(Depth::Blocks, statements(statement)).map_with(block);
        let (expr, block) = (expression(), inside.delimited_by(just(OPEN_BRACE), closer).boxed());
        let function = header().then(block.clone());
        let is_last_on_line = select! { next @ Token { starts_line, .. } if starts_line || next.is(CLOSE_BRACE) => () };
        choice((
            simple(expr.clone()).map_with(spanned).map(Stmt::Simple),
            conditional(expr.clone(), block.clone()),
            loops(expr, block),
            function.map(|(header, body)| Stmt::Function(Box::new(Function { header, body }))),
        ))
        .then_ignore(is_last_on_line.rewind())
        .recover_with(skipping(Stmt::Skipped))
    });
    statements(statement).map_with(block)
}

/// header    = "func" id "(" [ parameter { "," parameter } ] ")" [ "->" type ]
/// parameter = ( id | "_" ) ( id | "_" ) ":" type
fn header<'a>() -> impl Rule<'a, Spanned<Header>> {
    let parameter = group((name_or_blank(), name_or_blank(), just(COLON).ignore_then(kind())))
        .map_with(|(label, name, kind), e| Field { label, name, kind, span: span_of(e) });
    let result = just(ARROW).ignore_then(kind().map(|kind| (None, kind)).map_with(field));
    let results = result.or_not().map(Vec::from_iter).map_with(spanned);
    group((just(FUNC).ignore_then(name()), list(parameter), results))
        .map(Header::new)
        .map_with(spanned)
        .boxed()
}

fn name_or_blank<'a>() -> impl Rule<'a, Option<Name>> {
    name().map(Some).or(just(BLANK).to(None))
}

/// type = ( "Int" | "Double" | "String" | "Bool" ) [ "?" ]
fn kind<'a>() -> impl Rule<'a, Option<Type>> {
    type_in(&[
        (INT, Type::Plain(Base::Int)),
        (DOUBLE, Type::Plain(Base::Double)),
        (STRING, Type::Plain(Base::String)),
        (BOOL, Type::Plain(Base::Bool)),
        (OPTIONAL_INT, Type::Optional(Base::Int)),
        (OPTIONAL_DOUBLE, Type::Optional(Base::Double)),
        (OPTIONAL_STRING, Type::Optional(Base::String)),
        (OPTIONAL_BOOL, Type::Optional(Base::Bool)),
    ])
}

/// simple      = declaration | id "=" expr | call | "return" [ expr ] | "break" | "continue"
/// declaration = ( "let" | "var" ) id ( ":" type [ "=" expr ] | "=" expr )
fn simple<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Simple> {
    let value = just(ASSIGN).ignore_then(expr.clone());
    let annotated = just(COLON).ignore_then(kind()).map(Some).then(value.clone().or_not());
    let inferred = value.clone().map(|value| (None, Some(value)));
    let declaration = group((one_in(&[(VAR, true), (LET, false)]), name(), annotated.or(inferred)))
        .map(|(is_mutable, name, (kind, value))| Declaration { is_mutable, name, kind, value });
    // After `return`, a line that starts so is the next statement, and not its value.
    let next_statement =
        select! { first @ Token { starts_line: true, .. } if first.is_name() => () }
            .then(just(ASSIGN).or(just(OPEN_PAREN)));
    let returned = next_statement.not().ignore_then(expr.clone()).or_not();
    choice((
        declaration.map(Simple::Declare),
        name().then(value).map(|(target, value)| Simple::Assign(target, value)),
        name().then(arguments(expr)).map(call).map_with(node).map(Simple::Call),
        just(RETURN).ignore_then(returned).map(Simple::Return),
        just(BREAK).map(|_| Simple::Break),
        just(CONTINUE).map(|_| Simple::Continue),
    ))
    .boxed()
}

/// if = "if" ( expr | "let" id ) block [ "else" ( block | if ) ]
fn conditional<'a>(
    expr: impl Rule<'a, ExprId>,
    block: impl Rule<'a, Block>,
) -> impl Rule<'a, Stmt> {
    let test = just(LET).ignore_then(name()).map(Test::Binding).or(expr.map(Test::Condition));
    let arm = just(IF).ignore_then(test).map_with(spanned).then(block.clone());
    let arms = arm.separated_by(just(ELSE)).at_least(1).collect();
    arms.then(just(ELSE).ignore_then(block).or_not())
        .map(|(arms, otherwise)| Stmt::If(Box::new(If { arms, otherwise })))
        .boxed()
}

/// while = "while" expr block
/// for   = "for" ( id | "_" ) "in" expr ( "..." | "..<" ) expr block
fn loops<'a>(expr: impl Rule<'a, ExprId>, block: impl Rule<'a, Block>) -> impl Rule<'a, Stmt> {
    let while_loop = just(WHILE).ignore_then(expr.clone()).map_with(spanned).then(block.clone());
    let counter = name_or_blank().delimited_by(just(FOR), just(IN));
    let range = group((counter, expr.clone(), just(THROUGH).or(just(UP_TO)), expr)).map(
        |(counter, start, dots, end)| Range {
            counter,
            bounds: [start, end],
            is_closed: dots == THROUGH,
        },
    );
    let for_loop = range.map_with(spanned).then(block);
    choice((
        while_loop.map(|(condition, body)| Stmt::While(Box::new(Loop { condition, body }))),
        for_loop.map(|(header, body)| Stmt::For(Box::new(For { header, body }))),
    ))
    .boxed()
}

levels! {
    UNWRAPPING: () = 8 PostfixOnce [BANG => ()];
    NEGATION: PrefixOp = 7 Prefix [BANG => PrefixOp::Not; if BoolThen];
    PRODUCTS: BinaryOp = 6 Left [STAR => Multiply, SLASH => Divide];
    SUMS: BinaryOp = 5 Left [PLUS => Add, MINUS => Subtract];
    COMPARISONS: BinaryOp = 4 Unchained [
        LESS => Less, LESS_OR_EQUAL => LessOrEqual, GREATER => Greater, GREATER_OR_EQUAL => GreaterOrEqual,
        EQUAL => Equal, NOT_EQUAL => NotEqual,
    ];
    COALESCING: () = 3 Right [COALESCE => ()];
    CONJUNCTION: LogicalOp = 2 Left [AND => LogicalOp::And];
    DISJUNCTION: LogicalOp = 1 Left [OR => LogicalOp::Or];
}

const CONSTANTS: &[(Word, ConstantId)] =
    &[(NIL, ConstantId::NIL), (TRUE, ConstantId::TRUE), (FALSE, ConstantId::FALSE)];

/// expr = id | literal | call | "(" expr ")" | expr "!" | "!" expr | expr binary expr
///
/// A chain such as `a < b < c` or `a!!` is parsed, so that the checker can explain it.
fn expression<'a>() -> impl Rule<'a, ExprId> {
    recursive(|expr| {
        let inner = nested(Depth::Expressions, expr);
        let operand = choice((
            name().then(arguments(inner.clone()).or_not()).map(variable_or_call),
            literal().then(just(OPEN_HOLE)).rewind().ignore_then(interpolation(inner.clone())),
            value(),
            inner.delimited_by(just(OPEN_PAREN), just(CLOSE_PAREN)).map(ExprKind::Parenthesized),
            one_in(CONSTANTS).map(|constant| ExprKind::Literal(constant.value)),
        ));
        let bang = operator(UNWRAPPING.operators).map(|bang| bang.span);
        let coalesce = |op: crate::front::tree::Operator<()>, a, b| {
            ExprKind::Own(Own::Coalesce(op.span, a, b))
        };
        operands(operand).pratt((
            postfix(UNWRAPPING.power, bang, |value, at, e: &mut Place<'a, '_, Own>| {
                node(ExprKind::Own(Own::Unwrap(at, value)), e)
            }),
            prefix(NEGATION),
            binary(PRODUCTS),
            binary(SUMS),
            binary(COMPARISONS),
            infix(COALESCING, coalesce),
            logical(CONJUNCTION),
            logical(DISJUNCTION),
        ))
    })
}

/// arguments = "(" [ [ id ":" ] expr { "," [ id ":" ] expr } ] ")"
fn arguments<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, Vec<ExprId>> {
    list(name().then_ignore(just(COLON)).or_not().then(expr).map_with(|(label, value), e| {
        label.map_or(value, |label| node(ExprKind::Own(Own::Labelled(label, value)), e))
    }))
}

/// interpolation = text "\(" expr ")" text { "\(" expr ")" text }
fn interpolation<'a>(expr: impl Rule<'a, ExprId>) -> impl Rule<'a, ExprKind<Own>> {
    let text = literal().map(ExprKind::Literal).map_with(node);
    let further = expr.delimited_by(just(OPEN_HOLE), just(CLOSE_PAREN)).then(text.clone());
    text.map(|first| vec![first])
        .foldl(further.repeated(), |parts, (value, text)| push(push(parts, value), text))
        .map(|parts| ExprKind::Own(Own::Interpolation(parts)))
        .boxed()
}

/// "(" [ item { "," item } ] ")"
fn list<'a, O: 'a>(item: impl Rule<'a, O>) -> impl Rule<'a, Vec<O>> {
    item.separated_by(just(COMMA)).collect().delimited_by(just(OPEN_PAREN), just(CLOSE_PAREN))
}
