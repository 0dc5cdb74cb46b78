//! Gives each file of labels to the program that it belongs to.

use std::collections::HashMap;

use super::Layout;
use super::listing::File;
use super::names::{self, Kind, Role, SEPARATORS};

/// A file that may be a program.
pub struct Candidate {
    pub file: File,
    pub kind: Kind,
    /// What its labels are named after: its stem, or the `{name}` of a pattern.
    pub name: String,
    pub attachments: Vec<Attachment>,
    /// The exit code in its name, and how that was found.
    pub named_exit: Option<(u8, Layout)>,
}

#[derive(Clone)]
pub struct Attachment {
    pub file: File,
    pub role: Role,
    /// Empty for the program's plain run.
    pub run: String,
    pub layout: Layout,
    /// Of two with one layout, role and run, the lower counts.
    pub precedence: usize,
}

impl Candidate {
    pub fn new(file: File) -> Self {
        let (kind, name) = (Kind::of(&file), file.stem().into());
        Self { kind, name, file, attachments: Vec::new(), named_exit: None }
    }

    /// A program with labels of its own name does not also own all else in its folder.
    fn drop_strays(&mut self) {
        let has_own = self.attachments.iter().any(|label| label.layout == Layout::Beside);
        if has_own && !names::is_program(&self.file) {
            self.attachments.retain(|label| label.layout != Layout::Folders);
        }
    }
}

/// What the ending of `a.out`, `a.out2` or `a.out.txt` says.
struct Labelled<'a> {
    stem: &'a str,
    role: Role,
    number: &'a str,
    precedence: usize,
}

impl<'a> Labelled<'a> {
    fn of(file: &'a File) -> Option<Self> {
        let name = file.name();
        let (stem, ending) = name.strip_suffix(".txt").unwrap_or(name).rsplit_once('.')?;
        Self::new(stem, ending)
    }

    fn new(stem: &'a str, ending: &'a str) -> Option<Self> {
        let word = ending.trim_end_matches(|c: char| c.is_ascii_digit());
        let (role, precedence) = Role::of(word)?;
        Some(Self { stem, role, number: &ending[word.len()..], precedence })
    }
}

pub fn has_label_ending(file: &File) -> bool {
    Labelled::of(file).is_some()
}

/// Attaches each of `files` that is a label. Candidates that turn out to be labels, or to be notes
/// on a program of the same name, are dropped.
pub fn pair(mut candidates: Vec<Candidate>, files: &[File]) -> Vec<Candidate> {
    let index = Index::of(&candidates);
    let found: Vec<_> = files.iter().filter_map(|file| index.place(file)).collect();
    let mut is_program: HashMap<_, _> = (candidates.iter().enumerate())
        .map(|(at, candidate)| (candidate.file.inside.clone(), index.leads(at, &candidate.file)))
        .collect();
    for (owners, attachment) in found {
        is_program.insert(attachment.file.inside.clone(), false);
        owners.iter().for_each(|&owner| candidates[owner].attachments.push(attachment.clone()));
    }
    candidates.iter_mut().for_each(Candidate::drop_strays);
    candidates.retain(|candidate| is_program[&candidate.file.inside]);
    candidates
}

/// The likeliest programs for each key, as indices of candidates, after their rank.
#[derive(Default)]
struct Owners(HashMap<String, (u8, Vec<usize>)>);

impl Owners {
    fn add(&mut self, key: String, rank: u8, candidate: usize) {
        let best = self.0.entry(key).or_insert((rank, Vec::new()));
        if rank < best.0 {
            *best = (rank, Vec::new());
        }
        if rank == best.0 && !best.1.contains(&candidate) {
            best.1.push(candidate);
        }
    }

    fn get(&self, folder: &str, stem: &str) -> Option<&(u8, Vec<usize>)> {
        self.0.get(&format!("{folder}{stem}"))
    }
}

#[derive(Default)]
struct Index {
    beside: Owners,
    twins: Owners,
    /// By folder alone, for the folders that hold one case.
    mains: Owners,
    /// Of each candidate.
    kinds: Vec<Kind>,
}

type Placed = (Vec<usize>, Attachment);

impl Index {
    fn of(candidates: &[Candidate]) -> Self {
        let kinds = candidates.iter().map(|candidate| candidate.kind).collect();
        let mut index = Self { kinds, ..Self::default() };
        let mut neighbours: HashMap<&str, Vec<&Candidate>> = HashMap::new();
        for candidate in candidates {
            neighbours.entry(candidate.file.folder()).or_default().push(candidate);
        }
        for (at, Candidate { file, kind, name, .. }) in candidates.iter().enumerate() {
            let (folder, rank) = (file.folder(), twin_rank(file, *kind));
            for name in [file.stem(), file.name(), name] {
                index.beside.add(format!("{folder}{name}"), kind.rank(), at);
                index.twins.add(names::twin(folder) + name, rank, at);
            }
            // The labels of `loop_3.txt` may be named without its exit code.
            if let Some((name, _)) = super::numbers::split(file.stem()) {
                index.beside.add(format!("{folder}{name}"), UNLIKELY, at);
            }
            if is_alone(&candidates[at], &neighbours[folder]) {
                index.mains.add(folder.into(), kind.rank(), at);
            }
        }
        index
    }

    fn leads(&self, at: usize, file: &File) -> bool {
        self.beside.get(file.folder(), file.stem()).is_some_and(|(_, best)| best.contains(&at))
    }

    fn place(&self, file: &File) -> Option<Placed> {
        match Labelled::of(file) {
            Some(labelled) => {
                self.by_stem(file, &labelled).or_else(|| self.by_ending_alone(file, &labelled))
            }
            None if names::is_generated(file) => None,
            None if Kind::of(file) == Kind::Text => {
                self.by_suffix(file).or_else(|| self.by_name(file)).or_else(|| self.by_folder(file))
            }
            None if Kind::of(file) == Kind::Other && !names::is_clutter(file) => {
                self.by_folder(file)
            }
            None => None,
        }
    }

    fn by_stem(&self, file: &File, labelled: &Labelled) -> Option<Placed> {
        let &Labelled { stem, role, number, precedence } = labelled;
        let twin = names::twin(file.folder());
        let named = |(name, run): (&str, &str)| {
            let beside = self.beside.get(file.folder(), name).map(|found| (found, Layout::Beside));
            let twin = self.twins.get(&twin, name).map(|found| (found, Layout::Twins));
            // A sure program in a twin folder goes before a mere text beside the label.
            let best = beside.into_iter().chain(twin).min_by_key(|&((rank, _), layout)| {
                if layout == Layout::Twins { rank / RANKS_OF_FOLDERS } else { *rank }
            });
            // `loop_4.in` is no run of `loop_3.txt`.
            let ((_, owners), layout) =
                best.filter(|((rank, _), _)| run.is_empty() || *rank < UNLIKELY)?;
            let precedence = precedence + folder_precedence(file, layout);
            let (file, run) = (file.clone(), format!("{run}{number}"));
            Some((owners.clone(), Attachment { file, role, run, layout, precedence }))
        };
        readings(stem).find_map(named)
    }

    fn by_ending_alone(&self, file: &File, labelled: &Labelled) -> Option<Placed> {
        let run = Role::starting(labelled.stem).map_or(labelled.stem, |(_, run)| run);
        let run = if names::is_main(file) { "" } else { run };
        self.in_case_folder(file, labelled.role, format!("{run}{}", labelled.number))
    }

    /// `a_in.txt` is a label of `a.go`, but `no_return.txt` may be a program just as `no.txt` is.
    fn by_suffix(&self, file: &File) -> Option<Placed> {
        let stem = file.stem();
        stem.match_indices(['_', '-']).find_map(|(at, _)| {
            let labelled = Labelled::new(&stem[..at], &stem[at + 1..])?;
            let precedence = labelled.precedence + usize::from(UNLIKELY);
            let placed = self.by_stem(file, &Labelled { precedence, ..labelled })?;
            placed.0.iter().all(|&owner| self.kinds[owner].is_source()).then_some(placed)
        })
    }

    fn by_name(&self, file: &File) -> Option<Placed> {
        let (role, run) = Role::starting(file.name().strip_suffix(".txt").unwrap_or(file.name()))?;
        self.in_case_folder(file, role, run.into())
    }

    fn in_case_folder(&self, file: &File, role: Role, run: String) -> Option<Placed> {
        let (_, owners) = self.mains.get(file.folder(), "")?;
        let (layout, precedence) =
            (Layout::Folders, usize::from(names::may_be_result(file.stem())));
        Some((owners.clone(), Attachment { file: file.clone(), role, run, layout, precedence }))
    }

    fn by_folder(&self, file: &File) -> Option<Placed> {
        // The folder of a case may happen to be named `return`.
        let (role, _) = Role::of_folder(file).filter(|_| !names::is_program(file))?;
        // A folder such as `correct/` may hold programs, with notes on them.
        let beside = self.beside.get(file.folder(), file.stem());
        if role != Role::Input && beside.is_some_and(|(rank, _)| *rank < Kind::Text.rank()) {
            return None;
        }
        let (twin, own_rank) = (names::twin(file.folder()), twin_rank(file, Kind::of(file)));
        let found = readings(file.stem()).filter_map(|(name, run)| {
            let (rank, owners) = self.twins.get(&twin, name)?;
            (*rank < own_rank).then(|| (rank / RANKS_OF_FOLDERS, owners.clone(), run.to_owned()))
        });
        // A sure program goes before a text with a longer name, which is that run's input.
        let (_, owners, run) = found.min_by_key(|(kind, ..)| *kind)?;
        let (layout, precedence) = (Layout::Twins, folder_precedence(file, Layout::Twins));
        Some((owners, Attachment { file: file.clone(), role, run, layout, precedence }))
    }
}

/// Whether a folder is about this one program, so that a file named `input` is a label of it.
fn is_alone(program: &Candidate, neighbours: &[&Candidate]) -> bool {
    let is_sure = matches!(program.kind, Kind::Known(_)) || names::is_program(&program.file);
    let is_rival = |other: &&Candidate| {
        let may_be_program =
            other.kind == Kind::Text && Role::starting(other.file.stem()).is_none();
        other.file != program.file && (other.kind.is_source() || (may_be_program && !is_sure))
    };
    (program.kind.is_source() || names::is_main(&program.file)) && !neighbours.iter().any(is_rival)
}

/// A rank behind that of every kind.
const UNLIKELY: u8 = 100;
const RANKS_OF_FOLDERS: u8 = 3;

/// Among files of one kind, the program is rather in `in/` than in `ref/`, and rather in neither.
fn twin_rank(file: &File, kind: Kind) -> u8 {
    let folder = match Role::of_folder(file) {
        None => 0,
        Some((Role::Input, _)) => 1,
        Some(_) => 2,
    };
    kind.rank() * RANKS_OF_FOLDERS + folder
}

/// Where `ref/` and `out/` stand side by side, `out/` is what a script has left there.
fn folder_precedence(file: &File, layout: Layout) -> usize {
    let is_result = Role::of_folder(file).is_some_and(|(_, name)| names::may_be_result(name));
    if layout == Layout::Twins && is_result { usize::from(UNLIKELY) } else { 0 }
}

/// The ways to read a stem as the name of a program and that of a run, the longest program first.
fn readings(stem: &str) -> impl Iterator<Item = (&str, &str)> {
    let digits = stem.trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let parted = stem.rmatch_indices(SEPARATORS).map(|(at, _)| (&stem[..at], &stem[at + 1..]));
    (digits..=stem.len()).rev().map(|at| stem.split_at(at)).chain(parted)
}
