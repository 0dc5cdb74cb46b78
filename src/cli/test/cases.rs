//! Finds the programs of a folder, and the files beside them.

use std::path::{Path, PathBuf};
use std::{fs, io};

use ifjc::{Language, Options};

use crate::cli::options::log;
use crate::cli::{Common, Failure, files};

pub struct Case {
    pub path: PathBuf,
    /// The path within the folder, safe to print.
    pub name: String,
    /// As the command line says.
    pub options: Options,
}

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
        Ok(Case { name, options: common.options_in(language)?, path })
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

impl Case {
    pub fn has_file(&self, path: &Path) -> bool {
        let beside = ["in", "out", "exit"].map(|ending| self.path.with_extension(ending));
        beside.iter().chain([&self.path]).any(|own| files::is_same(own, path))
    }

    /// The file with the same name and another ending, if there is one.
    pub fn beside(&self, ending: &str) -> Result<Option<Vec<u8>>, Failure> {
        let path = self.path.with_extension(ending);
        path.is_file()
            .then(|| fs::read(&path))
            .transpose()
            .map_err(|cause| Failure::reading(&path, cause))
    }
}
