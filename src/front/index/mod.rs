//! The symbol table as a record: what is defined where, and where it is used.

mod names;

use cranelift_entity::{PrimaryMap, SecondaryMap, entity_impl};

use self::names::Mention;
use super::Context;
use crate::diagnostics::wording::count;
use crate::listing::Listing;
use crate::source::{Source, Span};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct DefinitionId(u32);
entity_impl!(DefinitionId, "definition");

/// The functions and variables of a file, as far as it could be understood.
#[derive(Debug, Default)]
pub struct Index {
    definitions: PrimaryMap<DefinitionId, Definition>,
    uses: Vec<(Span, DefinitionId)>,
    scopes: SecondaryMap<DefinitionId, Scope>,
    /// The end of the latest block that was checked.
    reached: usize,
    /// The places of one name in two headers of a function.
    twins: Vec<(Span, Span)>,
    /// Every name of the text, in source order.
    mentions: Vec<Mention>,
    /// The places of the names and the keywords.
    words: Vec<Span>,
    keywords: Vec<&'static str>,
}

/// The offsets at which a definition can be named, unless another hides it.
#[derive(Clone, Copy, Debug, Default)]
struct Scope {
    start: usize,
    end: Option<usize>,
}

impl Scope {
    fn has(self, offset: usize) -> bool {
        self.start <= offset && self.end.is_none_or(|end| offset <= end)
    }
}

/// A function or a variable.
#[derive(Debug)]
#[non_exhaustive]
pub struct Definition {
    /// Its name.
    pub name: String,
    /// What it is.
    pub role: Role,
    /// The type or the signature, as the language writes it; `?` if an error hides it.
    pub detail: String,
    /// The name in the definition; empty for a built-in.
    pub span: Span,
    /// The whole of a function, or the name of a variable.
    pub extent: Span,
    /// The function that a variable belongs to.
    pub(super) owner: Option<DefinitionId>,
}

impl Definition {
    /// Whether the language defines it, and not the file.
    pub fn is_built_in(&self) -> bool {
        self.role == Role::Function && self.span == Span::NOWHERE
    }
}

/// What a [`Definition`] defines. It is displayed in lower-case words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Role {
    /// A function of the file, or a built-in.
    Function,
    /// A function's parameter.
    Parameter,
    /// A function's named result.
    Result,
    /// Any other variable that can be assigned.
    Variable,
    /// A variable that gets its value once.
    Constant,
    /// The counter of a loop.
    #[strum(serialize = "loop variable")]
    LoopVariable,
}

impl Context {
    /// Records a definition, if an index is wanted.
    pub(crate) fn record(
        &mut self,
        describe: impl FnOnce(&Self) -> Definition,
    ) -> Option<DefinitionId> {
        self.records.index.as_ref()?;
        let definition = describe(self);
        let index = self.records.index.as_mut()?;
        // A language that lets a call precede its function records them all before any block.
        let is_function = definition.role == Role::Function;
        let start = if is_function { index.reached } else { definition.span.end() };
        let id = index.definitions.push(definition);
        index.scopes[id].start = start;
        Some(id)
    }

    /// Replaces a recorded definition, and keeps its uses.
    pub(crate) fn record_again(
        &mut self,
        id: Option<DefinitionId>,
        describe: impl FnOnce(&Self) -> Definition,
    ) {
        let described = id.map(|id| (id, describe(self)));
        if let Some((index, (id, definition))) = self.records.index.as_mut().zip(described) {
            index.definitions[id] = definition;
        }
    }

    pub(crate) fn record_use(&mut self, span: Span, definition: Option<DefinitionId>) {
        if let (Some(index), Some(definition)) = (&mut self.records.index, definition) {
            index.uses.push((span, definition));
        }
    }
}

impl Index {
    /// The name that touches a byte offset, and what it means there.
    pub fn at(&self, offset: usize) -> Option<(Span, &Definition)> {
        let written = self.mention_at(offset).and_then(|at| Some((at.span, *at.meanings.first()?)));
        let defined = self.definitions.iter().map(|(id, definition)| (definition.span, id));
        // The checker also knows the names that a repair has respelt.
        let mut names = written.into_iter().chain(self.uses.iter().copied()).chain(defined);
        let (span, id) = names.find(|(span, _)| !span.is_empty() && span.touches(offset))?;
        Some((span, &self.definitions[id]))
    }

    /// The definitions of the top level in source order, each with those that belong to it.
    pub fn outline(&self) -> Vec<(&Definition, Vec<&Definition>)> {
        let get = |id| &self.definitions[id];
        self.tree()
            .into_iter()
            .map(|(root, members)| (get(root), members.into_iter().map(get).collect()))
            .collect()
    }

    fn tree(&self) -> Vec<(DefinitionId, Vec<DefinitionId>)> {
        let mut members: SecondaryMap<DefinitionId, Vec<DefinitionId>> = SecondaryMap::new();
        let mut roots = Vec::new();
        for (id, definition) in self.definitions.iter().filter(|(_, d)| !d.span.is_empty()) {
            definition.owner.map_or(&mut roots, |owner| &mut members[owner]).push(id);
        }
        roots.sort_by_key(|&id| self.definitions[id].span);
        roots.into_iter().map(|id| (id, std::mem::take(&mut members[id]))).collect()
    }

    /// For `--emit symbols`.
    pub(crate) fn listing(&self, source: &Source) -> Listing {
        let mut uses: SecondaryMap<DefinitionId, usize> = SecondaryMap::new();
        self.uses.iter().for_each(|&(_, id)| uses[id] += 1);
        let describe = |id: DefinitionId| {
            let Definition { name, role, detail, span, .. } = &self.definitions[id];
            let line = source.line_number(span.start());
            let uses = count(uses[id], "use");
            (*span, format!("{role} {name}: {detail}  (line {line}, {uses})"))
        };
        let mut listing = Listing::default();
        for (root, members) in self.tree() {
            let (span, text) = describe(root);
            listing.node(span, text, |listing| {
                members.into_iter().map(describe).for_each(|(span, text)| listing.row(span, text));
            });
        }
        listing
    }
}
