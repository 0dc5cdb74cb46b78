//! The results for a person: a line for each case that did not pass, some details, and a table.

use anstyle::{AnsiColor, Style};
use strum::VariantArray;

use super::verdict::{Category, Judged, Skip, Verdict, Work};

/// Only the first `max_details` failures are explained.
pub fn render(results: &[Judged], max_details: usize, is_colored: bool) -> String {
    let blocks = [lines(results, is_colored), details(results, max_details), table(results)];
    let blocks = blocks.into_iter().chain([work(results), extensions(results)]);
    blocks.filter(|block| !block.is_empty()).collect::<Vec<_>>().join("\n")
}

fn lines(results: &[Judged], is_colored: bool) -> String {
    let line = |color: AnsiColor, word: &str, judged: &Judged, text: &str| {
        let style = if is_colored { color.on_default().bold() } else { Style::new() };
        format!("{style}{word}{style:#} {}: {text}\n", judged.case.name)
    };
    let failures = results
        .iter()
        .filter_map(|judged| Some(line(AnsiColor::Red, "FAIL", judged, &judged.fault()?.reason)));
    let skips = results.iter().filter_map(|judged| match &judged.verdict {
        Verdict::Skipped(Skip::NoExpectation, reason) => {
            Some(line(AnsiColor::Yellow, "SKIP", judged, reason))
        }
        _ => None,
    });
    let notes = results.iter().filter_map(|judged| {
        let text = format!("the label counts, but {}", judged.dissent.as_ref()?);
        Some(line(AnsiColor::Cyan, "NOTE", judged, &text))
    });
    failures.chain(skips).chain(notes).collect()
}

fn details(results: &[Judged], most: usize) -> String {
    let faults = results.iter().filter_map(|judged| Some((&judged.case.name, judged.fault()?)));
    let mut faults = faults.filter(|(_, fault)| !fault.details.is_empty() && !fault.is_repeat);
    let indented = |line: &str| if line.is_empty() { "\n".into() } else { format!("    {line}\n") };
    let mut blocks: Vec<_> = (faults.by_ref().take(most))
        .map(|(name, fault)| {
            format!("{name}:\n{}", fault.details.lines().map(indented).collect::<String>())
        })
        .collect();
    let others = faults.count();
    if others > 0 && most > 0 {
        blocks.push(format!("`--details N` explains the other {others}\n"));
    }
    blocks.join("\n")
}

fn table(results: &[Judged]) -> String {
    let mut text = format!("{:<10}{:>8}{:>8}{:>9}\n", "", "passed", "failed", "skipped");
    for category in Category::VARIANTS {
        let members = results.iter().filter(|judged| judged.category == *category);
        text += &row(&category.to_string(), members);
    }
    text + &row("total", results.iter())
}

fn row<'a>(title: &str, results: impl Iterator<Item = &'a Judged>) -> String {
    let (mut passed, mut failed, mut skipped) = (0, 0, 0);
    for judged in results {
        *match judged.verdict {
            Verdict::Passed(_) => &mut passed,
            Verdict::Failed(_) => &mut failed,
            Verdict::Skipped(..) => &mut skipped,
        } += 1;
    }
    format!("{title:<10}{passed:>8}{failed:>8}{skipped:>9}\n")
}

fn work(results: &[Judged]) -> String {
    let runs = results.iter().flat_map(|judged| match &judged.verdict {
        Verdict::Passed(runs) => runs.as_slice(),
        _ => &[],
    });
    let line = |title: &str, measure: fn(Work) -> u64| {
        let total = |side: usize| runs.clone().map(|run| measure(run[side])).sum::<u64>();
        let (theirs, ours) = (total(0), total(1));
        if ours == 0 {
            return String::new();
        }
        let ratio = theirs as f64 / ours as f64;
        format!("{title}: {theirs}; with ifjc's code: {ours}; ratio {ratio:.2}\n")
    };
    line("instructions in the runs that passed", |work| work.instructions)
        + &line("their cost in the speed contest", |work| work.cost)
}

fn extensions(results: &[Judged]) -> String {
    match results.iter().filter(|judged| judged.skip() == Some(Skip::Extension)).count() {
        0 => String::new(),
        1 => "skipped 1 program that needs other extensions\n".into(),
        count => format!("skipped {count} programs that need other extensions\n"),
    }
}
