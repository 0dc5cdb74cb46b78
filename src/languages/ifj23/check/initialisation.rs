//! Which variables have a value at the place that is being checked.
//!
//! Only a variable that is declared without a value is followed. Each assignment leaves a trail,
//! so that a branch is taken back in time proportional to what it did.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::ir::VariableId;

/// A set that keeps its order, and so is its own trail.
type Trail = IndexSet<VariableId, FxBuildHasher>;

#[derive(Default)]
pub struct Initialisation {
    followed: FxHashMap<VariableId, Depth>,
    /// Assigned on every path to here.
    surely: Trail,
    /// Assigned on some path.
    perhaps: Trail,
    is_unreachable: bool,
    depth: Depth,
    /// What the current function has assigned anywhere.
    in_function: Vec<VariableId>,
}

/// How many loops and functions are open: the code that may run more than once.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Depth(usize);

/// A state to come back to.
#[derive(Clone, Copy)]
pub struct Mark {
    surely: usize,
    perhaps: usize,
    is_unreachable: bool,
}

/// What the branches of an `if` have done so far.
pub struct Branches {
    start: Mark,
    /// How many branches reach their end, and how many of those assign each variable.
    reaching: usize,
    surely: IndexMap<VariableId, usize, FxBuildHasher>,
    perhaps: Vec<VariableId>,
}

/// Why a constant cannot be assigned.
pub enum Refusal {
    HasValue,
    MayHaveValue,
    MayRunAgain,
}

impl Initialisation {
    pub fn declare_without_value(&mut self, variable: VariableId) {
        self.followed.insert(variable, self.depth);
    }

    pub fn has_value(&self, variable: VariableId) -> bool {
        self.is_unreachable
            || !self.followed.contains_key(&variable)
            || self.surely.contains(&variable)
    }

    pub fn refusal(&self, constant: VariableId) -> Option<Refusal> {
        match self.followed.get(&constant) {
            None => Some(Refusal::HasValue),
            Some(&declared) if declared != self.depth => Some(Refusal::MayRunAgain),
            Some(_) => self.perhaps.contains(&constant).then_some(Refusal::MayHaveValue),
        }
    }

    pub fn assign(&mut self, variable: VariableId) {
        if self.followed.contains_key(&variable) {
            self.perhaps.insert(variable);
            self.excuse(variable);
        }
    }

    /// Lets a variable be read from here on, as after a mistake.
    pub fn excuse(&mut self, variable: VariableId) {
        self.surely.insert(variable);
        self.in_function.push(variable);
    }

    /// Notes a statement that control does not get past.
    pub fn leave(&mut self) {
        self.is_unreachable = true;
    }

    pub fn branches(&self) -> Branches {
        Branches {
            start: self.mark(),
            reaching: 0,
            surely: IndexMap::default(),
            perhaps: Vec::new(),
        }
    }

    /// Takes back the branch that has just been checked, and remembers what it did.
    pub fn end_branch(&mut self, branches: &mut Branches) {
        let start = branches.start;
        if !self.is_unreachable {
            branches.reaching += 1;
            self.surely[start.surely..]
                .iter()
                .for_each(|&v| *branches.surely.entry(v).or_default() += 1);
            branches.perhaps.extend(&self.perhaps[start.perhaps..]);
        }
        self.go_back(start);
    }

    pub fn join(&mut self, Branches { reaching, surely, perhaps, .. }: Branches) {
        self.surely
            .extend(surely.into_iter().filter(|&(_, count)| count == reaching).map(|(v, _)| v));
        self.perhaps.extend(perhaps);
        self.is_unreachable = reaching == 0;
    }

    pub fn enter_loop(&mut self) -> Mark {
        self.depth.0 += 1;
        self.mark()
    }

    /// The body may never have run.
    pub fn leave_loop(&mut self, before: Mark) {
        self.depth.0 -= 1;
        self.go_back(before);
    }

    pub fn enter_function(&mut self) -> Mark {
        self.in_function.clear();
        self.enter_loop()
    }

    /// Nobody knows when the function is called, so the globals that it assigns are trusted.
    pub fn leave_function(&mut self, before: Mark) {
        self.leave_loop(before);
        self.surely.extend(self.in_function.drain(..));
    }

    fn mark(&self) -> Mark {
        Mark {
            surely: self.surely.len(),
            perhaps: self.perhaps.len(),
            is_unreachable: self.is_unreachable,
        }
    }

    fn go_back(&mut self, mark: Mark) {
        self.surely.truncate(mark.surely);
        self.perhaps.truncate(mark.perhaps);
        self.is_unreachable = mark.is_unreachable;
    }
}
