//! Warns of the files that may be labels and were not used, since a wrong result may pass then.

use std::collections::HashSet;

use super::listing::File;
use super::names::{self, Kind, Role};
use super::pairing;
use super::programs::Program;
use super::reading::Reader;
use crate::cli::options::log;
use crate::cli::test::excerpt::printable;

/// So many files are named.
const MAX_NAMED: usize = 20;

/// `read` knows the files of the `tested` programs, and `all` also those of other languages.
pub fn warn(files: &[File], tested: &[Program], read: &Reader, all: &Reader) {
    let candidates = tested.iter().map(|program| &program.candidate);
    let stems: HashSet<_> = candidates.clone().map(|one| one.name.to_lowercase()).collect();
    let attached: HashSet<_> =
        candidates.flat_map(|one| &one.attachments).map(|label| &label.file.inside).collect();
    let is_free = |file: &File| {
        !read.has_used(&file.path) && (attached.contains(&file.inside) || !all.has_used(&file.path))
    };
    // A grammar has labels too, but is no program.
    let grammars: HashSet<_> = (files.iter().filter(|file| file.ending() == "gram"))
        .map(|file| (file.folder(), file.stem()))
        .collect();
    let files = files.iter().filter(|file| !grammars.contains(&(file.folder(), file.stem())));
    name(&files.filter(|file| may_be_label(file, &stems) && is_free(file)).collect::<Vec<_>>());
}

fn may_be_label(file: &File, stems: &HashSet<String>) -> bool {
    let is_plain = matches!(Kind::of(file), Kind::Text | Kind::Other)
        && !(names::is_from_tool(file) || names::is_generated(file) || names::is_script(file));
    let has_role = Role::of(file.stem()).is_some() || Role::of_folder(file).is_some();
    pairing::has_label_ending(file)
        || (is_plain && has_role && !names::is_clutter(file))
        || (is_plain && shares_stem(file, stems))
}

/// Whether some words of the name are a stem, as `a` is in `a.want`, `a2.txt` and `good-a.txt`.
fn shares_stem(file: &File, stems: &HashSet<String>) -> bool {
    let name = file.stem().to_lowercase();
    let gaps = name.match_indices(|c: char| !c.is_alphanumeric()).map(|(at, gap)| at + gap.len());
    gaps.chain([0]).map(|start| &name[start..]).any(|rest| {
        let ends = rest.match_indices(|c: char| !c.is_alphabetic()).map(|(at, _)| at);
        ends.chain([rest.len()]).any(|end| stems.contains(&rest[..end]))
    })
}

fn name(unused: &[&File]) {
    let names: Vec<_> = unused.iter().take(MAX_NAMED).map(|file| printable(&file.inside)).collect();
    let more = match unused.len() - names.len() {
        _ if names.is_empty() => return,
        0 => String::new(),
        more => format!(" and {more} more"),
    };
    log(&format!(
        "warning: not used, though named like labels: {}{more}; `--program`, `--input`, \
         `--expected` and `--exit-code` describe any layout\n",
        names.join(", ")
    ));
}
