//! Labels in the comments at the top of a program, such as `//compiler 5 6 7`.

use std::path::PathBuf;

use ifjc::Options;

use super::listing::File;
use crate::cli::test::labels::{Codes, ExitLabel};

/// The top of a program goes on after a line that starts so.
const PROLOGUES: [&str; 5] = ["package ", "require ", "import ", "const ifj ", "<?php"];

/// The text after each keyword.
#[derive(Default)]
pub struct Comments<'a> {
    compiler: Option<&'a str>,
    interpret: Option<&'a str>,
    pub inputs: Vec<Input<'a>>,
    /// Extensions, each with whether the compiler has to have it or to lack it.
    extensions: Vec<(&'a str, bool)>,
}

pub struct Input<'a> {
    pub path: &'a str,
    /// Otherwise it is prose unless there is such a file, as in `// input validation`.
    pub is_sure: bool,
}

impl Input<'_> {
    /// Suites name it from the program's folder, or from one above it.
    pub fn find(&self, program: &File) -> Option<PathBuf> {
        let relative = self.path.replace('\\', "/");
        let folders = program.path.ancestors().skip(1);
        folders.map(|folder| folder.join(&relative)).find(|path| path.is_file())
    }
}

impl<'a> Comments<'a> {
    pub fn of(text: &'a str) -> Self {
        let mut comments = Self::default();
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let (line, below) = rest.split_once('\n').unwrap_or((rest, ""));
            let comment = ["//", "--", "#"].iter().find_map(|mark| line.strip_prefix(mark));
            rest = match (after_block(rest), comment) {
                (Some(after), _) => after,
                (None, Some(comment)) => {
                    comments.read(comment.trim_end());
                    below
                }
                (None, None) if PROLOGUES.iter().any(|start| line.starts_with(start)) => below,
                (None, None) => break,
            }
            .trim_start();
        }
        comments
    }

    fn read(&mut self, line: &'a str) {
        let Some((keyword, rest)) = line.trim_start().split_once([' ', '\t', ':']) else { return };
        let rest = rest.trim();
        // What has a blank after the comment's mark, or several words, may be a sentence.
        let is_tight = !line.starts_with([' ', '\t']);
        let is_sure = is_tight && !rest.is_empty() && !rest.contains(' ');
        let is_codes = is_sure
            || Codes::parse(rest).is_some()
            || (is_tight && rest.starts_with(|c: char| c.is_ascii_digit()));
        match keyword {
            "compiler" if is_codes => self.compiler = Some(rest),
            "interpret" | "interpreter" if is_codes => self.interpret = Some(rest),
            "input" => self.inputs.push(Input { path: rest, is_sure }),
            "extensions+" | "extensions-" => {
                let names = rest.split([' ', ',']).filter(|name| !name.is_empty());
                self.extensions.extend(names.map(|name| (name, keyword.ends_with('+'))));
            }
            _ => {}
        }
    }

    pub fn is_empty(&self) -> bool {
        self.compiler.or(self.interpret).is_none() && !self.inputs.iter().any(|input| input.is_sure)
    }

    pub fn exit(&self) -> Result<Option<ExitLabel>, String> {
        let parse = |text: &str| {
            Codes::parse(text)
                .ok_or(format!("its comment has {text:?}, not exit codes from 0 to 255"))
        };
        let compiler = self.compiler.map(parse).transpose()?;
        let run = self.interpret.map(parse).transpose()?;
        Ok((compiler.is_some() || run.is_some())
            .then(|| ExitLabel::Staged { compiler: compiler.unwrap_or(Codes::one(0)), run }))
    }

    /// Why the test is not meant for a compiler with these options.
    pub fn objection(&self, options: &Options) -> Option<String> {
        self.extensions.iter().find_map(|&(name, is_needed)| {
            let extension = name.parse().ok()?;
            let with = if is_needed { "with" } else { "without" };
            (options.extensions.contains(extension) != is_needed)
                .then(|| format!("it is for compilers {with} the extension {extension}"))
        })
    }
}

/// What follows the block comment that `text` starts with.
fn after_block(text: &str) -> Option<&str> {
    let after = |(open, close)| Some(text.strip_prefix(open)?.split_once(close)?.1);
    [("/*", "*/"), ("--[[", "]]")].into_iter().find_map(after)
}
