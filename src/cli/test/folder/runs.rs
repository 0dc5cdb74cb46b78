//! Sorts the files of a program into its runs.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::Layout;
use super::comments::Comments;
use super::listing::{File, canonical};
use super::names::Role;
use super::pairing::{Attachment, Candidate};

/// The files of one run.
pub type Files = BTreeMap<Role, Attachment>;

pub struct Runs {
    /// The files that are named just as the program is.
    pub plain: Files,
    /// Each with whether the program's exit code holds for it, unless it has its own.
    pub all: Vec<(Files, bool)>,
}

impl Runs {
    pub fn of(program: &Candidate, comments: &Comments) -> Result<Self, String> {
        let mut found = runs(program);
        let plain = found.remove("").unwrap_or_default();
        // A further run is made by its input; an output alone has lost its program.
        let found: Vec<_> =
            found.into_values().filter(|run| run.contains_key(&Role::Input)).collect();
        let mut commented = commented_runs(program, comments, &found)?;
        if let ([only], Some(output)) = (commented.as_mut_slice(), plain.get(&Role::Output)) {
            only.entry(Role::Output).or_insert_with(|| output.clone());
        }
        let is_run = plain.contains_key(&Role::Input) || plain.contains_key(&Role::Output);
        let all = if !commented.is_empty() {
            commented.into_iter().map(|run| (run, true)).collect()
        } else if is_run || found.is_empty() {
            let is_shared = !plain.contains_key(&Role::Exit);
            let further = found.into_iter().map(|run| (run, is_shared));
            [(plain.clone(), true)].into_iter().chain(further).collect()
        } else {
            found.into_iter().map(|run| (run, true)).collect()
        };
        Ok(Self { plain, all })
    }
}

/// The files that count, by the name of their run.
fn runs(program: &Candidate) -> BTreeMap<&str, Files> {
    let mut labels: Vec<_> = program.attachments.iter().collect();
    labels.sort_by_key(|label| (label.layout, label.precedence));
    let mut runs: BTreeMap<&str, Files> = BTreeMap::new();
    for label in labels {
        runs.entry(&label.run).or_default().entry(label.role).or_insert_with(|| label.clone());
    }
    runs
}

/// The runs that `//input` asks for, with the labels that were `found` for them.
fn commented_runs(
    program: &Candidate,
    comments: &Comments,
    found: &[Files],
) -> Result<Vec<Files>, String> {
    let mut runs = Vec::new();
    for input in &comments.inputs {
        match input.find(&program.file) {
            Some(path) => runs.push(files_around(&path, input.path, found)),
            None if input.is_sure => return Err(format!("its input {} is missing", input.path)),
            None => {}
        }
    }
    Ok(runs)
}

/// An input, with the labels that are named after it.
fn files_around(input: &Path, name: &str, found: &[Files]) -> Files {
    let label = |role, path: PathBuf, inside: &Path| {
        let file = File { path, inside: inside.to_string_lossy().into() };
        (role, Attachment { file, role, run: name.into(), layout: Layout::Comments, precedence: 0 })
    };
    let beside = Role::words().filter(|(role, _)| *role != Role::Input).flat_map(|(role, word)| {
        [Path::with_extension::<&str>, Path::with_added_extension::<&str>]
            .map(|rename| label(role, rename(input, word), &rename(name.as_ref(), word)))
    });
    let is_this = |files: &&Files| {
        files.get(&Role::Input).is_some_and(|own| canonical(&own.file.path) == canonical(input))
    };
    let mut files = found.iter().find(is_this).cloned().unwrap_or_default();
    for (role, label) in beside.filter(|(_, label)| label.file.path.is_file()) {
        files.entry(role).or_insert(label);
    }
    files.extend([label(Role::Input, input.into(), name.as_ref())]);
    files
}
