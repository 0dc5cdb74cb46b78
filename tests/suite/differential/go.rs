//! IFJ20 against Go.

use std::process::Command;

use ifjc::Language;
use ifjc::generate::{self, Recipe};
use pretty_assertions::assert_eq;

use crate::support::{self, Call, Folder, Sample};

#[test]
#[ignore = "needs the Go compiler (Debian: golang-go)"]
fn the_samples_behave_as_in_go() {
    // Go refuses unused variables, and source that is not UTF-8.
    let refused = ["warnings.go", "windows_1250.go"];
    let samples = Sample::accepted(Language::Ifj20).into_iter();
    let samples: Vec<_> = samples.filter(|s| !refused.contains(&s.source.name())).collect();
    compare(samples.iter().map(|sample| (sample.text(), sample.input())).collect());
}

#[test]
#[ignore = "needs the Go compiler (Debian: golang-go)"]
fn generated_programs_behave_as_in_go() {
    // Go refuses a constant that overflows, even where it is never computed.
    let mut recipe = Recipe::default();
    recipe.int32 = true;
    let program = |seed| (generate::program(&recipe, seed).unwrap(), generate::INPUT.into());
    compare(support::cases(60).map(program).collect());
}

/// Builds all programs into one binary, a package each, because linking is what takes time.
fn compare(programs: Vec<(String, Vec<u8>)>) {
    let folder = Folder::with(&[("go.mod", "module programs\n")]);
    let (mut imports, mut entries) = (String::new(), String::new());
    for (number, (text, _)) in programs.iter().enumerate() {
        let package = format!("p{number}");
        for (file, text) in [("program", text.as_str()), ("prelude", include_str!("prelude.go"))] {
            let text = text.replacen("package main", &format!("package {package}"), 1);
            folder.write(&format!("{package}/{file}.go"), text);
        }
        imports += &format!("import \"programs/{package}\"\n");
        entries += &format!("\"{number}\": {package}.Run, ");
    }
    let main = format!("func main() {{ map[string]func(){{ {entries} }}[os.Args[1]]() }}");
    folder.write("main.go", format!("package main\nimport \"os\"\n{imports}{main}\n"));
    let mut build = Command::new("go");
    build.args(["build", "-o", "programs"]).current_dir(folder.path());
    let built = Call::of(build.env("GOCACHE", env!("CARGO_TARGET_TMPDIR").to_owned() + "/go"), b"");
    assert_eq!(built.exit_code, 0, "{}", built.stderr);

    for (number, (text, input)) in programs.iter().enumerate() {
        let mut program = Command::new(folder.path().join("programs"));
        let theirs = Call::of(program.arg(number.to_string()), input);
        let source = ifjc::Source::new("program.go", text.as_str());
        for optimize in [false, true] {
            let mut options = support::options(Language::Ifj20);
            options.optimize = optimize;
            let ours = support::run(&support::compile(&source, &options), input);
            // The sign of a NaN is the processor's choice, and Go does not print it.
            let output = ours.output.replace("-nan", "nan");
            assert_eq!(theirs.result(), (ours.exit_code.into(), &*output), "{text}");
        }
    }
}
