//! `-O` never changes what a program does.

use ifjc::generate::{self, Recipe};
use ifjc::{Language, RunOptions, Source};
use pretty_assertions::assert_eq;

use crate::support::{self, cases};

/// For each language.
const PROGRAMS: u64 = 30;

#[test]
fn generated_programs_behave_the_same_and_cost_no_more() {
    for &language in Language::all() {
        let mut recipe = Recipe::default();
        (recipe.options.language, recipe.is_portable) = (language, false);
        let texts = cases(PROGRAMS).map(|seed| generate::program(&recipe, seed).unwrap());
        let completed = texts.filter(|text| compare(language, text) == 0).count() as u64;
        assert!(
            completed > cases(PROGRAMS).end / 3,
            "most programs fail early, and so test little"
        );
    }
}

/// Returns the exit code.
fn compare(language: Language, text: &str) -> u8 {
    let (source, input) = (Source::new("generated", text), generate::INPUT.as_bytes());
    let programs = [false, true].map(|optimize| {
        let mut options = support::options(language);
        options.optimize = optimize;
        support::compile(&source, &options)
    });
    for int32 in [false, true] {
        let [plain, optimised] =
            programs.each_ref().map(|program| support::run_with(program, input, int32).0);
        assert_eq!(plain, optimised, "int32 {int32}:\n{text}");
    }
    let [plain, optimised] = programs.map(|program| {
        program.run(&RunOptions::default(), input, std::io::sink(), std::io::sink()).unwrap()
    });
    assert!(optimised.instructions >= plain.instructions || optimised.cost <= plain.cost, "{text}");
    plain.exit_code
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
    let chain: String = (0..2000).map(function).collect();
    let last =
        "func f2000(a int) int {\nreturn a\n}\nfunc main() {\na, _ := inputi()\nprint(f0(a))\n}\n";
    let mut options = ifjc::Options::default();
    options.optimize = true;
    let program =
        support::compile(&Source::new("chain", format!("package main\n{chain}{last}")), &options);
    assert!(!support::code(&program).contains("FRAME"));
    assert_eq!(support::run(&program, b"0\n").output, (2000 * 2001 / 2).to_string());
}
