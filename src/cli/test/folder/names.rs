//! What the names of files and folders mean in the suites that students write.

use std::collections::BTreeSet;

use ifjc::Language;

use super::listing::File;

/// What a file says about a run.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Input,
    Output,
    Exit,
}

/// As endings, and as the names of files and folders. Of two files, the earlier word wins.
const ROLES: [(Role, &str); 3] = [
    (Role::Input, "in stdin input inputs"),
    (Role::Output, "out ref expected output stdout exp expected_output expected_out refs outputs"),
    (Role::Exit, "exit ret rc return exitcode exit_code retcode returncode return_code"),
];
/// Folders of outputs are also named with these words, which are too vague for a file.
const OUTPUT_FOLDERS: &str = "result correct reference answer golden gold want";
/// They add nothing to the name of a folder such as `test_inputs` or `exit_codes`.
const FILLERS: &str = "test code file data";
const PROGRAM_FOLDERS: &str = "src source sources prog program programs code test tests cases";
const PROGRAM_NAMES: &str = "program prog source src main code test";
/// The languages of other years.
const FOREIGN_ENDINGS: &str = "zig wren scala php java rb bas pas";
const CLUTTER_NAMES: &str = "readme license licence makefile cmakelists dockerfile requirements \
                             description notes todo changelog authors rozsireni rozdeleni";
/// Neither programs nor labels that we can read, though their author may mean them as labels.
const DATA_ENDINGS: &str = "md xml json jsonl yml yaml toml csv log";
const TOOL_ENDINGS: &str = "rst pdf html sh bash bat cmd ps1 c h cpp o d exe zip gz png bak orig \
                            report table gram";

/// What an ending says about a file that may be a program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Known(Language),
    Foreign,
    /// A program, but in any language.
    Source,
    Other,
    /// `.txt`, or no ending.
    Text,
}

impl Kind {
    pub fn of(file: &File) -> Self {
        let ending = file.ending();
        let year = ending.strip_prefix("ifj").filter(|year| year.parse::<u16>().is_ok());
        match Language::of_path(&file.path).or(ending.parse().ok()) {
            Some(language) => Self::Known(language),
            None if year.is_some() || has(FOREIGN_ENDINGS, &ending) => Self::Foreign,
            None if has("src source prog", &ending) => Self::Source,
            None if ending.is_empty() || ending == "txt" => Self::Text,
            None => Self::Other,
        }
    }

    pub fn is_source(self) -> bool {
        self.rank() < Self::Text.rank()
    }

    /// Of two files with one stem, that of the lower rank is the program.
    pub fn rank(self) -> u8 {
        match self {
            Self::Known(_) => 0,
            Self::Foreign | Self::Source => 1,
            Self::Text => 2,
            Self::Other => 3,
        }
    }
}

impl Role {
    /// With the word's place in the order of precedence.
    pub fn of(word: &str) -> Option<(Self, usize)> {
        let word = word.replace('-', "_");
        ROLES.iter().find_map(|&(role, words)| Some((role, position(words, &word)?)))
    }

    pub fn words() -> impl Iterator<Item = (Self, &'static str)> {
        ROLES.iter().flat_map(|&(role, words)| words.split(' ').map(move |word| (role, word)))
    }

    /// That of the innermost folder which has one, with that folder's name.
    pub fn of_folder(file: &File) -> Option<(Self, &str)> {
        file.folder().rsplit('/').find_map(|name| Some((Self::of_folder_name(name)?, name)))
    }

    /// A name may have several words, as `ref_out` and `expected-return-codes` do.
    fn of_folder_name(name: &str) -> Option<Self> {
        let role = |word: &str| {
            let known = Self::of(word).map(|(role, _)| role);
            known.or(has(OUTPUT_FOLDERS, word).then_some(Self::Output))
        };
        let roles = || telling_words(name).map(role).collect::<Option<BTreeSet<_>>>();
        role(name).or_else(|| match Vec::from_iter(roles()?)[..] {
            [role] | [Self::Output, role @ Self::Exit] => Some(role),
            _ => None,
        })
    }

    /// Splits a name such as `input`, `in2` or `output_big` into its role and the name of its run.
    pub fn starting(name: &str) -> Option<(Self, &str)> {
        let ends = name.char_indices().filter(|(_, c)| !c.is_alphabetic()).map(|(at, _)| at);
        ends.chain([name.len()]).rev().find_map(|end| {
            Some((Self::of(&name[..end])?.0, name[end..].trim_start_matches(SEPARATORS)))
        })
    }
}

pub const SEPARATORS: [char; 3] = ['.', '_', '-'];

/// The words of a folder's name, in the singular and without fillers.
fn telling_words(name: &str) -> impl Iterator<Item = &str> {
    let words =
        name.split(['_', '-', ' ']).map(|word| word.strip_suffix(['s', 'S']).unwrap_or(word));
    words.filter(|word| !has(FILLERS, word))
}

/// The folder without the parts that only sort files by role, so `in/` and `ref/` give the same.
pub fn twin(folder: &str) -> String {
    let sorts = |name: &str| Role::of_folder_name(name).is_some() || has(PROGRAM_FOLDERS, name);
    folder.split_inclusive('/').filter(|name| !sorts(name.trim_end_matches('/'))).collect()
}

/// Whether a script may have put what the compiler gave under this name, and not what it should.
pub fn may_be_result(name: &str) -> bool {
    telling_words(name).all(|word| has("out output result", word))
}

/// Whether a program so named is what its folder is about.
pub fn is_main(file: &File) -> bool {
    has(PROGRAM_NAMES, file.stem()) || file.folder().rsplit('/').nth(1) == Some(file.stem())
}

/// Whether the name says outright that this is the program.
pub fn is_program(file: &File) -> bool {
    has("prog program", file.stem())
}

/// Such a file is a test only if it has labels.
pub fn is_script(file: &File) -> bool {
    has("py pl js ts rs mk", &file.ending())
}

pub fn is_clutter(file: &File) -> bool {
    has(CLUTTER_NAMES, file.stem()) || has(DATA_ENDINGS, &file.ending()) || is_from_tool(file)
}

/// A script, a backup or the like, which is no label whatever its name is.
pub fn is_from_tool(file: &File) -> bool {
    has(TOOL_ENDINGS, &file.ending()) || file.name().ends_with('~')
}

/// What a compiler has written.
pub fn is_generated(file: &File) -> bool {
    file.ending() == "code" || file.ending().starts_with("ifjcode")
}

pub fn has(words: &str, word: &str) -> bool {
    position(words, word).is_some()
}

fn position(words: &str, word: &str) -> Option<usize> {
    words.split_whitespace().position(|one| one.eq_ignore_ascii_case(word))
}
