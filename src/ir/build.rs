//! Helps the front ends to build the tree.

use super::*;
use crate::code::meaning::{self, fold_equal};
use crate::code::{Binary, Value};
use crate::stack::deep;

impl Program {
    pub fn new(dialect: Dialect) -> Self {
        Self {
            dialect,
            names: Names::new(),
            constants: Constants::default(),
            functions: PrimaryMap::new(),
            variables: PrimaryMap::new(),
            exprs: PrimaryMap::new(),
            globals: Vec::new(),
            entry: None,
            routines: Vec::new(),
        }
    }

    /// Forgets all but the tables that the tokens refer to, so that a check can start anew.
    pub fn clear(&mut self) {
        let old = std::mem::replace(self, Self::new(self.dialect));
        (self.names, self.constants) = (old.names, old.constants);
    }

    pub fn expr(&mut self, kind: ExprKind, span: Span) -> ExprId {
        self.exprs.push(Expr { kind, span })
    }

    pub fn constant(&mut self, constant: Constant, span: Span) -> ExprId {
        let id = self.constants.add(constant);
        self.expr(ExprKind::Constant(id), span)
    }

    /// `value`, checked at run time not to equal `forbidden`. A constant that passes needs no check.
    pub fn guard(&mut self, value: ExprId, forbidden: Constant, failure: Failure) -> ExprId {
        let Expr { ref kind, span } = self.exprs[value];
        if let &ExprKind::Constant(id) = kind
            && fold_equal(self.dialect, &self.constants[id], &forbidden) == Some(false)
        {
            return value;
        }
        let forbidden = self.constants.add(forbidden);
        self.expr(ExprKind::Guard { value, forbidden, failure }, span)
    }

    /// `divisor`, checked not to be the zero of its type.
    pub fn non_zero(&mut self, divisor: ExprId, kind: Type, exit_code: u8) -> ExprId {
        self.guard(divisor, Constant::zero(kind), Failure { cause: Cause::ZeroDivisor, exit_code })
    }

    /// `value`, checked not to be nil.
    pub fn non_nil(&mut self, value: ExprId, cause: Cause, exit_code: u8) -> ExprId {
        self.guard(value, Constant::Nil, Failure { cause, exit_code })
    }

    /// The next word of the input, checked to be of the type.
    pub fn scan(&mut self, kind: Type, exit_code: u8, span: Span) -> ExprId {
        let native = match kind {
            Type::Int => Native::ScanInt,
            Type::Float => Native::ScanFloat,
            _ => return self.expr(ExprKind::Native(Native::ScanString, [].into()), span),
        };
        let word = self.expr(ExprKind::Native(native, [].into()), span);
        self.non_nil(word, Cause::InvalidInput, exit_code)
    }

    /// `left op right`, where a division by zero fails with `exit_code`.
    pub fn checked(
        &mut self,
        op: BinaryOp,
        kind: Type,
        [left, right]: [ExprId; 2],
        exit_code: u8,
    ) -> ExprId {
        let right =
            if op == BinaryOp::Divide { self.non_zero(right, kind, exit_code) } else { right };
        self.binary(op, kind, left, right)
    }

    /// A function whose body is given later by [`Program::define`], so that calls can precede it.
    pub fn declare(&mut self, name: Symbol, span: Span, results: usize) -> FunctionId {
        let body = Body::Source { parameters: 0, locals: Vec::new(), block: Block::new() };
        self.functions.push(Function { name, span, results, body })
    }

    pub fn define(
        &mut self,
        id: FunctionId,
        parameters: usize,
        locals: Vec<VariableId>,
        block: Block,
    ) {
        self.functions[id].body = Body::Source { parameters, locals, block };
    }

    /// Makes the code outside the functions the program's entry.
    pub fn define_top_level(&mut self, locals: Vec<VariableId>, block: Block) {
        let name = self.names.get_or_intern("%program");
        let entry = self.declare(name, Span::NOWHERE, 0);
        self.define(entry, 0, locals, block);
        self.entry = Some(entry);
    }

    /// A built-in function, under the name that the language gives it.
    pub fn routine(&mut self, name: Symbol, routine: Routine) -> FunctionId {
        if let Some(&(_, id)) = self.routines.iter().find(|(used, _)| *used == routine) {
            return id;
        }
        let (results, body) = (routine.results(), Body::Routine(routine));
        let id = self.functions.push(Function { name, span: Span::NOWHERE, results, body });
        self.routines.push((routine, id));
        id
    }

    /// The call of a routine that has no name in the language.
    pub fn apply(&mut self, routine: Routine, arguments: &[ExprId], span: Span) -> ExprId {
        let name = self.names.get_or_intern(format!("%{routine}"));
        let function = self.routine(name, routine);
        self.expr(ExprKind::Call(function, arguments.into()), span)
    }

    pub fn binary(&mut self, op: BinaryOp, kind: Type, a: ExprId, b: ExprId) -> ExprId {
        self.expr(ExprKind::Binary(op, kind, a, b), self.exprs[a].span.to(self.exprs[b].span))
    }

    /// `value op constant`.
    pub fn with_constant(&mut self, op: BinaryOp, value: ExprId, constant: Constant) -> ExprId {
        let kind = constant.kind();
        let constant = self.constant(constant, self.exprs[value].span);
        self.binary(op, kind, value, constant)
    }

    pub fn choice(&mut self, condition: ExprId, yes: ExprId, no: ExprId, span: Span) -> ExprId {
        self.expr(ExprKind::Choice([condition, yes, no]), span)
    }

    /// `value`, after `prelude` has run.
    pub fn after(&mut self, prelude: Block, value: ExprId) -> ExprId {
        if prelude.is_empty() {
            value
        } else {
            self.expr(ExprKind::sequence(prelude, [value]), self.exprs[value].span)
        }
    }

    /// An operator on one operand. Applied to a number literal, it makes another.
    pub fn unary(&mut self, op: UnaryOp, operand: ExprId, span: Span) -> ExprId {
        match (op, self.as_constant(operand)) {
            (UnaryOp::NegateInt, Some(&Constant::Int(n))) => {
                self.constant(Constant::Int(n.wrapping_neg()), span)
            }
            (UnaryOp::NegateFloat, Some(&Constant::Float(bits))) => {
                self.constant(Constant::float(-f64::from_bits(bits)), span)
            }
            (UnaryOp::IntToFloat, Some(&Constant::Int(n))) => {
                self.constant(Constant::float(n as f64), span)
            }
            _ => self.expr(ExprKind::Unary(op, operand), span),
        }
    }

    pub fn as_constant(&self, expr: ExprId) -> Option<&Constant> {
        match self.exprs[expr].kind {
            ExprKind::Constant(id) => Some(&self.constants[id]),
            _ => None,
        }
    }

    /// A loop that tests its condition after the body, and stops if that is `stops_at`.
    pub fn repeat_after(
        &mut self,
        mut body: Block,
        mut condition: ExprId,
        stops_at: bool,
        span: Span,
    ) -> Stmt {
        if !stops_at {
            condition = self.unary(UnaryOp::Not, condition, span);
        }
        body.push(Stmt::when(condition, StmtKind::Break, span));
        Stmt::repeat(self.constant(Constant::Bool(true), span), body, Block::new(), span)
    }

    /// Appends to `block` what evaluates `expr` and drops its values. This uses `expr` up.
    pub fn append_evaluation(&mut self, block: &mut Block, expr: ExprId, span: Span) {
        let targets = vec![None; self.arity(expr)].into();
        match &mut self.exprs[expr].kind {
            ExprKind::Sequence(sequence) if sequence.values.is_empty() => {
                block.append(&mut sequence.block)
            }
            _ => block.push(Stmt::new(StmtKind::Assign { targets, values: [expr].into() }, span)),
        }
    }

    /// Whether `expr` is made of number literals and arithmetic only, and comes to zero.
    pub fn is_literal_zero(&self, expr: ExprId) -> bool {
        match self.literal_value(expr) {
            Some(Value::Int(number)) => number == 0,
            Some(Value::Float(number)) => number == 0.0,
            _ => false,
        }
    }

    fn literal_value(&self, expr: ExprId) -> Option<Value> {
        let arithmetic = self.dialect.rules().arithmetics[0];
        let apply =
            |op, a: Value, b: Value| meaning::numeric(op, &a, &b, arithmetic).map(Value::from);
        let value = |expr| deep(|| self.literal_value(expr));
        match self.exprs[expr].kind {
            ExprKind::Constant(id) => {
                Some(Value::of_constant(&self.constants[id], arithmetic.width))
            }
            ExprKind::Guard { value: guarded, .. } => value(guarded),
            ExprKind::Unary(UnaryOp::NegateInt, a) => apply(Binary::Sub, Value::Int(0), value(a)?),
            ExprKind::Unary(UnaryOp::NegateFloat, a) => {
                apply(Binary::Mul, Value::Float(-1.0), value(a)?)
            }
            ExprKind::Binary(op, kind, a, b) => apply(op.arithmetic(kind)?, value(a)?, value(b)?),
            _ => None,
        }
    }
}

impl Stmt {
    pub fn new(kind: StmtKind, span: Span) -> Self {
        Self { kind, span }
    }

    pub fn repeat(condition: ExprId, body: Block, step: Block, span: Span) -> Self {
        Self::new(StmtKind::Loop(Box::new(Loop { condition, body, step })), span)
    }

    /// One statement that runs if `condition` holds.
    pub fn when(condition: ExprId, then: StmtKind, span: Span) -> Self {
        let arm = Arm { condition, block: vec![Self::new(then, span)] };
        Self::new(StmtKind::If { arms: [arm].into(), otherwise: Block::new() }, span)
    }

    /// `target = value`.
    pub fn assign(target: VariableId, value: ExprId, span: Span) -> Self {
        Self::new(StmtKind::Assign { targets: [Some(target)].into(), values: [value].into() }, span)
    }

    /// Stores `values` in `targets`. Of the targets that name one variable, the last counts.
    pub fn assign_all(
        mut targets: Box<[Option<VariableId>]>,
        values: Box<[ExprId]>,
        span: Span,
    ) -> Self {
        if targets.len() > 1 {
            let mut seen = rustc_hash::FxHashSet::default();
            for target in targets.iter_mut().rev() {
                *target = target.filter(|&variable| seen.insert(variable));
            }
        }
        Self::new(StmtKind::Assign { targets, values }, span)
    }
}

impl ExprKind {
    pub fn sequence(block: Block, values: impl Into<Box<[ExprId]>>) -> Self {
        Self::Sequence(Box::new(Sequence { block, values: values.into() }))
    }
}
