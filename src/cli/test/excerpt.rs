//! Short, safe views of text that a tested compiler or its code has written.

use ifjc::{Format, Report};
use similar::Algorithm;

const MAX_LINES: usize = 12;
const MAX_WIDTH: usize = 160;
const MAX_ERRORS: usize = 3;
/// How many equal lines a diff shows before the first difference.
const CONTEXT: usize = 2;

/// A name with no character that could steer a terminal.
pub fn printable(name: &str) -> String {
    name.replace(char::is_control, "?")
}

/// The first errors of a report, led by the one that sets the exit code.
pub fn errors(report: &Report) -> String {
    let shown = report.clone().main_errors(MAX_ERRORS).render_diagnostics(Format::Human);
    match report.error_count().saturating_sub(MAX_ERRORS) {
        0 => shown.trim_end().to_owned() + "\n",
        more => format!("{shown}and {more} more\n"),
    }
}

/// The first lines of what a tool wrote to stderr. A backslash stays, as in a Windows path.
pub fn messages(stderr: &[u8]) -> String {
    let shown = |character: char| match character {
        _ if character.is_control() && character != '\t' => character.escape_default().collect(),
        _ => String::from(character),
    };
    let text = without_colour(&String::from_utf8_lossy(stderr));
    first_lines(text.lines().map(|line| line.chars().take(MAX_WIDTH).map(shown).collect()))
}

/// Drops the sequences that set a colour, and `ESC [ K`, which gcc puts after each.
fn without_colour(text: &str) -> String {
    let mut pieces = text.split("\x1B[");
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |text, piece| {
        let command = piece.trim_start_matches(|c: char| c.is_ascii_digit() || ";:".contains(c));
        match command.strip_prefix(['m', 'K']) {
            Some(rest) => text + rest,
            None => text + "\x1B[" + piece,
        }
    })
}

fn first_lines(lines: impl Iterator<Item = String>) -> String {
    let mut lines = lines.map(|line| line + "\n");
    lines.by_ref().take(MAX_LINES).collect::<String>() + lines.next().map_or("", |_| "…\n")
}

/// Only the lines around the first difference are compared, so a flood of output is cheap.
pub fn diff(expected: &[u8], actual: &[u8]) -> String {
    let skipped = equal_lines(expected, actual).saturating_sub(CONTEXT);
    let [old, new] = [expected, actual]
        .map(|text| lines(text).skip(skipped).take(2 * MAX_LINES).collect::<Vec<_>>());
    let mut shown_lines = Vec::new();
    for operation in similar::capture_diff_slices(Algorithm::Myers, &old, &new) {
        let (removed, added) = (&old[operation.old_range()], &new[operation.new_range()]);
        if removed == added {
            shown_lines.extend(removed.iter().map(|line| format!(" {}", shown(line, &[]))));
            continue;
        }
        // Neither side of a long change may crowd out the other.
        for (sign, side, other) in [('-', removed, &new), ('+', added, &old)] {
            let some = side.iter().take(MAX_LINES / 3);
            shown_lines.extend(some.map(|line| format!("{sign}{}", shown(line, other))));
            let more = side.len().saturating_sub(MAX_LINES / 3);
            shown_lines.extend((more > 0).then(|| format!("{sign}… (more is {})", what(sign))));
        }
    }
    format!(
        "from line {} of the output, `-` expected and `+` actual:\n{}",
        skipped + 1,
        first_lines(shown_lines.into_iter())
    )
}

fn what(sign: char) -> &'static str {
    if sign == '-' { "expected" } else { "printed" }
}

/// What `actual` has where it first departs from `expected`, in a few words.
pub fn first_difference(expected: &[u8], actual: &[u8]) -> String {
    let index = equal_lines(expected, actual);
    let rival = lines(expected).nth(index).unwrap_or_default();
    match lines(actual).nth(index) {
        Some(line) if line.strip_suffix(b"\n") == Some(rival) && !rival.is_empty() => {
            format!("a line break at the end of line {}", index + 1)
        }
        Some(line) if rival.strip_suffix(b"\n") == Some(line) => {
            format!("no line break at the end of line {}", index + 1)
        }
        Some(line) => format!("as line {}: {}", index + 1, shown(line, &[rival])),
        None => format!("no line {}", index + 1),
    }
}

fn lines(text: &[u8]) -> impl Iterator<Item = &[u8]> {
    text.split_inclusive(|&byte| byte == b'\n')
}

fn equal_lines(one: &[u8], other: &[u8]) -> usize {
    lines(one).zip(lines(other)).take_while(|(a, b)| a == b).count()
}

/// A line that looks like none of its `rivals`: of a long one, the part where it departs from them.
fn shown(line: &[u8], rivals: &[&[u8]]) -> String {
    let shared = |rival: &&[u8]| line.iter().zip(*rival).take_while(|(a, b)| a == b).count();
    let column = rivals.iter().filter(|rival| **rival != line).map(shared).max().unwrap_or(0);
    let text = line.strip_suffix(b"\n").unwrap_or(line);
    let is_inside_character = |at: &usize| text.get(*at).is_some_and(|byte| byte & 0xC0 == 0x80);
    let boundary = |at: usize| (at..at + 3).find(|at| !is_inside_character(at)).unwrap_or(at + 3);
    let cut = if column > MAX_WIDTH / 2 { boundary(column - MAX_WIDTH / 4) } else { 0 };
    let end = boundary(cut + MAX_WIDTH).min(text.len());
    let start = if cut > 0 { "…" } else { "" };
    let rest = match () {
        () if end < text.len() => "…",
        () if text.len() == line.len() => " \\(no line break)",
        () => "",
    };
    format!("{start}{}{rest}", escaped(&text[cut..end]))
}

/// Spells out all that cannot be seen, blanks at the end included.
fn escaped(bytes: &[u8]) -> String {
    let mut text = String::new();
    for chunk in bytes.utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '"' | '\'' => text.push(character),
                _ => text.extend(character.escape_debug()),
            }
        }
        text.extend(chunk.invalid().iter().map(|byte| format!("\\x{byte:02x}")));
    }
    let visible = text.trim_end_matches(' ');
    visible.to_owned() + &"\\x20".repeat(text.len() - visible.len())
}

#[cfg(test)]
mod tests {
    use super::{diff, messages};

    #[test]
    fn a_late_difference_in_a_long_line_is_in_view() {
        let start = "line\n".repeat(50) + &"x".repeat(500);
        let text = diff(format!("{start}a\n").as_bytes(), format!("{start}b").as_bytes());
        let near = "x".repeat(40);
        let changes = format!(" line\n line\n-…{near}a\n+…{near}b \\(no line break)\n");
        assert_eq!(
            text,
            format!("from line 49 of the output, `-` expected and `+` actual:\n{changes}")
        );
    }

    #[test]
    fn lines_that_differ_look_different() {
        let long = |end: &str| format!("{}{end}\n", "x".repeat(500));
        let (one, other) = (long("1"), long("2"));
        let lines: [&[u8]; 12] = [
            b"a\tb\n",
            b"a\\tb\n",
            b"\xFF\n",
            b"\xFE\n",
            b"\\xff\n",
            b"a\n",
            b"a \n",
            b"a\r\n",
            b"a",
            "a\u{A0}\n".as_bytes(),
            one.as_bytes(),
            other.as_bytes(),
        ];
        for (index, old) in lines.iter().enumerate() {
            for new in &lines[..index] {
                let text = diff(&[b"1\n=\n", *old].concat(), &[b"2\n=\n", *new].concat());
                let last: Vec<_> = text.lines().rev().map(|line| line[1..].trim_end()).collect();
                assert_ne!(last[0], last[1], "{text}");
            }
        }
    }

    #[test]
    fn messages_lose_their_colour_and_keep_their_paths() {
        assert_eq!(messages(b"\x1B[1;31m\x1B[Kerror\x1B[0m in C:\\new\r\n"), "error in C:\\new\n");
    }
}
