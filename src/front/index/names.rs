//! Which names can be used at a place, and which places name one thing.

use rustc_hash::FxHashMap;

use super::{Definition, DefinitionId, Index};
use crate::front::Context;
use crate::front::token::Token;
use crate::front::word::Role;
use crate::source::{Span, is_space};

/// A name as the author wrote it, whatever a repair has made of it.
#[derive(Debug)]
pub(crate) struct Mention {
    pub span: Span,
    /// There are two in Swift's `if let x`, which reads one variable and defines another.
    pub meanings: Vec<DefinitionId>,
}

type Meanings = FxHashMap<Span, Vec<DefinitionId>>;

impl Context {
    /// Notes that the check has come to `end`, which closes a block and is empty if missing.
    pub(crate) fn record_reach(&mut self, end: Span) {
        let Some(index) = &mut self.records.index else { return };
        let rest = self.source.bytes().get(end.start()..).unwrap_or_default();
        index.reached = end.start() + rest.iter().take_while(|&&byte| is_space(byte)).count();
    }

    /// Ends a variable's scope at the place that the check has come to.
    pub(crate) fn record_end(&mut self, definition: Option<DefinitionId>) {
        if let Some((index, id)) = self.records.index.as_mut().zip(definition) {
            index.scopes[id].end = Some(index.reached);
        }
    }

    /// Notes that two headers of a function name the same thing at these places.
    pub(crate) fn record_twins(&mut self, earlier: Span, later: Span) {
        if let Some(index) = &mut self.records.index {
            index.twins.push((earlier, later));
        }
    }

    /// Gives each name of the text its meaning. One that the checker has not seen, as in a
    /// statement that could not be mended, means what is in scope there.
    pub(crate) fn finish_index(&mut self, written: &[Token]) {
        let Some(mut index) = self.records.index.take() else { return };
        let keywords = self.words().filter(|entry| entry.is_keyword());
        index.keywords = keywords.map(|entry| entry.spelling).collect();
        let is_keyword =
            |token: &Token| token.word().is_some_and(|w| self.syntax.entry(w).is_keyword());
        let words = written.iter().filter(|token| token.is_name() || is_keyword(token));
        index.words = words.map(|token| token.span).collect();
        index.mentions = self.mentions(&index, written);
        self.records.index = Some(index);
    }

    fn mentions(&self, index: &Index, written: &[Token]) -> Vec<Mention> {
        let mut checked = index.checked_meanings();
        let mut by_name: FxHashMap<&str, Vec<DefinitionId>> = FxHashMap::default();
        for (id, definition) in &index.definitions {
            by_name.entry(&definition.name).or_default().push(id);
        }
        let mention = |(at, token): (usize, &Token)| {
            let (span, name) = (token.span, self.ir.name(token.symbol()?));
            let mut meanings = checked.remove(&span).unwrap_or_default();
            meanings.retain(|&id| index.definitions[id].name == name);
            if meanings.is_empty() && self.may_be_use(written, at) {
                let namesakes = by_name.get(name).into_iter().flatten().copied();
                let visible = namesakes.filter(|&id| index.scopes[id].has(span.start()));
                meanings.extend(visible.max_by_key(|&id| index.scopes[id].start));
            }
            Some(Mention { span, meanings })
        };
        written.iter().enumerate().filter_map(mention).collect()
    }

    /// The name in a prologue is none, and neither is the label of an argument or a parameter.
    fn may_be_use(&self, written: &[Token], at: usize) -> bool {
        let prologue = self.syntax.prologue.map_or(0, |text| text.split(' ').count());
        let role = |at: usize| written.get(at).map(Token::role);
        let opens_item = matches!(role(at.saturating_sub(1)), Some(Role::OpenParen | Role::Comma));
        let is_label = opens_item && [at + 1, at + 2].map(role).contains(&Some(Role::Colon));
        at >= prologue && !is_label
    }
}

impl Index {
    fn checked_meanings(&self) -> Meanings {
        let mut meanings = Meanings::default();
        let defined = self.definitions.iter().map(|(id, definition)| (definition.span, id));
        for (span, id) in self.uses.iter().copied().chain(defined) {
            meanings.entry(span).or_default().push(id);
        }
        // The header with the body may be the last of a chain, or any other.
        let backwards = self.twins.iter().rev().map(|&(earlier, later)| (later, earlier));
        for (known, twin) in backwards.chain(self.twins.iter().copied()) {
            if let Some(meaning) = meanings.get(&known).cloned() {
                meanings.entry(twin).or_insert(meaning);
            }
        }
        meanings
    }

    pub(super) fn mention_at(&self, offset: usize) -> Option<&Mention> {
        self.mentions.iter().find(|mention| mention.span.touches(offset))
    }

    /// Every place that spells the name at a byte offset and means the same, in source order.
    /// The definition is among them.
    pub fn references(&self, offset: usize) -> Vec<Span> {
        let mut meant = self.mention_at(offset).map_or(Vec::new(), |at| at.meanings.clone());
        // A name with two meanings ties them together, and such ties can form a chain.
        let ties = self.mentions.iter().filter(|mention| mention.meanings.len() > 1);
        for tie in ties.clone().rev().chain(ties) {
            if tie.meanings.iter().any(|id| meant.contains(id)) {
                meant.extend(&tie.meanings);
            }
        }
        let is_meant = |mention: &&Mention| mention.meanings.iter().any(|id| meant.contains(id));
        self.mentions.iter().filter(is_meant).map(|mention| mention.span).collect()
    }

    /// What can be named at a byte offset, the innermost first and the built-ins last.
    pub fn visible_at(&self, offset: usize) -> Vec<&Definition> {
        let mut visible: Vec<_> =
            self.definitions.iter().filter(|&(id, _)| self.scopes[id].has(offset)).collect();
        visible.sort_by_key(|&(id, definition)| {
            (std::cmp::Reverse(self.scopes[id].start), definition.is_built_in())
        });
        // Overloads do not hide each other.
        let mut innermost = FxHashMap::default();
        visible.retain(|&(id, Definition { name, role, .. })| {
            let (first, first_role) = *innermost.entry(name).or_insert((id, *role));
            first == id || [first_role, *role] == [super::Role::Function; 2]
        });
        visible.into_iter().map(|(_, definition)| definition).collect()
    }

    /// The keywords of the language, with the extensions that are on.
    pub fn keywords(&self) -> &[&'static str] {
        &self.keywords
    }

    /// Whether a name or a keyword touches a byte offset. A comment or a string has neither.
    pub fn has_word_at(&self, offset: usize) -> bool {
        self.words.iter().any(|word| word.touches(offset))
    }

    /// For each name of the text, the numbers of the names that define it.
    pub(crate) fn bindings(&self) -> impl Iterator<Item = (Span, Vec<Option<usize>>)> {
        let number = |&id: &DefinitionId| {
            self.mentions.binary_search_by_key(&self.definitions[id].span, |name| name.span).ok()
        };
        self.mentions
            .iter()
            .map(move |name| (name.span, name.meanings.iter().map(number).collect()))
    }

    pub(crate) fn has_built_in(&self, name: &str) -> bool {
        self.definitions.values().any(|known| known.is_built_in() && known.name == name)
    }
}
