//! Finds the programs of a folder, and the files beside them.

use std::path::{Path, PathBuf};
use std::{fs, io};

use ifjc::Language;

use super::case::Case;
use super::labels::{Codes, ExitLabel, text};
use crate::cli::options::log;
use crate::cli::{Common, Failure};

/// A compiler takes one language, so it is given only the programs of that.
pub fn find(folder: &Path, is_for_compiler: bool, common: &Common) -> Result<Vec<Case>, Failure> {
    let mut programs = programs(folder)?;
    let has = |language: &&Language| programs.iter().any(|(_, other)| other == *language);
    let first = Language::all().iter().find(has).copied();
    if let Some(language) = common.named_language(None).or(first.filter(|_| is_for_compiler)) {
        if is_for_compiler && !language.has_ifjcode() {
            return Err(Failure::Usage(format!(
                "{language} has no IFJcode, so it has no compilers to test"
            )));
        }
        let others = programs.extract_if(.., |(_, other)| *other != language).count();
        if others > 0 && common.named_language(None).is_none() {
            log(&format!(
                "note: testing {language}; `--lang` chooses among the other {others} programs\n"
            ));
        }
    }
    if programs.is_empty() {
        let ending = common.language(None).ending();
        return Err(Failure::Usage(format!(
            "{} has no programs, such as `NAME.{ending}`",
            folder.display()
        )));
    }
    let case = |(path, language): (PathBuf, Language)| {
        let inside = path.strip_prefix(folder).ok().filter(|inside| *inside != Path::new(""));
        let name = inside.unwrap_or(&path).to_string_lossy().replace(char::is_control, "?");
        let beside = |ending| fs::read(path.with_extension(ending)).ok();
        let source = fs::read(&path).map_err(|cause| Failure::reading(&path, cause))?;
        let input = beside("in").unwrap_or_default();
        let mut case = Case::new(name, source, common.options_in(language)?, input);
        case.runs[0].labels.output = beside("out");
        case.runs[0].labels.exit =
            beside("exit").and_then(|bytes| Codes::parse(&text(&bytes))).map(ExitLabel::Either);
        Ok(case)
    };
    programs.into_iter().map(case).collect()
}

/// Hidden files and folders are passed over: they belong to editors and version control.
fn programs(folder: &Path) -> Result<Vec<(PathBuf, Language)>, Failure> {
    let is_visible = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".")
    };
    let mut programs = Vec::new();
    for entry in
        walkdir::WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_visible)
    {
        let path = entry
            .map_err(|error| {
                let path = error.path().unwrap_or(folder).to_owned();
                Failure::reading(
                    &path,
                    error.into_io_error().unwrap_or(io::ErrorKind::Other.into()),
                )
            })?
            .into_path();
        programs.extend(
            Language::of_path(&path).filter(|_| path.is_file()).map(|language| (path, language)),
        );
    }
    Ok(programs)
}
