//! The graphs in Graphviz's DOT, for `--emit cfg`.
//!
//! Graphviz rejects a word of 16,384 bytes and a node that is 65,535 points wide, and crashes on
//! a label of tens of thousands of rows. So long lines are wrapped, and long blocks are divided.

use super::analysis::Flow;
use super::graph::{BlockId, FunctionId, Module};
use super::print::Printer;
use crate::diagnostics::wording::{printable, shortened};

/// The most characters in a row of a node.
const ROW_WIDTH: usize = 120;
/// The most rows in a node.
const NODE_HEIGHT: usize = 1000;

/// A cluster for each function.
pub fn dot(module: &Module) -> String {
    let mut text = String::from("digraph program {\n  node [shape=box, fontname=monospace];\n");
    for (id, function) in &module.functions {
        let printer = Printer { module, function };
        let name = escaped(&shortened(printer.name(id)));
        text += &format!("  subgraph cluster_{id} {{\n    label=\"{name}\";\n");
        text.extend(Flow::new(function).order.into_iter().map(|block| nodes(&printer, id, block)));
        text += "  }\n";
    }
    text + "}\n"
}

/// The nodes of a block, and the edges that leave it.
fn nodes(printer: &Printer, function: FunctionId, block: BlockId) -> String {
    let rows: Vec<_> = printer.lines(block).iter().flat_map(|line| wrapped(line)).collect();
    let (mut text, mut node) = (String::new(), format!("{function}_{block}"));
    for (part, rows) in rows.chunks(NODE_HEIGHT).enumerate() {
        if part > 0 {
            let next = format!("{function}_{block}_{part}");
            text += &format!("    {node} -> {next} [style=dotted];\n");
            node = next;
        }
        let label: String = rows.iter().map(|row| escaped(row) + "\\l").collect();
        text += &format!("    {node} [label=\"{label}\"];\n");
    }
    let edges = printer.function[block].exit.edges();
    let labels = if edges.len() == 2 { [" [label=yes]", " [label=no]"] } else { [""; 2] };
    for (edge, label) in edges.iter().zip(labels) {
        text += &format!("    {node} -> {function}_{}{label};\n", edge.target);
    }
    text
}

fn wrapped(line: &str) -> Vec<String> {
    line.chars().collect::<Vec<_>>().chunks(ROW_WIDTH).map(String::from_iter).collect()
}

fn escaped(text: &str) -> String {
    printable(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
