//! `ifjc test --generate` and `--shrink`, on compilers with deliberate faults.

use std::collections::BTreeSet;

use ifjc::generate::{self, Recipe};
use ifjc::{Extensions, Language, Source};
use pretty_assertions::assert_eq;

use crate::support::{self, Call, Folder};

/// Tests a compiler that is `ifjc` between two pieces of shell, which see the source as `$s` and
/// the code as `$c`.
fn test(flags: &[&str], [before, after]: [&str; 2], arguments: &[&str], folder: &Folder) -> Call {
    let (ifjc, words) = (env!("CARGO_BIN_EXE_ifjc"), flags.join(" "));
    let script = format!(
        "s=$(cat)\n{before}\nc=$(printf '%s\\n' \"$s\" | '{ifjc}' {words} 2>/dev/null); status=$?\n\
         {after}\nprintf '%s\\n' \"$c\"\nexit $status\n"
    );
    folder.write("compiler.sh", script);
    folder.ifjc(&[&["test", "--compiler", "sh compiler.sh"], flags, arguments].concat())
}

fn editing_code(sed: &str) -> String {
    format!("c=$(printf '%s\\n' \"$c\" | sed '{sed}')")
}

/// The first program that is shown.
fn smallest(call: &Call) -> Vec<&str> {
    let lines = call.stdout.lines().map(|line| line.trim_start().strip_prefix("│ "));
    lines.skip_while(Option::is_none).map_while(|line| line).collect()
}

#[test]
fn a_right_compiler_passes() {
    let call =
        test(&["--extensions=none"], ["", ""], &["--generate=12", "--int32"], &Folder::with(&[]));
    assert_eq!(call.exit_code, 0, "{call:?}");
    let total = call.stdout.lines().find(|line| line.starts_with("total")).unwrap();
    assert_eq!(total.split_whitespace().collect::<Vec<_>>(), ["total", "12", "0", "0"]);
}

#[test]
fn adding_in_place_of_multiplying_comes_down_to_a_few_lines() {
    let languages = ["--lang=ifj20", "--lang=ifj21", "--lang=ifj23"];
    for (language, _) in languages.into_iter().zip(support::cases(1)) {
        let fault = editing_code("s/MULS/ADDS/");
        let call = test(
            &[language, "--extensions=none"],
            ["", &fault],
            &["--generate=2"],
            &Folder::with(&[]),
        );
        let program = smallest(&call);
        assert!(call.exit_code == 1 && call.stdout.contains("the output differs"), "{call:?}");
        assert!(program.len() <= 7 && program.concat().contains('*'), "{}", call.stdout);
    }
}

#[test]
#[ignore = "starts a compiler some thousand times"]
fn each_kind_of_fault_is_found_and_shrunk() {
    let (malformed, failing) = (editing_code("s/SUBS/MINUS/"), editing_code("s/SUBS/DIVS/"));
    let faults = [
        (["case $s in *' - '*) kill -SEGV $$;; esac", ""], "crashed", "-"),
        (["case $s in *' - '*) exit 2;; esac", ""], "should accept", "-"),
        (["", &*malformed], "malformed", "-"),
        (["", &*failing], "the run exited with 53", "-"),
        (["", "[ $status = 2 ] && status=3"], "should exit with 2", ""),
        (["", "[ $status = 2 ] && status=0"], "accepted the program", ""),
    ];
    for (fault, reason, culprit) in faults {
        let seed = if culprit.is_empty() { "--seed=4" } else { "--seed=1" };
        let call = test(&["--extensions=none"], fault, &["--generate=1", seed], &Folder::with(&[]));
        let program = smallest(&call);
        assert!(
            call.stdout.contains(reason) && program.concat().contains(culprit),
            "{}",
            call.stdout
        );
        assert!((1..=6).contains(&program.len()), "{}", call.stdout);
    }
}

#[test]
#[ignore = "waits for a compiler that hangs"]
fn a_hang_is_shrunk_and_confirmed_with_the_whole_timeout() {
    let folder =
        Folder::with(&[("t/a.go", "package main\nfunc main() {\nx := 1\nprint(x - 1)\n}\n")]);
    let hang = "case $s in *'-'*) exec sleep 100;; esac";
    let call = test(&[], [hang, ""], &["t", "--shrink", "--timeout=3"], &folder);
    assert!(
        call.stdout.contains("shrunk to 4 lines") && call.stdout.contains("limit of 3s"),
        "{call:?}"
    );
}

#[test]
fn failing_files_of_a_folder_are_shrunk_and_grouped() {
    let program = |factor| {
        format!(
            "package main\nfunc area(a int, b int) (int) {{\nreturn a * b\n}}\nfunc main() {{\n\
             x := {factor}\nif x > 1 {{\nx = area(x, 5)\n}} else {{\n}}\nprint(\"x is \", x)\n}}\n"
        )
    };
    let folder = Folder::with(&[("t/a.go", &program(3)), ("t/b.go", &program(8))]);
    let call = test(&[], ["", &editing_code("s/MULS/ADDS/")], &["t", "--shrink"], &folder);
    assert!(
        call.stdout.contains("groups that shrink alike: 1")
            && call.stdout.contains("1 more shrink"),
        "{call:?}"
    );
    assert!((4..=7).contains(&smallest(&call).len()), "{}", call.stdout);
    assert_eq!(folder.read("t/a.go"), program(3));
}

#[test]
fn a_seed_that_is_too_large_is_blamed() {
    let arguments = ["--generate", "1", "--seed", &u64::MAX.to_string()];
    let call = test(&[], ["", ""], &arguments, &Folder::with(&[]));
    assert!(call.exit_code == 64 && call.stderr.contains("`--seed` can be at most"), "{call:?}");
}

#[test]
fn the_mistakes_go_round_every_exit_code() {
    for (language, last) in
        [(Language::Ifj20, "79"), (Language::Ifj21, "789"), (Language::Ifj23, "789")]
    {
        let mut recipe = Recipe::default();
        (recipe.options.language, recipe.options.extensions) = (language, Extensions::NONE);
        let exit_code = |seed| {
            let source =
                Source::new("mistaken", generate::mistaken_program(&recipe, seed).unwrap());
            let compilation = ifjc::compile(&source, &recipe.options);
            let run = compilation
                .program
                .map(|program| support::run(&program, generate::INPUT.as_bytes()));
            run.map_or(compilation.report.exit_code(), |run| run.exit_code).to_string()
        };
        assert_eq!(
            String::from_iter((0..9).map(exit_code).collect::<BTreeSet<_>>()),
            format!("123456{last}")
        );
    }
}
