//! The unified diff of `ifjc fix --diff`.

use std::io::{self, IsTerminal};
use std::ops::Range;
use std::path::Path;

use anstyle::{AnsiColor, Style};
use ifjc::Source;
use similar::{Algorithm, ChangeTag, DiffOp};

use crate::cli::{Common, Failure, files};

/// How many equal lines stand on each side of a change.
const CONTEXT: usize = 3;

/// A program gets the stored bytes, which it needs to apply the diff. A terminal gets text.
pub fn print(path: &Path, old: &[u8], new: &[u8], common: &Common) -> Result<(), Failure> {
    let colored = common.is_colored(&io::stdout());
    let diff = match io::stdout().is_terminal() {
        true => unified(path, readable(old).as_bytes(), readable(new).as_bytes(), colored),
        false => unified(path, old, new, colored),
    };
    files::write(None, |out| out.write_all(&diff))
}

fn readable(stored: &[u8]) -> String {
    let steers = |character: char| character.is_control() && !matches!(character, '\n' | '\t');
    String::from_utf8_lossy(Source::new("", stored).bytes()).replace(steers, "\u{FFFD}")
}

/// Empty if nothing differs.
fn unified(path: &Path, old: &[u8], new: &[u8], colored: bool) -> Vec<u8> {
    if old == new {
        return Vec::new();
    }
    let [old, new] =
        [old, new].map(|text| text.split_inclusive(|&byte| byte == b'\n').collect::<Vec<_>>());
    let mut diff = format!("--- {}\n+++ {}\n", label("a", path), label("b", path)).into_bytes();
    let operations = similar::capture_diff_slices(Algorithm::Myers, &old, &new);
    for hunk in similar::group_diff_ops(operations, CONTEXT) {
        let (from, to) = (lines(&hunk, DiffOp::old_range), lines(&hunk, DiffOp::new_range));
        diff.extend(format!("@@ -{from} +{to} @@\n").as_bytes());
        for change in hunk.iter().flat_map(|operation| operation.iter_changes(&old, &new)) {
            add_line(&mut diff, change.tag(), change.value(), colored);
        }
    }
    diff
}

/// One side of a hunk as `first,count`. An empty side names the line before it.
fn lines(hunk: &[DiffOp], side: fn(&DiffOp) -> Range<usize>) -> String {
    let before = hunk.first().map_or(0, |operation| side(operation).start);
    let count: usize = hunk.iter().map(|operation| side(operation).len()).sum();
    format!("{},{count}", before + count.min(1))
}

fn add_line(diff: &mut Vec<u8>, tag: ChangeTag, line: &[u8], colored: bool) {
    let style = match tag {
        ChangeTag::Delete if colored => AnsiColor::Red.on_default(),
        ChangeTag::Insert if colored => AnsiColor::Green.on_default(),
        _ => Style::new(),
    };
    let text = line.strip_suffix(b"\n");
    diff.extend(format!("{style}{tag}").as_bytes());
    diff.extend(text.unwrap_or(line));
    diff.extend(format!("{style:#}\n").as_bytes());
    if text.is_none() {
        diff.extend(b"\\ No newline at end of file\n");
    }
}

/// A file's name as git writes it: from the current folder, and quoted if it could be misread.
fn label(side: &str, path: &Path) -> String {
    let here = std::env::current_dir().unwrap_or_default();
    let path = path.strip_prefix(here).or_else(|_| path.strip_prefix(".")).unwrap_or(path);
    let name = format!("{side}/{}", path.to_string_lossy().trim_start_matches('/'));
    if !name.contains(|c: char| c.is_control() || matches!(c, ' ' | '"' | '\\')) {
        return name;
    }
    let escape = |byte: u8| match byte {
        b' '..=b'~' if !matches!(byte, b'"' | b'\\') => char::from(byte).to_string(),
        _ => format!("\\{byte:03o}"),
    };
    format!("\"{}\"", name.bytes().map(escape).collect::<String>())
}
