//! `-O` never changes what a program does.

use ifjc::{RunOptions, Source};
use pretty_assertions::assert_eq;

use crate::generator::{self, Syntax};
use crate::support::{self, cases};

/// For each language.
const PROGRAMS: u64 = 20;

#[test]
fn generated_ifj20_programs_behave_the_same() {
    compare(&generator::IFJ20, &[false, true]);
}

#[test]
fn generated_ifj21_programs_behave_the_same() {
    compare(&generator::IFJ21, &[false]);
}

#[test]
fn generated_ifj23_programs_behave_the_same() {
    compare(&generator::IFJ23, &[false]);
}

/// `widths` are the settings of `--int32` that the language has.
fn compare(syntax: &Syntax, widths: &[bool]) {
    let mut completed = 0;
    for seed in cases(PROGRAMS) {
        let text = generator::program(syntax, seed);
        let source = Source::new("generated", text.as_str());
        let mut options = support::options(syntax.language);
        let plain = support::compile(&source, &options);
        options.optimize = true;
        let optimised = support::compile(&source, &options);
        for &int32 in widths {
            let run = |program| support::run_with(program, generator::INPUT.as_bytes(), int32).0;
            let expected = run(&plain);
            assert_ne!(expected.exit_code, 60, "seed {seed} does not end:\n{text}");
            assert_eq!(expected, run(&optimised), "seed {seed}, int32 {int32}:\n{text}");
            completed += u64::from(expected.exit_code == 0);
        }
    }
    assert!(completed > cases(PROGRAMS).end / 3, "most programs fail early, and so test little");
}

#[test]
fn an_empty_endless_loop_stays_endless() {
    let text = "package main\nfunc main() {\nfor ; true; {\nif true {\n}\n}\n}\n";
    let (mut options, mut limit) = (ifjc::Options::default(), RunOptions::default());
    (options.optimize, limit.max_steps) = (true, Some(100));
    let program = support::compile(&Source::new("endless", text), &options);
    let outcome = program.run(&limit, std::io::empty(), std::io::sink(), std::io::sink());
    assert_eq!(outcome.unwrap().exit_code, 60);
}

#[test]
fn a_long_chain_of_calls_is_optimised_without_recursion() {
    let function = |n| format!("func f{n}(a int) int {{\nreturn f{}(a + 1) + a\n}}\n", n + 1);
    let chain: String = (0..5000).map(function).collect();
    let last =
        "func f5000(a int) int {\nreturn a\n}\nfunc main() {\na, _ := inputi()\nprint(f0(a))\n}\n";
    let mut options = ifjc::Options::default();
    options.optimize = true;
    let program =
        support::compile(&Source::new("chain", format!("package main\n{chain}{last}")), &options);
    assert!(!support::code(&program).contains("FRAME"));
    assert_eq!(support::run(&program, b"0\n").output, (5000 * 5001 / 2).to_string());
}
