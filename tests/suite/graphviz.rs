//! `--emit cfg` stays within what Graphviz can draw.

use std::process::Command;

use pretty_assertions::assert_eq;

use crate::support::{Call, ifjc};

/// The graph of a function that has `body` on both sides of a branch in a loop.
fn graph(name: &str, body: &str) -> String {
    let program = format!(
        "package main\nfunc main() {{\n{name}(1)\n}}\nfunc {name}(n int) {{\n\
         for ; n < 9; n += 1 {{\nif n < 5 {{\n{body}}} else {{\n{body}}}\n}}\n}}\n"
    );
    let call = Call::of(&mut ifjc(&["--emit", "cfg"]), program.as_bytes());
    assert_eq!(call.exit_code, 0, "{}", call.stderr);
    call.stdout
}

#[test]
fn a_long_string_is_wrapped_and_loses_nothing() {
    let graph = graph("f", &format!("print(\"{}\")\n", "Z".repeat(20_000)));
    assert_eq!(graph.matches('Z').count(), 2 * 20_000);
    let runs = graph.split(|character| character != 'Z');
    assert_eq!(runs.map(str::len).max(), Some(120));
}

#[test]
fn a_long_block_is_divided_and_loses_nothing() {
    let graph = graph("f", &"print(n)\n".repeat(2500));
    assert_eq!(graph.matches("WRITE").count(), 2 * 2500);
    assert_eq!(graph.lines().map(|line| line.matches("\\l").count()).max(), Some(1000));
    assert_eq!(graph.matches("[style=dotted]").count(), 2 * 2);
}

#[test]
#[ignore = "needs Graphviz (Debian: graphviz)"]
fn graphviz_draws_long_strings_names_and_blocks() {
    let long = "x".repeat(20_000);
    let graphs = [
        ("string", graph("f", &format!("print(\"{long}\")\n"))),
        ("escapes", graph("f", &format!("print(\"{}\")\n", r#"ž&\"\\"#.repeat(5000)))),
        ("function", graph(&long, "print(n)\n")),
        ("variable", graph("f", &format!("{long}, _ := inputi()\nprint({long})\n"))),
        ("block", graph("f", &"print(n)\n".repeat(40_000))),
    ];
    for (what, graph) in graphs {
        let call = Call::of(Command::new("dot").arg("-Tsvg"), graph.as_bytes());
        assert_eq!((call.exit_code, &*call.stderr), (0, ""), "a long {what}");
    }
}
