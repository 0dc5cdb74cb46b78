//! Paths with holes, such as `tests/{name}.rc{exit}.scala`, for the layouts that we do not know.

use std::path::Path;
use std::str::FromStr;

use super::listing::{self, File};
use crate::cli::Failure;

#[derive(Clone)]
pub struct Pattern {
    pub text: String,
    pieces: Vec<Piece>,
}

#[derive(Clone)]
enum Piece {
    Text(String),
    Hole(Hole),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Hole {
    Name,
    Exit,
    Run,
    Anything,
}

const HOLES: [(&str, Hole); 4] =
    [("{name}", Hole::Name), ("{exit}", Hole::Exit), ("{run}", Hole::Run), ("*", Hole::Anything)];
/// Each further hole multiplies the ways to match.
const MAX_HOLES: usize = 6;

/// A file that fits, with what fills the holes.
pub struct Match {
    pub file: File,
    pub name: String,
    pub exit: Option<u8>,
    pub run: String,
}

impl FromStr for Pattern {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let slashed = text.replace(std::path::MAIN_SEPARATOR, "/");
        let (mut rest, mut pieces) = (slashed.trim_start_matches("./"), Vec::new());
        while !rest.is_empty() {
            let hole = HOLES.iter().find(|(mark, _)| rest.starts_with(mark));
            let (piece, length) = match (hole, rest.find(['{', '*']).unwrap_or(rest.len())) {
                (Some(&(mark, hole)), _) => (Piece::Hole(hole), mark.len()),
                (None, 0) => return Err("the placeholders are {name}, {exit}, {run} and *"),
                (None, length) => (Piece::Text(rest[..length].into()), length),
            };
            pieces.push(piece);
            rest = &rest[length..];
        }
        if pieces.iter().filter(|piece| matches!(piece, Piece::Hole(_))).count() > MAX_HOLES {
            return Err("it has too many placeholders");
        }
        Ok(Self { text: text.into(), pieces })
    }
}

impl Pattern {
    /// The files under the deepest folder that all its paths share.
    pub fn neighbourhood(&self, base: &Path) -> Result<Vec<File>, Failure> {
        let prefix = match self.pieces.first() {
            Some(Piece::Text(text)) => &text[..text.rfind('/').map_or(0, |slash| slash + 1)],
            _ => "",
        };
        let exists = Path::new(".").join(base).join(prefix).is_dir();
        if exists { listing::list(base, prefix, usize::MAX) } else { Ok(Vec::new()) }
    }

    pub fn find(&self, files: &[File]) -> Vec<Match> {
        files.iter().filter_map(|file| self.matching(file)).collect()
    }

    fn matching(&self, file: &File) -> Option<Match> {
        let mut filled = Vec::new();
        fits(&self.pieces, &file.inside, &mut filled).then_some(())?;
        let get = |hole| filled.iter().find(|(one, _)| *one == hole).map_or("", |(_, text)| text);
        let (name, run) = (get(Hole::Name).into(), get(Hole::Run).into());
        Some(Match { file: file.clone(), name, exit: get(Hole::Exit).parse().ok(), run })
    }
}

/// Earlier holes take as much as they can. One that occurs twice holds the same text twice.
fn fits<'a>(pieces: &[Piece], path: &'a str, filled: &mut Vec<(Hole, &'a str)>) -> bool {
    match pieces {
        [] => path.is_empty(),
        [Piece::Text(text), rest @ ..] => {
            path.strip_prefix(text).is_some_and(|path| fits(rest, path, filled))
        }
        [Piece::Hole(hole), rest @ ..] => (0..=path.len()).rev().any(|end| {
            let Some((text, after)) = path.split_at_checked(end) else { return false };
            let differs = |&(other, earlier): &(Hole, &str)| other == *hole && earlier != text;
            // `{name}{exit}` must not cut a number in two.
            let is_digit = |c: char| c.is_ascii_digit();
            let cuts = matches!(rest, [Piece::Hole(Hole::Exit), ..]) && text.ends_with(is_digit);
            if cuts || !hole.takes(text) || (*hole != Hole::Anything && filled.iter().any(differs))
            {
                return false;
            }
            filled.push((*hole, text));
            let is_match = fits(rest, after, filled);
            filled.truncate(filled.len() - usize::from(!is_match));
            is_match
        }),
    }
}

impl Hole {
    fn takes(self, text: &str) -> bool {
        match self {
            Self::Name => !text.is_empty(),
            Self::Exit => !text.starts_with('+') && text.parse::<u8>().is_ok(),
            Self::Run | Self::Anything => !text.contains('/'),
        }
    }
}
