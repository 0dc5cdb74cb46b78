//! The code of expressions: for their value, and as conditions of a jump.

use super::function::FunctionGenerator;
use crate::code::{Binary, Constant, ConstantId, Failure, Op, Operand, Symbol, Type, Unary, When};
use crate::ir::{BinaryOp, ExprId, ExprKind, LogicalOp, UnaryOp};
use crate::stack::deep;

impl FunctionGenerator<'_> {
    /// The expression as an instruction's operand, if it is that simple.
    pub fn as_operand(&self, expr: ExprId) -> Option<Operand> {
        match self.ir.exprs[expr].kind {
            ExprKind::Constant(id) => Some(id.into()),
            ExprKind::Variable(id) => Some(self.naming.variable(id).into()),
            _ => None,
        }
    }

    pub fn push_all(&mut self, exprs: &[ExprId]) {
        exprs.iter().for_each(|&expr| self.push(expr));
    }

    /// Leaves the values of `expr` on the data stack.
    pub fn push(&mut self, expr: ExprId) {
        let outer = std::mem::replace(&mut self.span, self.ir.exprs[expr].span);
        match self.as_operand(expr) {
            Some(operand) => self.emit(Op::Push(operand)),
            None => deep(|| self.compute(expr)),
        }
        self.span = outer;
    }

    fn compute(&mut self, expr: ExprId) {
        match self.ir.exprs[expr].kind {
            ExprKind::Constant(_) | ExprKind::Variable(_) => self.push(expr),
            ExprKind::Unary(op, operand) => self.unary(op, operand),
            ExprKind::Binary(op, kind, a, b) => {
                self.push_all(&[a, b]);
                if !self.binary(op, kind) {
                    self.emit(Op::StackUnary(Unary::Not));
                }
            }
            ExprKind::Logical(op, a, b) => self.logical(op, a, b),
            ExprKind::Choice(parts) => self.choice(parts),
            ExprKind::Guard { value, forbidden, failure } => self.guard(value, forbidden, failure),
            ExprKind::Call(function, ref arguments) => {
                self.push_all(arguments);
                self.emit(Op::Call(self.naming.label(function)));
            }
            ExprKind::Native(native, ref operands) => {
                self.push_all(operands);
                self.emit(Op::Native(native));
            }
            ExprKind::Sequence(ref sequence) => {
                sequence.block.iter().for_each(|stmt| self.unquoted_stmt(stmt));
                self.push_all(&sequence.values);
            }
        }
    }

    fn unary(&mut self, op: UnaryOp, operand: ExprId) {
        if op == UnaryOp::NegateInt {
            self.push_constant(Constant::Int(0));
        }
        self.push(operand);
        let [a, _] = self.scratch;
        match op {
            UnaryOp::NegateInt => self.emit(Op::StackBinary(Binary::Sub)),
            // Subtracting from zero would not flip the sign of zero.
            UnaryOp::NegateFloat => {
                self.push_constant(Constant::float(-1.0));
                self.emit(Op::StackBinary(Binary::Mul));
            }
            UnaryOp::Not => self.emit(Op::StackUnary(Unary::Not)),
            UnaryOp::IntToFloat => self.emit(Op::StackUnary(Unary::Int2Float)),
            UnaryOp::FloatToInt => self.emit(Op::StackUnary(Unary::Float2Int)),
            UnaryOp::Length => {
                self.emit_all([
                    Op::Pop(a),
                    Op::Unary(Unary::StrLen, a, a.into()),
                    Op::Push(a.into()),
                ]);
            }
        }
    }

    /// Applies `op` to the top of the stack. Returns `false` if that leaves the opposite of the
    /// wanted truth, as `a > b` does for `a <= b`.
    fn binary(&mut self, op: BinaryOp, kind: Type) -> bool {
        let (machine_op, is_exact) = match (op, kind) {
            _ if let Some(arithmetic) = op.arithmetic(kind) => (arithmetic, true),
            (BinaryOp::LessOrEqual, Type::Float) => return self.or_equal(Binary::Lt),
            (BinaryOp::GreaterOrEqual, Type::Float) => return self.or_equal(Binary::Gt),
            (BinaryOp::Less, _) => (Binary::Lt, true),
            (BinaryOp::Greater, _) => (Binary::Gt, true),
            (BinaryOp::Equal, _) => (Binary::Eq, true),
            (BinaryOp::LessOrEqual, _) => (Binary::Gt, false),
            (BinaryOp::GreaterOrEqual, _) => (Binary::Lt, false),
            (BinaryOp::NotEqual, _) => (Binary::Eq, false),
            _ => return self.concatenate(),
        };
        self.emit(Op::StackBinary(machine_op));
        is_exact
    }

    fn concatenate(&mut self) -> bool {
        let [a, b] = self.scratch;
        let join = Op::Binary(Binary::Concat, a, a.into(), b.into());
        self.emit_all([Op::Pop(b), Op::Pop(a), join, Op::Push(a.into())]);
        true
    }

    /// For floats `a <= b` is not the opposite of `a > b`: with a NaN both are false.
    fn or_equal(&mut self, strict: Binary) -> bool {
        let [a, b] = self.scratch;
        self.emit_all([Op::Pop(b), Op::Pop(a)]);
        for test in [strict, Binary::Eq] {
            self.emit_all([Op::Push(a.into()), Op::Push(b.into()), Op::StackBinary(test)]);
        }
        self.emit(Op::StackBinary(Binary::Or));
        true
    }

    fn logical(&mut self, op: LogicalOp, a: ExprId, b: ExprId) {
        let deciding = op == LogicalOp::Or;
        let construct = self.construct(if deciding { "or" } else { "and" });
        let (decided, end) = (self.label(construct, "decided"), self.label(construct, "end"));
        self.jump_if(a, deciding, decided);
        self.push(b);
        let result = Op::Push(ConstantId::of_bool(deciding).into());
        self.emit_all([Op::Jump(end), Op::Label(decided), result, Op::Label(end)]);
    }

    fn choice(&mut self, [condition, yes, no]: [ExprId; 3]) {
        let construct = self.construct("choice");
        let (otherwise, end) = (self.label(construct, "else"), self.label(construct, "end"));
        self.jump_if(condition, false, otherwise);
        self.push(yes);
        self.emit_all([Op::Jump(end), Op::Label(otherwise)]);
        self.push(no);
        self.emit(Op::Label(end));
    }

    fn guard(&mut self, value: ExprId, forbidden: ConstantId, failure: Failure) {
        let operand = self.as_operand(value).unwrap_or_else(|| {
            self.push(value);
            self.emit(Op::Pop(self.scratch[0]));
            self.scratch[0].into()
        });
        let exit = self.failure(failure);
        self.emit_all([
            Op::JumpIf(When::Equal, exit, operand, forbidden.into()),
            Op::Push(operand),
        ]);
    }

    /// Jumps to `target` if `condition` is `truth`, and goes on otherwise.
    pub fn jump_if(&mut self, condition: ExprId, truth: bool, target: Symbol) {
        let outer = std::mem::replace(&mut self.span, self.ir.exprs[condition].span);
        deep(|| match self.ir.exprs[condition].kind {
            ExprKind::Unary(UnaryOp::Not, operand) => self.jump_if(operand, !truth, target),
            ExprKind::Logical(op, a, b) => self.jump_if_logical(op, [a, b], truth, target),
            ExprKind::Binary(op, _, a, b) if op.is_equality() => {
                self.push_all(&[a, b]);
                self.emit(Op::StackJumpIf(When::of(truth == (op == BinaryOp::Equal)), target));
            }
            ExprKind::Binary(op, kind, a, b) => {
                self.push_all(&[a, b]);
                let is_exact = self.binary(op, kind);
                self.jump_if_top_is(truth == is_exact, target);
            }
            _ => {
                self.push(condition);
                self.jump_if_top_is(truth, target);
            }
        });
        self.span = outer;
    }

    fn jump_if_logical(&mut self, op: LogicalOp, [a, b]: [ExprId; 2], truth: bool, target: Symbol) {
        let deciding = op == LogicalOp::Or;
        let skip = (truth != deciding).then(|| {
            let construct = self.construct(if deciding { "or" } else { "and" });
            self.label(construct, "decided")
        });
        self.jump_if(a, deciding, skip.unwrap_or(target));
        self.jump_if(b, truth, target);
        self.emit_all(skip.map(Op::Label));
    }

    fn jump_if_top_is(&mut self, truth: bool, target: Symbol) {
        self.emit(Op::Push(ConstantId::of_bool(truth).into()));
        self.emit(Op::StackJumpIf(When::Equal, target));
    }

    fn push_constant(&mut self, constant: Constant) {
        let id = self.code.constants.add(constant);
        self.emit(Op::Push(id.into()));
    }
}
