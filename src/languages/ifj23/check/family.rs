//! The choice among functions that differ only in their types.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::overloads::{Argument, Overload};
use crate::front::check::SourceType;
use crate::languages::ifj23::types::Type;

/// How many functions of one name a message lists.
pub const MAX_CANDIDATES: usize = 3;

/// The functions of one name with the same labels. A trie over the types of their parameters
/// lets a call pass by all that do not take its arguments, however many they are.
pub struct Family {
    pub members: Vec<Overload>,
    /// The root comes first.
    nodes: Vec<Node>,
    /// Arguments such as `nil` fit many members, so what they have found is kept.
    chosen: RefCell<FxHashMap<Call, Vec<MemberId>>>,
}

/// The members whose first parameters have the types on the way here.
#[derive(Default)]
struct Node {
    children: Vec<(Option<Type>, NodeId)>,
    /// Those that have no further parameter. They differ in their results.
    members: Vec<MemberId>,
}

type NodeId = usize;
type MemberId = usize;
/// The types of the arguments, and what is asked of the result.
type Call = (Vec<Option<Type>>, Wanted);

/// What the place of a call asks of its result.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Wanted {
    Nothing,
    Value,
    Type(Type),
}

impl Default for Family {
    fn default() -> Self {
        Self { members: Vec::new(), nodes: vec![Node::default()], chosen: RefCell::default() }
    }
}

impl Family {
    pub fn add(&mut self, member: Overload) {
        let parameters = member.signature.parameters.iter();
        let leaf = parameters.fold(0, |node, parameter| self.child(node, parameter.kind));
        self.nodes[leaf].members.push(self.members.len());
        self.members.push(member);
        self.chosen.take();
    }

    fn child(&mut self, parent: NodeId, kind: Option<Type>) -> NodeId {
        if let Some(&(_, child)) = self.nodes[parent].children.iter().find(|edge| edge.0 == kind) {
            return child;
        }
        let child = self.nodes.len();
        self.nodes.push(Node::default());
        self.nodes[parent].children.push((kind, child));
        child
    }

    /// The members that suit a call best: none, one, or the first of several equally good ones.
    pub fn best(&self, arguments: &[Argument], wanted: Wanted) -> Vec<&Overload> {
        let kinds = arguments.iter().map(|argument| argument.value.kind).collect();
        let mut chosen = self.chosen.borrow_mut();
        let best = chosen.entry((kinds, wanted)).or_insert_with_key(|call| self.choose(call));
        best.iter().map(|&member| &self.members[member]).collect()
    }

    fn choose(&self, (kinds, wanted): &Call) -> Vec<MemberId> {
        let mut ranked = Vec::new();
        for (leaf, cost) in self.leaves_taking(kinds) {
            let rank = |&id: &MemberId| (rank(self.members[id].result(), cost, *wanted), id);
            ranked.extend(self.nodes[leaf].members.iter().map(rank));
        }
        ranked.sort_unstable();
        let best = ranked.iter().take_while(|(rank, _)| *rank == ranked[0].0);
        best.take(MAX_CANDIDATES).map(|&(_, member)| member).collect()
    }

    /// The nodes that arguments of these types lead to, each with the cost of its conversions.
    fn leaves_taking(&self, kinds: &[Option<Type>]) -> Vec<(NodeId, usize)> {
        kinds.iter().fold(vec![(0, 0)], |reached, &given| {
            let onward = reached.into_iter().flat_map(|(node, cost)| {
                self.nodes[node].children.iter().filter_map(move |&(taken, child)| {
                    let step = given.zip(taken).map_or(Some(0), |(given, taken)| given.cost(taken));
                    Some((child, cost + step?))
                })
            });
            onward.collect()
        })
    }
}

/// Less is better: first a result that suits, then cheap arguments, then the exact result.
fn rank(result: Type, cost: usize, wanted: Wanted) -> (bool, usize, bool) {
    let suits = match wanted {
        Wanted::Nothing => result == Type::Void,
        Wanted::Value => result != Type::Void,
        Wanted::Type(kind) => result.fits(kind),
    };
    (!suits, cost, wanted != Wanted::Type(result))
}
