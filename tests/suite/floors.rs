//! The layout of `docs/architecture.md`: a module uses only those on lower floors.

use std::collections::BTreeSet;
use std::path::Path;

use pretty_assertions::assert_eq;
use walkdir::WalkDir;

/// The library, from the lowest floor up. The binary is a crate of its own, so the compiler
/// keeps it to the public API.
const FLOORS: &[&[&str]] = &[
    &["options", "source", "stack"],
    &["diagnostics"],
    &["listing"],
    &["code"],
    &["ir"],
    &["front"],
    &["languages", "codegen", "optimize", "vm"],
    &["pages"],
    &["driver"],
    &["generate", "grammar"],
];

fn floor(module: &str) -> Option<usize> {
    FLOORS.iter().position(|floor| floor.contains(&module))
}

/// A file without its comments and its tests, which may use anything.
fn product(text: &str) -> String {
    let lines = text.lines().take_while(|line| !line.starts_with("mod tests {"));
    lines.filter(|line| !line.trim_start().starts_with("//")).collect()
}

/// The names that follow `prefix`, either directly or as the members of a group.
fn names_after<'a>(prefix: &str, code: &'a str) -> BTreeSet<&'a str> {
    let paths = code.split(prefix).skip(1).flat_map(|rest| match rest.strip_prefix('{') {
        Some(group) => group.split('}').next().unwrap_or_default().split(',').collect(),
        None => vec![rest],
    });
    paths.filter_map(|path| path.trim().split(|c: char| !c.is_alphanumeric()).next()).collect()
}

/// What the file at `path`, under `src/`, uses and must not.
fn trespasses<'a>(path: &str, code: &'a str) -> Vec<&'a str> {
    let mut parts = path.split(['/', '.']);
    let (module, folder) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    let own = floor(module).unwrap_or_else(|| panic!("`{module}` is on no floor"));
    let is_allowed = |used: &str| used == module || floor(used).is_some_and(|other| other < own);
    let modules = names_after("crate::", code).into_iter().filter(|used| !is_allowed(used));
    let languages = names_after("crate::languages::", code).into_iter();
    modules.chain(languages.filter(|used| module == "languages" && *used != folder)).collect()
}

#[test]
fn a_module_uses_only_lower_floors() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut found = Vec::new();
    for entry in WalkDir::new(&root).sort_by_file_name() {
        let file = entry.expect("the sources can be listed").into_path();
        let path = file.strip_prefix(&root).expect("it is inside").to_string_lossy();
        let exempt = ["cli/", "main.rs", "lib.rs", "optimize/testing.rs"];
        if path.ends_with(".rs") && !exempt.iter().any(|start| path.starts_with(start)) {
            let code = product(&std::fs::read_to_string(&file).expect("it is text"));
            found.extend(trespasses(&path, &code).iter().map(|used| format!("{path}: {used}")));
        }
    }
    assert_eq!(found, [""; 0]);
}

#[test]
fn every_kind_of_trespass_is_seen() {
    assert_eq!(trespasses("ir/mod.rs", "use crate::{code, vm};"), ["vm"]);
    assert_eq!(trespasses("vm/mod.rs", "use crate::languages::front_end;"), ["languages"]);
    assert_eq!(trespasses("front/mod.rs", "use crate::Options;"), ["Options"]);
    assert_eq!(trespasses("languages/imp/mod.rs", "use crate::languages::ifj20::x;"), ["ifj20"]);
}
