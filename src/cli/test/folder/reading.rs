//! Reads a program and its labels into a case.

use std::collections::{BTreeSet, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

use ifjc::Options;

use super::Layout;
use super::comments::Comments;
use super::listing::{File, canonical};
use super::names::Role;
use super::pairing::{Attachment, Candidate};
use super::runs::{Files, Runs};
use crate::cli::test::case::{Case, Example, Obstacle};
use crate::cli::test::excerpt::printable;
use crate::cli::test::labels::{self, Codes, ExitLabel, Labels};

/// Notes what it has come across.
#[derive(Default)]
pub struct Reader {
    pub layouts: BTreeSet<Layout>,
    /// The files that it has read, by their canonical paths.
    used: HashSet<PathBuf>,
}

impl Reader {
    /// What cannot be read spoils only this case.
    pub fn case(&mut self, program: &Candidate, options: Option<Options>) -> Case {
        let name = printable(&program.file.inside);
        let mut case =
            Case { options, ..Case::new(name, Vec::new(), Options::default(), Vec::new()) };
        if let Err(reason) = self.fill(&mut case, program) {
            self.pass_over(program);
            case.obstacle = Some(Obstacle::Unreadable(printable(&reason)));
        }
        case
    }

    /// Counts the labels of a program that is not tested as used.
    pub fn pass_over(&mut self, program: &Candidate) {
        let files = program.attachments.iter().map(|label| &label.file).chain([&program.file]);
        self.used.extend(files.map(|file| canonical(&file.path)));
    }

    pub fn has_used(&self, path: &Path) -> bool {
        self.used.contains(&canonical(path))
    }

    fn fill(&mut self, case: &mut Case, program: &Candidate) -> Result<(), String> {
        case.source = self.read(&program.file)?;
        let text = labels::text(&case.source);
        let comments = Comments::of(&text);
        let Runs { plain, all } = Runs::of(program, &comments)?;
        let exit = self.common_exit(program, &plain, &comments)?;
        let example = |(files, is_shared): &(Files, bool)| {
            self.example(files, exit.as_ref().filter(|_| *is_shared))
        };
        case.runs = all.iter().map(example).collect::<Result<_, _>>()?;
        let objection = case.options.as_ref().and_then(|options| comments.objection(options));
        case.obstacle = objection.map(Obstacle::NotMeant);
        Ok(())
    }

    /// A pattern goes before a file, a file before a comment, and that before a mere number.
    fn common_exit(
        &mut self,
        program: &Candidate,
        plain: &Files,
        comments: &Comments,
    ) -> Result<Option<ExitLabel>, String> {
        let named = |(code, layout)| match layout {
            Layout::Names => (ExitLabel::Guessed(Codes::one(code)), layout),
            _ => (ExitLabel::Either(Codes::one(code)), layout),
        };
        let found = match (program.named_exit, plain.get(&Role::Exit)) {
            (Some(exit @ (_, Layout::Patterns)), _) => Some(named(exit)),
            (_, Some(label)) => return self.exit(label).map(Some),
            (exit, None) => {
                comments.exit()?.map(|exit| (exit, Layout::Comments)).or(exit.map(named))
            }
        };
        self.layouts.extend(found.as_ref().map(|(_, layout)| *layout));
        Ok(found.map(|(exit, _)| exit))
    }

    fn example(&mut self, files: &Files, common: Option<&ExitLabel>) -> Result<Example, String> {
        let [input, output, exit] =
            [Role::Input, Role::Output, Role::Exit].map(|role| files.get(&role));
        let own = exit.filter(|label| !label.run.is_empty());
        let exit = own.map(|label| self.exit(label)).transpose()?.or(common.cloned());
        let output = output.map(|label| self.label(label)).transpose()?;
        let name = input.map_or("no input".into(), |label| printable(label.file.name()));
        let input = input.map(|label| self.label(label)).transpose()?.unwrap_or_default();
        Ok(Example { name, input, labels: Labels { output, exit } })
    }

    fn exit(&mut self, label: &Attachment) -> Result<ExitLabel, String> {
        let codes = Codes::parse(&labels::text(&self.label(label)?));
        let reason = || format!("{} must hold exit codes from 0 to 255", label.file.inside);
        codes.map(ExitLabel::Either).ok_or_else(reason)
    }

    fn label(&mut self, label: &Attachment) -> Result<Vec<u8>, String> {
        self.layouts.insert(label.layout);
        self.read(&label.file)
    }

    fn read(&mut self, file: &File) -> Result<Vec<u8>, String> {
        self.used.insert(canonical(&file.path));
        fs::read(&file.path).map_err(|cause| format!("cannot read {}: {cause}", file.inside))
    }
}
