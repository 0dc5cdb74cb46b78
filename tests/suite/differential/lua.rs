//! IFJ21 against Lua.

use std::process::Command;

use ifjc::Language;
use pretty_assertions::assert_eq;

use crate::support::{self, Call, Folder, Sample};

#[test]
#[ignore = "needs Lua (Debian: lua5.4)"]
fn the_samples_behave_as_in_lua() {
    let differing = [
        "declarations.tl",     // Lua cannot call a function before its definition has run.
        "evaluation_order.tl", // It evaluates an assignment from the left.
        "loops.tl",            // It has no `for` without `=`.
        "windows_1250.tl",     // The test reads the source as UTF-8.
    ];
    let samples = Sample::accepted(Language::Ifj21).into_iter();
    for sample in samples.filter(|sample| !differing.contains(&sample.source.name())) {
        let program: String = sample.text().lines().map(|line| untyped(line) + "\n").collect();
        let folder = Folder::with(&[("ifj21.lua", include_str!("prelude.lua"))]);
        folder.write("program.lua", format!("require('ifj21')(function()\n{program}end)"));
        let mut lua = Command::new("lua5.4");
        let theirs = Call::of(lua.arg("program.lua").current_dir(folder.path()), &sample.input());
        let ours =
            support::run(&support::compile(&sample.source, &sample.options), &sample.input());
        let context = format!("{}\n{}", sample.path.display(), theirs.stderr);
        assert_eq!(theirs.result(), (ours.exit_code.into(), &*ours.output), "{context}");
    }
}

/// A line without its lists of types.
fn untyped(line: &str) -> String {
    if !["function ", "local "].iter().any(|keyword| line.trim_start().starts_with(keyword)) {
        return line.into();
    }
    line.split(" : ").map(after_types).collect()
}

fn after_types(text: &str) -> &str {
    let after_one = |text| {
        ["integer", "number", "string", "boolean"]
            .iter()
            .find_map(|kind| str::strip_prefix(text, kind))
    };
    let rests = std::iter::successors(after_one(text), |rest| after_one(rest.strip_prefix(", ")?));
    rests.last().unwrap_or(text)
}
