//! The arrays of IFJcode26. They may hold one another, so they are freed by marking and sweeping.

use cranelift_entity::{EntitySet, PrimaryMap};

use crate::code::meaning::Refusal;
use crate::code::{ArrayId, Value};

#[derive(Clone, Default)]
pub struct Arrays {
    /// No array is empty, so an empty one is a free place.
    elements: PrimaryMap<ArrayId, Box<[Value]>>,
    free: Vec<ArrayId>,
    memory: usize,
}

impl Arrays {
    /// What an array costs besides its elements: its entry, and the allocator's header.
    const OVERHEAD: usize = 32;

    pub fn bytes_for(length: usize) -> usize {
        length.saturating_mul(size_of::<Value>()).saturating_add(Self::OVERHEAD)
    }

    /// An array of elements without a value, unless the system has no memory for it.
    pub fn create(&mut self, length: usize) -> Option<ArrayId> {
        let mut elements = Vec::new();
        elements.try_reserve_exact(length).ok()?;
        elements.resize(length, Value::Unset);
        self.memory += Self::bytes_for(length);
        let id = self.free.pop().unwrap_or_else(|| self.elements.push(Box::default()));
        self.elements[id] = elements.into();
        Some(id)
    }

    pub fn elements(&self, id: ArrayId) -> &[Value] {
        &self.elements[id]
    }

    #[inline]
    pub fn element(&mut self, array: &Value, index: &Value) -> Result<&mut Value, Refusal> {
        let (&Value::Array(id), &Value::Int(index)) = (array, index) else {
            return Err(Refusal::OperandType);
        };
        let element =
            usize::try_from(index).ok().and_then(|index| self.elements[id].get_mut(index));
        element.ok_or(Refusal::OutsideArray)
    }

    pub fn memory(&self) -> usize {
        self.memory
    }

    /// Frees the arrays that no chain of references leads to from `roots`.
    pub fn collect<'a>(&mut self, roots: impl Iterator<Item = &'a Value>) {
        let id = |value: &Value| if let Value::Array(id) = *value { Some(id) } else { None };
        let mut reached = EntitySet::new();
        let mut waiting: Vec<_> = roots.filter_map(id).filter(|&id| reached.insert(id)).collect();
        while let Some(array) = waiting.pop() {
            waiting.extend(
                self.elements[array].iter().filter_map(id).filter(|&id| reached.insert(id)),
            );
        }
        for (id, elements) in &mut self.elements {
            if !elements.is_empty() && !reached.contains(id) {
                self.memory -= Self::bytes_for(std::mem::take(elements).len());
                self.free.push(id);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cycle_lives_while_it_is_reached_and_no_longer() {
        let mut arrays = Arrays::default();
        let ring: Vec<_> = (0..100_000).map(|_| Value::Array(arrays.create(1).unwrap())).collect();
        for (array, next) in ring.iter().zip(ring.iter().cycle().skip(1)) {
            *arrays.element(array, &Value::Int(0)).unwrap() = next.clone();
        }
        arrays.collect(ring[..1].iter());
        assert_eq!(arrays.memory(), ring.len() * Arrays::bytes_for(1));
        arrays.collect([].iter());
        assert_eq!(arrays.memory(), 0);
    }
}
