//! The part of the command line that says where the programs are.

use std::collections::HashSet;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use clap::Args;
use ifjc::Language;

use super::listing::{self, File};
use super::names::{self, Kind, Role};
use super::pairing::{self, Attachment, Candidate};
use super::pattern::{Match, Pattern};
use super::{Layout, programs};
use crate::cli::Failure;
use crate::cli::options::log;
use crate::cli::test::case::Case;

#[derive(Args)]
pub struct Search {
    /// A folder of programs, searched with its subfolders
    #[arg(value_name = "DIR", required_unless_present_any = ["program", "generate"])]
    folder: Option<PathBuf>,

    /// Test only the programs that have this in their path; may be repeated
    #[arg(long, value_name = "NAME")]
    filter: Vec<String>,

    /// Where the programs are, with {name}, {exit} and *, such as 'tests/{name}.rc{exit}.scala'
    #[arg(long, value_name = "PATTERN")]
    program: Option<Pattern>,

    /// Where their inputs are; {run} tells several apart
    #[arg(long, value_name = "PATTERN", requires = "program")]
    input: Option<Pattern>,

    /// Where their expected outputs are
    #[arg(long, value_name = "PATTERN", requires = "program")]
    expected: Option<Pattern>,

    /// Where the files with their exit codes are
    #[arg(long, value_name = "PATTERN", requires = "program")]
    exit_code: Option<Pattern>,

    /// Never take the number in a name such as `loop_3.zig` for an exit code
    #[arg(long)]
    pub(super) no_name_codes: bool,
}

/// The programs with their labels, and the files that should be accounted for.
type Found = (Vec<Candidate>, Vec<File>);

impl Search {
    pub(super) fn programs(
        &self,
        named: Option<Language>,
        is_for_compiler: bool,
    ) -> Result<Found, Failure> {
        let folder = self.folder();
        match &self.program {
            Some(pattern) => self.by_patterns(pattern),
            None if folder.is_file() => Ok((single(folder)?, Vec::new())),
            None => {
                let files = listing::list(folder, "", usize::MAX)?;
                let mut candidates = candidates(&files);
                if is_for_compiler && named.is_none_or(Language::has_ifjcode) {
                    free_ifj_ending(&mut candidates);
                }
                let found = programs::recognise(pairing::pair(candidates, &files), named);
                Ok((if found.is_empty() { inputs_as_programs(&files) } else { found }, files))
            }
        }
    }

    fn folder(&self) -> &Path {
        self.folder.as_deref().unwrap_or(Path::new("."))
    }

    fn label_patterns(&self) -> impl Iterator<Item = (Role, &'static str, &Pattern)> {
        let all = [
            (Role::Input, "--input", &self.input),
            (Role::Output, "--expected", &self.expected),
            (Role::Exit, "--exit-code", &self.exit_code),
        ];
        all.into_iter().filter_map(|(role, flag, pattern)| Some((role, flag, pattern.as_ref()?)))
    }

    /// Patterns start in the folder or, if no program is found so, where the command does.
    fn by_patterns(&self, pattern: &Pattern) -> Result<Found, Failure> {
        let mut base = self.folder();
        let mut files = pattern.neighbourhood(base)?;
        let mut programs = pattern.find(&files);
        if let (true, Ok(folder)) = (programs.is_empty(), base.canonicalize()) {
            base = Path::new(".");
            files = pattern.neighbourhood(base)?;
            programs = pattern.find(&files);
            programs.retain(|one| {
                one.file.path.canonicalize().is_ok_and(|path| path.starts_with(&folder))
            });
        }
        let mut labels = Vec::new();
        for (role, flag, pattern) in self.label_patterns() {
            let near = pattern.neighbourhood(base)?;
            let found = pattern.find(&near);
            files.extend(near);
            if found.is_empty() {
                log(&format!("warning: no file fits `{flag} {}`\n", pattern.text));
            }
            labels.extend(found.into_iter().map(|label| (role, label)));
        }
        programs.retain(|program| !labels.iter().any(|(_, label)| label.file == program.file));
        // The usual layouts supply what no pattern does.
        let matched = programs.iter().chain(labels.iter().map(|(_, label)| label));
        let mut seen: HashSet<_> = matched.map(|one| one.file.inside.clone()).collect();
        files.retain(|file| seen.insert(file.inside.clone()));
        let candidates = programs.iter().map(|program| described(program, &labels)).collect();
        let candidates = pairing::pair(candidates, &files);
        files.extend(labels.into_iter().map(|(_, label)| label.file));
        Ok((candidates, files))
    }

    /// A filter that is the whole name of a case means that one alone.
    pub(super) fn narrow(&self, cases: &mut Vec<Case>) -> Result<(), Failure> {
        let filters = self.filter.iter().map(|text| text.replace(MAIN_SEPARATOR, "/"));
        let (whole, parts): (Vec<_>, Vec<_>) =
            filters.partition(|text| cases.iter().any(|case| case.name == *text));
        cases.retain(|Case { name, .. }| {
            self.filter.is_empty()
                || whole.contains(name)
                || parts.iter().any(|part| name.contains(part))
        });
        if cases.is_empty() {
            return Err(Failure::Usage(format!(
                "no program has {:?} in its path",
                parts.join(" or ")
            )));
        }
        Ok(())
    }

    /// The arguments that find one case again.
    pub(super) fn words_for(&self, name: &str) -> Vec<String> {
        let labels = self.label_patterns().map(|(_, flag, pattern)| (flag, pattern));
        let patterns = self.program.iter().map(|pattern| ("--program", pattern)).chain(labels);
        let patterns = patterns.flat_map(|(flag, pattern)| [flag.into(), pattern.text.clone()]);
        let folder = self.folder().to_string_lossy().into_owned();
        let flag = self.no_name_codes.then(|| "--no-name-codes".into());
        [folder, format!("--filter={name}")].into_iter().chain(patterns).chain(flag).collect()
    }

    pub(super) fn nothing_found(&self, language: Language) -> Failure {
        let (folder, ending) = (self.folder().display(), language.ending());
        Failure::Usage(match &self.program {
            Some(pattern) => format!("no program in {folder} fits `{}`", pattern.text),
            None => format!(
                "{folder} has no programs, such as `NAME.{ending}`; `--lang` names the language \
                 of other files, and `--program PATTERN` describes any layout"
            ),
        })
    }
}

fn candidates(files: &[File]) -> Vec<Candidate> {
    let candidates = files.iter().filter(|file| file.path.is_file()).cloned().map(Candidate::new);
    let may_be_program = |Candidate { file, kind, .. }: &Candidate| match kind {
        Kind::Text | Kind::Other => !pairing::has_label_ending(file) && !names::is_clutter(file),
        _ => true,
    };
    candidates.filter(may_be_program).collect()
}

/// Students of every year name their programs `.ifj`, and IFJ15 has no compilers to test.
fn free_ifj_ending(candidates: &mut [Candidate]) {
    let is_compiled =
        |one: &Candidate| matches!(one.kind, Kind::Known(known) if known.has_ifjcode());
    if !candidates.iter().any(is_compiled) {
        let named = candidates.iter_mut().filter(|one| one.file.ending() == "ifj");
        named.for_each(|candidate| candidate.kind = Kind::Source);
    }
}

/// Some suites call the program `.in`, since it is the compiler's input.
fn inputs_as_programs(files: &[File]) -> Vec<Candidate> {
    let (inputs, others): (Vec<_>, Vec<_>) =
        files.iter().cloned().partition(|file| file.ending() == "in");
    let found = pairing::pair(inputs.into_iter().map(Candidate::new).collect(), &others);
    programs::recognise(found, None)
}

/// A file in place of the folder is the only program, and is named as it was typed.
fn single(path: &Path) -> Result<Vec<Candidate>, Failure> {
    let files = listing::list(path.parent().unwrap_or(path), "", 1)?;
    let is_it = |file: &File| file.path.file_name() == path.file_name();
    let mut all = candidates(&files);
    all.retain(|candidate| !is_it(&candidate.file));
    let file = File {
        path: path.into(),
        inside: path.file_name().unwrap_or_default().to_string_lossy().into(),
    };
    all.push(Candidate::new(file));
    let mut found = pairing::pair(all, &files);
    found.retain(|candidate| is_it(&candidate.file));
    found
        .iter_mut()
        .for_each(|one| one.file.inside = path.to_string_lossy().replace(MAIN_SEPARATOR, "/"));
    Ok(found)
}

fn described(program: &Match, labels: &[(Role, Match)]) -> Candidate {
    let own = labels.iter().filter(|(_, label)| label.name == program.name);
    let exit = program.exit.or(own.clone().find_map(|(_, label)| label.exit));
    let attachment = |(role, label): &(Role, Match)| Attachment {
        file: label.file.clone(),
        role: *role,
        run: label.run.clone(),
        layout: Layout::Patterns,
        precedence: 0,
    };
    let name = program.name.rsplit('/').next().filter(|name| !name.is_empty());
    Candidate {
        attachments: own.map(attachment).collect(),
        named_exit: exit.map(|code| (code, Layout::Patterns)),
        name: name.unwrap_or(program.file.stem()).into(),
        ..Candidate::new(program.file.clone())
    }
}
