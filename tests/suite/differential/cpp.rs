//! IFJ15 against C++.

use std::process::Command;

use ifjc::Language;
use pretty_assertions::assert_eq;

use crate::support::{self, Call, Folder, Sample};

#[test]
#[ignore = "needs a C++ compiler (Debian: g++)"]
fn the_samples_behave_as_in_cpp() {
    let samples = Sample::accepted(Language::Ifj15).into_iter();
    // C++ leaves undefined what IFJ15 checks at run time.
    let succeeding = samples.filter(|sample| !sample.path.with_extension("exit").exists());
    let differing = ["unlike_cpp.ifj", "windows_1250.ifj"];
    let samples: Vec<_> =
        succeeding.filter(|sample| !differing.contains(&sample.source.name())).collect();

    // All go into one binary, a namespace each, because the headers are what takes time.
    let (mut text, mut cases) = (include_str!("prelude.hpp").to_owned(), String::new());
    for (number, sample) in samples.iter().enumerate() {
        text += &format!("namespace p{number} {{\n{}\n}}\n", sample.text());
        cases += &format!("case {number}: p{number}::main(); break; ");
    }
    text +=
        &format!("int main(int, char **given) {{ switch (std::stoi(given[1])) {{ {cases} }} }}\n");
    let folder = Folder::with(&[("programs.cpp", &text)]);
    let mut build = Command::new("g++");
    let built = Call::of(
        build.args(["-fwrapv", "-o", "programs", "programs.cpp"]).current_dir(folder.path()),
        b"",
    );
    assert_eq!(built.exit_code, 0, "{}", built.stderr);

    for (number, sample) in samples.iter().enumerate() {
        let mut program = Command::new(folder.path().join("programs"));
        let theirs = Call::of(program.arg(number.to_string()), &sample.input());
        let ours =
            support::run(&support::compile(&sample.source, &sample.options), &sample.input());
        assert_eq!(
            theirs.result(),
            (ours.exit_code.into(), &*ours.output),
            "{}",
            sample.path.display()
        );
    }
}
