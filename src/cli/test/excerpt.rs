//! Short, safe views of text that a tested compiler or its code has written.

use similar::Algorithm;

const MAX_LINES: usize = 12;
const MAX_WIDTH: usize = 160;
/// How many equal lines a diff shows before the first difference.
const CONTEXT: usize = 2;

/// The first lines of a text, with its control characters spelt out.
pub fn excerpt(text: &str) -> String {
    let shown = |character: char| {
        if character.is_control() {
            character.escape_default().collect()
        } else {
            String::from(character)
        }
    };
    let mut lines = text
        .split_terminator('\n')
        .map(|line| line.chars().take(MAX_WIDTH).map(shown).collect::<String>() + "\n");
    lines.by_ref().take(MAX_LINES).collect::<String>() + lines.next().map_or("", |_| "…\n")
}

/// Only the lines around the first difference are compared, so a flood of output is cheap.
pub fn diff(expected: &[u8], actual: &[u8]) -> String {
    let common = &expected[..expected.iter().zip(actual).take_while(|(a, b)| a == b).count()];
    let line_start =
        common.split_inclusive(|&byte| byte == b'\n').filter(|line| line.ends_with(b"\n")).count();
    let skipped = line_start.saturating_sub(CONTEXT);
    // In a long line, the difference has to be brought into view.
    let column = common.iter().rev().take_while(|&&byte| byte != b'\n').count();
    let cut = if column > MAX_WIDTH / 2 { column - MAX_WIDTH / 4 } else { 0 };
    let [old, new] = [expected, actual].map(|text| {
        let lines = text
            .split_inclusive(|&byte| byte == b'\n')
            .enumerate()
            .skip(skipped)
            .take(2 * MAX_LINES);
        lines
            .map(|(index, line)| shown(line, if index == line_start { cut } else { 0 }))
            .collect::<Vec<_>>()
    });
    let operations = similar::capture_diff_slices(Algorithm::Myers, &old, &new);
    let changes = operations.iter().flat_map(|operation| operation.iter_changes(&old, &new));
    let changes: String =
        changes.map(|change| format!("{}{}", change.tag(), change.value())).collect();
    format!(
        "from line {} of the output, `-` expected and `+` actual:\n{}",
        skipped + 1,
        excerpt(&changes)
    )
}

/// A line from the byte `cut` on.
fn shown(line: &[u8], cut: usize) -> String {
    let start = if cut > 0 { "…" } else { "" };
    let end = if line.ends_with(b"\n") { "" } else { " (no line break)\n" };
    format!("{start}{}{end}", String::from_utf8_lossy(&line[cut..]))
}

#[cfg(test)]
mod tests {
    use super::diff;

    #[test]
    fn a_late_difference_in_a_long_line_is_in_view() {
        let start = "line\n".repeat(50) + &"x".repeat(500);
        let text = diff(format!("{start}a\n").as_bytes(), format!("{start}b").as_bytes());
        let near = "x".repeat(40);
        let changes = format!(" line\n line\n-…{near}a\n+…{near}b (no line break)\n");
        assert_eq!(
            text,
            format!("from line 49 of the output, `-` expected and `+` actual:\n{changes}")
        );
    }
}
