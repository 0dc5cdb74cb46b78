//! The graphs as plain data, for a page to draw.

use cranelift_entity::SecondaryMap;

use super::analysis::Flow;
use super::graph::{BlockId, FunctionId, Module};
use super::print::Printer;
use crate::source::Span;

/// The flow graph of one function.
pub struct Outline {
    pub name: String,
    /// Each comes before its successors, except along the edges that close a loop.
    pub nodes: Vec<Node>,
}

pub struct Node {
    /// The block's header, its steps and its exit, each with its source.
    pub lines: Vec<(String, Span)>,
    /// Indices of nodes. Of two, the first is taken if the condition holds.
    pub successors: Vec<usize>,
}

pub fn outline(module: &Module, id: FunctionId) -> Outline {
    let function = &module.functions[id];
    let (printer, order) = (Printer { module, function }, Flow::new(function).order);
    let mut indices = SecondaryMap::new();
    order.iter().enumerate().for_each(|(index, &block)| indices[block] = index);
    let node = |&id: &BlockId| {
        let block = &function[id];
        let steps = block.steps.iter().map(|step| step.span);
        let spans = [Span::NOWHERE].into_iter().chain(steps).chain([block.span]);
        Node {
            lines: printer.lines(id).into_iter().zip(spans).collect(),
            successors: block.exit.edges().iter().map(|edge| indices[edge.target]).collect(),
        }
    };
    Outline { name: printer.name(id).into(), nodes: order.iter().map(node).collect() }
}
