//! Input that is very deep, very long or very wrong. With `IFJC_CASES=50` each case is so large
//! that quadratic work would not finish. The benchmark has the largest sizes.

use ifjc::{Language, Source};
use pretty_assertions::assert_eq;

use crate::support;

/// Past the limit of nesting, and far past the number of errors that a report shows.
fn many() -> usize {
    support::cases(2000).end as usize
}

/// The pieces that the cases are made of, in one language.
struct Grammar {
    language: Language,
    /// A program around `BODY`, with an integer variable `x` that is 1, and which prints `x`.
    program: &'static str,
    /// Assigns `VALUE` to `x`.
    assignment: &'static str,
    /// Opens a block that runs if `x` is less than 5, and closes it.
    block: [&'static str; 2],
    /// Closes such a block and opens a further one, which does not run.
    else_if: Option<&'static str>,
    /// Prints the values of `LIST`, and what separates them.
    print: Option<[&'static str; 2]>,
    prefix_operator: Option<&'static str>,
}

const GRAMMARS: &[Grammar] = &[
    Grammar {
        language: Language::Ifj20,
        program: "package main\nfunc main() {\nx := 1\nBODY\nprint(x)\n}\n",
        assignment: "x = VALUE\n",
        block: ["if x < 5 {\n", "}\n"],
        else_if: Some("} else if x == 7 {\n"),
        print: Some(["print(LIST)\n", ", "]),
        prefix_operator: Some("- "),
    },
    Grammar {
        language: Language::Ifj21,
        program: "require \"ifj21\"\nfunction main()\nlocal x : integer = 1\nBODY\nwrite(x)\nend\nmain()\n",
        assignment: "x = VALUE\n",
        block: ["if x < 5 then\n", "end\n"],
        else_if: Some("elseif x == 7 then\n"),
        print: Some(["write(LIST)\n", ", "]),
        prefix_operator: Some("- "),
    },
    Grammar {
        language: Language::Ifj23,
        program: "var x = 1\nBODY\nwrite(x)\n",
        assignment: "x = VALUE\n",
        block: ["if x < 5 {\n", "}\n"],
        else_if: Some("} else if x == 7 {\n"),
        print: Some(["write(LIST)\n", ", "]),
        prefix_operator: None,
    },
    Grammar {
        language: Language::Ifj15,
        program: "int main() {\nint x = 1;\nBODY\ncout << x;\nreturn 0;\n}\n",
        assignment: "x = VALUE;\n",
        block: ["if (x < 5) {\n", "}\n"],
        else_if: Some("} else if (x == 7) {\n"),
        print: Some(["cout << LIST;\n", " << "]),
        prefix_operator: None,
    },
    Grammar {
        language: Language::Imp,
        program: "begin\nx := 1;\nBODY\nprint(x)\nend\n",
        assignment: "x := VALUE;\n",
        block: ["if x < 5 then\n", "x := x endif;\n"],
        else_if: None,
        print: None,
        prefix_operator: Some("- "),
    },
];

/// Each language with every `step`th of its cases, and the next language with others. A long run
/// has them all.
fn turns(
    cases_of: impl Fn(&Grammar) -> Vec<&'static str>,
    step: usize,
) -> impl Iterator<Item = (&'static Grammar, &'static str)> {
    let step = if support::cases(1).end > 1 { 1 } else { step };
    GRAMMARS.iter().enumerate().flat_map(move |(index, grammar)| {
        cases_of(grammar)
            .into_iter()
            .skip(index % step)
            .step_by(step)
            .map(move |case| (grammar, case))
    })
}

impl Grammar {
    fn of(language: Language) -> &'static Self {
        GRAMMARS.iter().find(|grammar| grammar.language == language).unwrap()
    }

    fn source(&self, body: &str) -> Source {
        Source::new("large", self.program.replace("BODY", body))
    }

    fn assign(&self, value: &str) -> String {
        self.assignment.replace("VALUE", value)
    }

    /// What the program prints, which has to be the same with and without optimisation.
    fn output(&self, body: &str) -> String {
        let [plain, optimised] = [false, true].map(|optimize| {
            let mut options = support::options(self.language);
            options.optimize = optimize;
            support::run(&support::compile(&self.source(body), &options), b"")
        });
        assert!(plain == optimised && plain.exit_code == 0, "{}", self.language);
        plain.output.trim_end().into()
    }

    fn report(&self, body: &str) -> ifjc::Report {
        let report = ifjc::check(&self.source(body), &support::options(self.language));
        let size = report.render(ifjc::Format::Human).len();
        assert!(size < 200_000, "{}: the report has {size} bytes", self.language);
        report
    }

    /// Bodies that nest blocks, parentheses and prefix operators this deep.
    fn nestings(&self, depth: usize) -> Vec<String> {
        let [open, close] = self.block.map(|text| text.repeat(depth));
        let blocks = open + &self.assign("1") + &close;
        let parentheses = self.assign(&format!("{}x{}", "(".repeat(depth), ")".repeat(depth)));
        let prefixes = self.prefix_operator.map(|op| self.assign(&(op.repeat(depth) + "x")));
        [blocks, parentheses].into_iter().chain(prefixes).collect()
    }
}

#[test]
fn nesting_works_up_to_the_limit_and_is_refused_past_it() {
    for grammar in GRAMMARS {
        for body in grammar.nestings(1000) {
            assert_eq!(grammar.output(&body), "1");
        }
        for body in [1001, many()].into_iter().flat_map(|depth| grammar.nestings(depth)) {
            let report = grammar.report(&body);
            assert_eq!(
                (report.exit_code(), support::names(&report)),
                (99, vec!["nesting-too-deep"])
            );
        }
    }
}

#[test]
fn long_chains_work() {
    for grammar in GRAMMARS {
        let sum = grammar.assign(&vec!["x"; many()].join(" + "));
        assert_eq!(grammar.output(&sum), many().to_string());
        if let Some(else_if) = grammar.else_if {
            let [open, close] = grammar.block;
            let arms = format!("{open}{}{}{close}", grammar.assign("2"), else_if.repeat(many()));
            assert_eq!(grammar.output(&arms), "2");
        }
        if let Some([print, separator]) = grammar.print {
            let arguments = print.replace("LIST", &vec!["x"; many()].join(separator));
            assert_eq!(grammar.output(&arguments), "1".repeat(many() + 1));
        }
    }
}

#[test]
fn long_chains_work_if_they_group_to_the_right() {
    let [ifj21, ifj23] = [Language::Ifj21, Language::Ifj23].map(Grammar::of);
    let joined = ifj21.assign(&format!("#({})", vec!["\"a\""; 2000].join(" .. ")));
    assert_eq!(ifj21.output(&joined), "2000");
    let defaults = ifj23.assign(&("none ?? ".repeat(many()) + "2"));
    assert_eq!(ifj23.output(&format!("let none: Int?\n{defaults}")), "2");
}

#[test]
fn very_many_functions_can_share_a_name() {
    let pair = |n| format!("func f(a{n} x: Int) {{}}\nf(a{n}: 1)\n");
    let report = Grammar::of(Language::Ifj23).report(&(0..many()).map(pair).collect::<String>());
    assert_eq!(report.exit_code(), 0);
}

#[test]
fn very_many_functions_can_differ_only_in_their_types() {
    const TYPES: [[&str; 2]; 4] =
        [["Int", "x"], ["Double", "1.5"], ["String", "\"\""], ["Bool", "true"]];
    let pair = |n: usize| {
        let digits = (0..5).map(|place| (place, TYPES[n >> (2 * place) & 3]));
        let (parameters, arguments): (Vec<_>, Vec<_>) =
            digits.map(|(place, [kind, value])| (format!("_ p{place}: {kind}"), value)).unzip();
        format!(
            "func f({}) -> Int {{ return {n} }}\nif f({}) != {n} {{ x = 0 }}\n",
            parameters.join(", "),
            arguments.join(", ")
        )
    };
    let source = Grammar::of(Language::Ifj23).source(&(0..1 << 10).map(pair).collect::<String>());
    let program = support::compile(&source, &support::options(Language::Ifj23));
    assert_eq!(support::run(&program, b"").output, "1");
}

#[test]
fn a_statement_past_the_limit_of_operators_is_refused() {
    let grammar = Grammar::of(Language::Ifj23);
    let report = grammar.report(&grammar.assign(&format!("x{}", "!".repeat(500_001))));
    assert_eq!((report.exit_code(), support::names(&report)), (99, vec!["source-too-large"]));
}

#[test]
#[ignore = "checks half a million operators"]
fn a_statement_at_the_limit_of_operators_is_accepted() {
    let grammar = Grammar::of(Language::Ifj20);
    assert_eq!(
        grammar.report(&grammar.assign(&format!("x{}", "+x".repeat(500_000)))).exit_code(),
        0
    );
}

#[test]
#[ignore = "reads 12 million tokens"]
fn a_file_past_the_limit_of_tokens_is_refused() {
    let report = Grammar::of(Language::Ifj20).report(&",".repeat(12_000_000));
    assert_eq!((report.exit_code(), support::names(&report)), (99, vec!["source-too-large"]));
}

#[test]
fn too_many_brackets_in_a_row_are_refused_where_not_one_can_stand() {
    for bracket in ["{", "{\n", "("] {
        let report = ifjc::check(&Source::new("deep", bracket.repeat(2000)), &Default::default());
        assert_eq!(support::names(&report), ["nesting-too-deep"]);
    }
}

#[test]
fn errors_in_code_and_grammars_are_counted_past_those_shown() {
    let code = format!(".IFJcode20\n{}", "MOVX\nLT\nPOPS 1\nLABEL a\n".repeat(1000));
    let report = ifjc::load(&Source::new("wrong.code", code), &Default::default()).report;
    assert_eq!((report.exit_code(), report.error_count()), (51, 3999));
    assert_eq!(
        support::names(&report)[96..],
        ["operand-count", "malformed-operand", "duplicate-label", "unknown-instruction"]
    );

    let rules = Source::new("wrong.gram", "<S> -> $\n<S> ->\n-> $\n".repeat(1000));
    let report = ifjc::grammar::analyze(&rules, &Default::default()).report;
    assert_eq!((report.error_count(), report.diagnostics().len()), (3000, 100));

    let rules = Source::new("odd.gram", format!("<S> -> a\n{}", "<S> a\n".repeat(1000)));
    let report = ifjc::grammar::analyze(&rules, &Default::default()).report;
    assert_eq!(report.diagnostics().len(), 100);
    assert!(report.render(ifjc::Format::Human).contains("1000 warnings"));
}

#[test]
fn holes_in_strings_nest_like_parentheses() {
    let grammar = Grammar::of(Language::Ifj23);
    let nested =
        |depth| format!("let s = {}x{}\nwrite(s)", "\"\\(".repeat(depth), ")\"".repeat(depth));
    assert_eq!(grammar.output(&nested(1000)), "11");
    assert_eq!(support::names(&grammar.report(&nested(many()))), ["nesting-too-deep"]);
}

#[test]
fn every_one_of_very_many_errors_is_counted() {
    for (grammar, value) in turns(|_| vec!["(x", "x)", "x x x", "x + @", "misspelt"], 2) {
        let report = grammar.report(&grammar.assign(value).repeat(many()));
        assert_eq!(report.error_count(), many(), "{}: {value}", grammar.language);
    }
}

#[test]
fn a_repeated_slip_is_not_mended_into_a_call_or_a_list() {
    let grammar = Grammar::of(Language::Ifj20);
    for (value, count) in [("x)", 3), ("x 1", many())] {
        assert_eq!(grammar.report(&grammar.assign(value).repeat(count)).error_count(), count);
    }
}

/// Each case may spend the whole budget of the search, so a usual run takes each piece in one
/// language, and `IFJC_CASES=5` in all.
#[test]
fn very_many_unmatched_brackets_are_refused() {
    let pieces = |grammar: &Grammar| {
        [&grammar.block[..], &["(", ")", "{", "}", "\"", "@ ", "f(\n", "int x int\n"]].concat()
    };
    for (grammar, piece) in turns(pieces, GRAMMARS.len()) {
        assert_ne!(grammar.report(&piece.repeat(many() + 1)).exit_code(), 0, "{piece}");
    }
}

#[test]
fn a_source_past_the_limit_is_refused_unread() {
    let source = Source::new("huge", vec![b'@'; Source::MAX_SIZE + 1]);
    let report = ifjc::check(&source, &Default::default());
    assert_eq!((report.exit_code(), support::names(&report)), (99, vec!["source-too-large"]));
}

#[test]
fn the_machine_stops_at_its_limit_of_memory() {
    let code = ".IFJcode20\nDEFVAR GF@s\nMOVE GF@s string@x\n\
                LABEL again\nCONCAT GF@s GF@s GF@s\nJUMP again\n";
    let program = ifjc::load(&Source::new("greedy.code", code), &Default::default()).program;
    let (behaviour, failure) = support::run_with(&program.unwrap(), b"", false);
    assert_eq!(
        (behaviour.exit_code, support::names(&failure.unwrap())),
        (60, vec!["memory-limit"])
    );
}
