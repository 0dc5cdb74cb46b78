//! Finds the cases of a folder, in whichever layout it has.

mod comments;
mod listing;
mod names;
mod numbers;
mod pairing;
mod pattern;
mod programs;
mod reading;
mod runs;
mod search;

use std::collections::HashSet;
use std::path::Path;

use ifjc::{Language, Options};
use listing::File;
use names::{Kind, Role};
use programs::Program;
use reading::Reader;
pub use search::Search;

use super::case::Case;
use super::excerpt::printable;
use crate::cli::Failure;
use crate::cli::options::log;

/// Where labels are kept. Of two labels for one thing, that of the earlier layout counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, strum::Display)]
enum Layout {
    #[strum(to_string = "the patterns")]
    Patterns,
    #[strum(to_string = "files beside the program")]
    Beside,
    #[strum(to_string = "a folder for each case")]
    Folders,
    #[strum(to_string = "twin folders")]
    Twins,
    #[strum(to_string = "comments at the top")]
    Comments,
    #[strum(to_string = "the exit code in the name")]
    Names,
}

pub struct Suite {
    pub cases: Vec<Case>,
    reader: Reader,
}

/// So many unused files are named.
const MAX_UNUSED: usize = 5;

impl Suite {
    /// `named` is the language of the command line.
    pub fn find(
        search: &Search,
        named: Option<Language>,
        is_for_compiler: bool,
        options_in: impl Fn(Language) -> Result<Options, Failure>,
    ) -> Result<Self, Failure> {
        let (candidates, files) = search.programs(named, is_for_compiler)?;
        let mut programs = programs::with_languages(candidates, named);
        let mut others = Reader::default();
        programs.iter().for_each(|program| others.pass_over(&program.candidate));
        programs::keep_one_language(&mut programs, named, is_for_compiler)?;
        if programs.is_empty() {
            return Err(search.nothing_found(named.unwrap_or_default()));
        }
        if programs.iter().all(|program| program.candidate.named_exit.is_none()) {
            numbers::label(&mut programs);
        }
        let mut suite = Self { cases: Vec::new(), reader: Reader::default() };
        let mut known = Vec::new();
        for &language in Language::all() {
            if programs.iter().any(|program| program.language == Some(language)) {
                known.push(options_in(language)?);
            }
        }
        for Program { candidate, language } in &programs {
            let options = known.iter().find(|options| Some(options.language) == *language);
            let mut case = suite.reader.case(candidate, options.cloned());
            case.selection = search.words_for(&case.name);
            suite.cases.push(case);
        }
        warn_of(&suite.unused(&files, &programs, &others));
        search.narrow(&mut suite.cases)?;
        Ok(suite)
    }

    pub fn has_file(&self, path: &Path) -> bool {
        self.reader.has_used(path)
    }

    /// The line that says what was found.
    pub fn description(&self) -> String {
        let languages = Language::all().iter().filter(|&&language| {
            self.cases.iter().flat_map(|case| &case.options).any(|one| one.language == language)
        });
        let mut languages: Vec<_> = languages.map(Language::to_string).collect();
        if self.cases.iter().any(|case| case.options.is_none()) {
            languages.push("a language that ifjc lacks or cannot tell".into());
        }
        let layouts: Vec<_> = self.reader.layouts.iter().map(Layout::to_string).collect();
        let layout = if layouts.is_empty() { "no labels".into() } else { layouts.join(", ") };
        let (count, ending) = (self.cases.len(), if self.cases.len() == 1 { "" } else { "s" });
        format!("{count} program{ending} in {}; layout: {layout}\n", languages.join(", "))
    }

    /// The files that look like labels, and belong neither to a case nor to another language.
    fn unused<'a>(&self, files: &'a [File], tested: &[Program], all: &Reader) -> Vec<&'a File> {
        let candidates = tested.iter().map(|program| &program.candidate);
        let stems: HashSet<_> =
            candidates.clone().map(|one| (one.file.folder(), one.file.stem())).collect();
        let attached: HashSet<_> =
            candidates.flat_map(|one| &one.attachments).map(|label| &label.file.inside).collect();
        let looks_like_label = |file: &File| {
            let is_plain = matches!(Kind::of(file), Kind::Text | Kind::Other);
            let has_role = Role::of(file.stem()).is_some() || Role::of_folder(file).is_some();
            let is_named_alike = stems.contains(&(file.folder(), file.stem()));
            let is_clutter = names::is_clutter(file) || file.ending() == "code";
            pairing::has_label_ending(file)
                || (is_plain && !is_clutter && (has_role || is_named_alike))
        };
        let is_free = |file: &File| {
            !self.has_file(&file.path)
                && (attached.contains(&file.inside) || !all.has_used(&file.path))
        };
        // A grammar has labels too, but is no program.
        let grammars: HashSet<_> = (files.iter().filter(|file| file.ending() == "gram"))
            .map(|file| (file.folder(), file.stem()))
            .collect();
        let files = files.iter().filter(|file| !grammars.contains(&(file.folder(), file.stem())));
        files.filter(|file| looks_like_label(file) && is_free(file)).collect()
    }
}

fn warn_of(unused: &[&File]) {
    let names: Vec<_> =
        unused.iter().take(MAX_UNUSED).map(|file| printable(&file.inside)).collect();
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
