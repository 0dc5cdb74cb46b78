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
mod unused;

use std::path::Path;

use ifjc::{Language, Options};
use names::Kind;
use programs::Program;
use reading::Reader;
pub use search::Search;

use super::case::Case;
use super::labels::NAMED_CODE;
use crate::cli::Failure;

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
    /// Some program's ending would fit any year, and nothing else tells its language.
    is_language_open: bool,
}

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
        let has_pattern = programs.iter().any(|program| program.candidate.named_exit.is_some());
        if !has_pattern && !search.no_name_codes {
            numbers::label(&mut programs);
        }
        let is_language_open = programs
            .iter()
            .any(|one| one.language.is_none() && one.candidate.kind != Kind::Foreign);
        let mut suite = Self { cases: Vec::new(), reader: Reader::default(), is_language_open };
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
        unused::warn(&files, &programs, &suite.reader, &others);
        search.narrow(&mut suite.cases)?;
        Ok(suite)
    }

    pub fn has_file(&self, path: &Path) -> bool {
        self.reader.has_used(path)
    }

    /// The lines that say what was found.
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
        let mut text =
            format!("{count} program{ending} in {}; layout: {layout}\n", languages.join(", "));
        if self.reader.layouts.contains(&Layout::Names) {
            text += &format!("note: {NAMED_CODE}\n");
        }
        if self.is_language_open {
            text += "note: only what the labels say is checked; if the programs are in IFJ20, \
                     IFJ21 or IFJ23, name the language with `--lang`\n";
        }
        text
    }
}
