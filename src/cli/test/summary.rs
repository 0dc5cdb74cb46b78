//! The results for a person: each case that did not pass, and a table.

use anstyle::{AnsiColor, Style};
use strum::VariantArray;

use super::verdict::{Category, Judged, Verdict};

pub fn render(results: &[Judged], is_colored: bool) -> String {
    let paint = |color: AnsiColor, text: &str| {
        let style = if is_colored { color.on_default().bold() } else { Style::new() };
        format!("{style}{text}{style:#}")
    };
    let mut text = String::new();
    for Judged { case, verdict, .. } in results {
        match verdict {
            Verdict::Passed { .. } => {}
            Verdict::Skipped(reason) => {
                text += &format!("{} {}: {reason}\n\n", paint(AnsiColor::Yellow, "SKIP"), case.name)
            }
            Verdict::Failed { reason, details } => {
                text += &format!("{} {}: {reason}\n", paint(AnsiColor::Red, "FAIL"), case.name);
                text.extend(details.lines().map(|line| {
                    if line.is_empty() { "\n".into() } else { format!("    {line}\n") }
                }));
                text += "\n";
            }
        }
    }
    text += &format!("{:<10}{:>8}{:>8}{:>9}\n", "", "passed", "failed", "skipped");
    for category in Category::VARIANTS {
        text += &row(
            &category.to_string(),
            results.iter().filter(|judged| judged.category == *category),
        );
    }
    text + &row("total", results.iter()) + &instructions(results)
}

fn row<'a>(title: &str, results: impl Iterator<Item = &'a Judged<'a>>) -> String {
    let (mut passed, mut failed, mut skipped) = (0, 0, 0);
    for judged in results {
        *match judged.verdict {
            Verdict::Passed { .. } => &mut passed,
            Verdict::Failed { .. } => &mut failed,
            Verdict::Skipped(_) => &mut skipped,
        } += 1;
    }
    format!("{title:<10}{passed:>8}{failed:>8}{skipped:>9}\n")
}

fn instructions(results: &[Judged]) -> String {
    let counts = results.iter().filter_map(|judged| match judged.verdict {
        Verdict::Passed { instructions } => Some(instructions),
        _ => None,
    });
    match counts.fold([0, 0], |[theirs, ours], [more, also]| [theirs + more, ours + also]) {
        [_, 0] => String::new(),
        [theirs, ours] => {
            let ratio = theirs as f64 / ours as f64;
            format!(
                "\ninstructions in the runs that passed: {theirs}; \
                 with ifjc's code: {ours}; ratio {ratio:.2}\n"
            )
        }
    }
}
