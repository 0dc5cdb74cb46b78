//! The page of `ifjc run --record`, which steps through a run in both directions.

mod data;

use std::io;

use super::shell::{Column, Page, Pane, prose, text};
use crate::code;
use crate::diagnostics::Diagnostic;
use crate::vm::record::{Detail, Recording, Replay};
use crate::vm::{Origin, Outcome};

/// The most bytes of recorded data. The rest of the page is small.
const MAX_DATA: usize = 19_000_000;

/// From the richest. The last fits whatever the program does.
const DETAILS: [Detail; 3] = [
    Detail { width: 200, members: 500, has_whole_program: true },
    Detail { width: 40, members: 50, has_whole_program: false },
    Detail { width: 2, members: 2, has_whole_program: false },
];

pub fn render(
    replay: &Replay,
    program: &code::Program,
    origin: Origin,
    outcome: &io::Result<Outcome>,
) -> String {
    let (mut json, mut notice) = (String::new(), String::new());
    for detail in DETAILS {
        let recording = replay.record(detail);
        json = data::json(&recording, program, origin.source, detail);
        notice = what_is_kept(&recording, detail);
        if json.len() <= MAX_DATA {
            break;
        }
    }
    let failure =
        outcome.as_ref().ok().and_then(|outcome| outcome.failure.as_ref()?.diagnostics().first());
    let page = Page {
        name: origin.source.name(),
        subtitle: text(&format!("{}{notice}", ending(outcome))),
        toolbar: &format!(
            "{}<script type=\"application/json\">{json}</script>\n",
            include_str!("toolbar.html")
        ),
        columns: columns(origin, program, failure),
        style: include_str!("stepper.css"),
        scripts: &[
            include_str!("state.js"),
            include_str!("moves.js"),
            include_str!("listing.js"),
            include_str!("view.js"),
            include_str!("controls.js"),
        ],
    };
    page.render()
}

fn columns(origin: Origin, program: &code::Program, failure: Option<&Diagnostic>) -> Vec<Column> {
    let pane = |title, weight| Pane {
        title,
        weight,
        is_hidden: false,
        html: "<div class=\"body\"></div>".into(),
    };
    let has_arrays = program.instructions.iter().any(|i| matches!(i.op, code::Op::NewArray(..)));
    let report = failure.map(|failure| Pane { html: report(failure), ..pane("Report", 4) });
    let column = |weight, panes: Vec<Option<Pane>>| Column {
        weight,
        panes: panes.into_iter().flatten().collect(),
    };
    vec![
        column(
            12,
            vec![Some(pane("Source", 1)), (!origin.is_code()).then(|| pane("Instructions", 1))],
        ),
        column(5, vec![Some(pane("Data stack", 2)), Some(pane("Calls", 1))]),
        column(5, vec![Some(pane("Frames", 3)), has_arrays.then(|| pane("Arrays", 2))]),
        column(6, vec![report, Some(pane("Input", 2)), Some(pane("Output", 4))]),
    ]
}

fn report(failure: &Diagnostic) -> String {
    let labels = failure.labels().iter().take(1).map(|label| label.message.clone());
    let help = failure.help().map(|help| format!("Help: {help}"));
    let lines = labels.chain(help).chain(failure.notes().iter().cloned());
    let lines: String = lines.map(|line| format!("<p>{}</p>", prose(&line))).collect();
    format!(
        "<div class=\"body report\" tabindex=\"0\"><p><b>error[{}]</b> {}</p>{lines}</div>",
        failure.name(),
        prose(failure.message())
    )
}

fn ending(outcome: &io::Result<Outcome>) -> String {
    match outcome {
        Ok(Outcome { exit_code, instructions, .. }) => {
            format!("exit code {exit_code} after {instructions} steps")
        }
        Err(error) => format!("stopped by its input or output: {error}"),
    }
}

fn what_is_kept(recording: &Recording, detail: Detail) -> String {
    let window = (recording.start.steps > 0)
        .then(|| format!("; only the last {} are recorded", recording.steps.len()));
    let cut = (!detail.has_whole_program)
        .then_some("; long values and the code that did not run are cut");
    window.unwrap_or_default() + cut.unwrap_or_default()
}
