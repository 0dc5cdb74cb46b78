//! `--keep`: a folder for each failure, with all that it takes to study and repeat it.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::{fs, io};

use super::behaviour::Capped;
use super::case::Case;
use super::judge::{Judge, load};
use super::verdict::{Fault, Judged};
use crate::cli::{Failure, files};

/// Marks a folder as ours, so that it may be replaced and is not taken for a further test.
pub const MARK: &str = ".ifjc-kept";

pub fn write(results: &[Judged], root: &Path, judge: &Judge) -> Result<(), Failure> {
    let mut taken = HashSet::new();
    for judged in results {
        let Some(fault) = judged.fault() else { continue };
        let folder = free_folder(root, &judged.case.name, &taken);
        renew(&folder).map_err(|cause| Failure::writing(&folder, cause))?;
        for (name, bytes) in contents(judged, fault, &folder, judge) {
            files::write(Some(&folder.join(name)), |out| out.write_all(&bytes))?;
        }
        taken.insert(folder);
    }
    Ok(())
}

fn free_folder(root: &Path, name: &str, taken: &HashSet<PathBuf>) -> PathBuf {
    let name = name.replace(|c: char| !c.is_alphanumeric() && c != '_', "-");
    let name: String = name.trim_matches('-').chars().take(60).collect();
    let numbered = (2..).map(|number| root.join(format!("{name}-{number}")));
    let is_free = |path: &PathBuf| {
        !taken.contains(path) && (path.symlink_metadata().is_err() || path.join(MARK).is_file())
    };
    let plain = (!name.is_empty()).then(|| root.join(&name));
    plain.into_iter().chain(numbered).find(is_free).unwrap_or_default()
}

/// Files of an earlier failure would mislead; those that the user added stay.
fn renew(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)?;
    for path in ["generated.code", "run.html", "output"].map(|name| folder.join(name)) {
        if path.exists() {
            fs::remove_file(path)?;
        }
    }
    fs::write(folder.join(MARK), "")
}

fn contents(
    judged: &Judged,
    fault: &Fault,
    folder: &Path,
    judge: &Judge,
) -> Vec<(String, Vec<u8>)> {
    let case = &judged.case;
    let example = case.runs.get(fault.run).cloned().unwrap_or_default();
    let page = load(case, &fault.code).ok().map(|program| {
        let (options, output) = (judge.limits.run_options(), Capped::new(judge.limits));
        program.record(&options, &fault.input[..], output, io::sink()).1.into_bytes()
    });
    let files = [
        (&*program_name(case), Some(case.source.clone())),
        ("input", Some(fault.input.clone())),
        ("output", example.labels.output),
        ("generated.code", Some(fault.code.clone()).filter(|code| !code.is_empty())),
        ("run.html", page),
        ("failure.txt", Some(format!("{}: {}", case.name, judged.explanation()).into_bytes())),
        ("repeat.sh", Some(script(case, folder, judge).into_bytes())),
    ];
    files.into_iter().filter_map(|(name, bytes)| Some((name.to_owned(), bytes?))).collect()
}

fn program_name(case: &Case) -> String {
    let own = Path::new(&case.name).extension().and_then(|ending| ending.to_str());
    let ending = case.options.as_ref().map(|options| options.language.ending()).or(own);
    format!("program.{}", ending.unwrap_or("txt"))
}

/// A case that has no files of its own is repeated from the kept ones.
fn script(case: &Case, folder: &Path, judge: &Judge) -> String {
    let quoted = |word: &str| shlex::try_quote(word).map(String::from).unwrap_or_default();
    let lossy = |path: &Path| path.to_string_lossy().into_owned();
    let place = match case.selection.as_slice() {
        [] => vec![lossy(&Path::new(".").join(folder))],
        selection => selection.to_vec(),
    };
    let words = [std::env::args_os().next().map_or("ifjc".into(), |own| lossy(own.as_ref()))];
    let words = words.into_iter().chain(["test".into()]).chain(place).chain(flags(case, judge));
    let command: Vec<_> = words.map(|word| quoted(&word)).collect();
    let here = lossy(&std::env::current_dir().unwrap_or(".".into()));
    format!("#!/bin/sh\ncd {} || exit\n{}\n", quoted(&here), command.join(" "))
}

fn flags(case: &Case, judge: &Judge) -> Vec<String> {
    let mut flags = Vec::new();
    let mut add = |flag: &str, value: String| flags.extend([flag.to_owned(), value]);
    for (flag, tool) in [("--compiler", &judge.compiler), ("--interpreter", &judge.interpreter)] {
        tool.iter().for_each(|tool| add(flag, tool.to_string()));
    }
    if let Some(options) = &case.options {
        let known = options.language.extensions().iter();
        let on = known.filter(|&&one| options.extensions.contains(one));
        let on: Vec<_> = on.map(ToString::to_string).collect();
        add("--lang", options.language.to_string());
        add("--extensions", if on.is_empty() { "none".into() } else { on.join(",") });
    }
    add("--timeout", judge.limits.timeout.as_secs_f64().to_string());
    add("--max-steps", judge.limits.max_steps.to_string());
    add("--max-output", judge.limits.max_output.to_string());
    flags.extend(judge.limits.int32.then(|| "--int32".into()));
    flags
}
