//! Grammars as students write them.

use fastrand::Rng;
use ifjc::Source;
use ifjc::grammar::{self, Analysis, Layout};
use pretty_assertions::assert_eq;

use crate::support::{self, Folder, cases};

fn as_is(text: impl Into<Vec<u8>>) -> Analysis {
    let mut options = grammar::Options::default();
    options.transform = false;
    grammar::analyze(&Source::new("rules.txt", text), &options)
}

/// The rules that are read, and the diagnostics.
fn read(text: impl Into<Vec<u8>>) -> (String, Vec<&'static str>) {
    let Analysis { report, table, .. } = as_is(text);
    let listing = table.map(|table| table.render(Layout::Text)).unwrap_or_default();
    let rules: Vec<_> = listing.lines().take_while(|line| line.starts_with('(')).collect();
    (rules.join("  "), support::names(&report))
}

#[track_caller]
fn assert_read(text: &str, rules: &str, warnings: &[&str]) {
    let (found, names) = read(text);
    assert_eq!((&*found, &*names), (rules, warnings), "{text}");
}

const LIST: &str = "(1) <s> -> ( <l> )  (2) <l> -> id <l>  (3) <l> -> eps";
const DOUBT: &str = "ambiguous-notation";

#[test]
fn every_notation_gives_the_same_rules() {
    for text in [
        "<s>->(<l>)\n<l>->id<l>\n->ε",
        "<s>\u{A0}->\u{A0}( <l> )\n<l> -> id\u{A0}<l>\n<l> -> eps",
        "s → ( l )\nl → id l | Eps",
        "s->( l )\nl-->id l|ϵ",
        "[s] ::= '(' [l] ')'\n[l] ::= \"id\" [l]\n  | ''",
        "1. <s> => ( <l> )\n2) <l> ==> id <l>\n(3) <l> –> epsilon",
        "R1: <s> -> ( <l> )\n#2 <l> -> id <l>\n3\t-> <eps>",
        "<s> → ( <l> )   (1)\n<l> → id <l>   (2)\n<l> → ε   (3)",
        "Pravidlo 1: <s> -> ( <l> )\n2 - <l> -> id <l>\nZbytek\n3.) <l> -> ε",
        "<s> = ( <l> )\n<l> = id <l> | ε",
        "< s > -> ( < l > )\n<l> -> id <l> |\n    ε",
        "<s>\n  -> ( <l> )\n<l>:\n  -> id <l>\n  -> ε",
        "Rules\n=====\n/* <s> -> x\n<s> -> y */\n<s> -> ( <l> ) // a list\n# <l> -> z\n\n\
         The list may be empty.\n\n<l> -> id <l> # more\n-- last\n<l> -> ε /* none */",
        "# Rules\n```bnf\n<s> -> ( <l> )\n```\n- `<l> -> id <l>`\n* `<l>` -> `ε`",
        "1. \\<s\\> -> **(** \\<l\\> **)**<br>\n1. &lt;l&gt; &rarr; **id** &lt;l&gt; \\\n1. <l> -> &epsilon;",
        "| No | Rule | Note |\n|---|---|---|\n| 1 | `<s> -> ( <l> )` | a list |\n\
         | 2 | <l> | → | id <l> |\n| 3 | | → | ε |",
        "| <s> -> ( <l> ) |\n| <l> -> id <l> \\| ε |",
    ] {
        assert_read(text, LIST, &[]);
    }
}

#[test]
fn the_bars_of_zig_are_terminals() {
    assert_read("1. <c> -> | id |", "(1) <c> -> | id |", &[DOUBT]);
    assert_read("s → if ( e ) | ID | { }", "(1) <s> -> if ( e ) | ID | { }", &[DOUBT]);
    assert_read("s → ( s ) | id | n", "(1) <s> -> ( <s> )  (2) <s> -> id  (3) <s> -> n", &[]);
}

#[test]
fn every_encoding_is_read() {
    let text = "\u{FEFF}<s> → ( <l> )\r\n<l> → id <l> | ε\r\n";
    let utf16: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read(utf16), (LIST.into(), vec![]));
    let windows = *b"P\xF8\xEDklad\n<s>\xA0-> ( <l> )\n<l> -> id <l> | \x80";
    assert_eq!(read(windows), (LIST.into(), vec!["assumed-empty"]));
}

#[test]
fn a_guess_at_the_empty_string_is_told() {
    for word in ["e", "E", "€", "λ", "NULL", "?", ""] {
        assert_read(&format!("s -> ( l )\nl -> id l | {word}"), LIST, &["assumed-empty"]);
    }
    assert_read("<s> -> ( <l> )\n<l> -> id <l>\n-> EPS", LIST, &["assumed-empty"]);
    assert_read("s -> e | a e", "(1) <s> -> e  (2) <s> -> a e", &[]);
    assert_read("S -> E\nE -> a", "(1) <S> -> <E>  (2) <E> -> a", &[]);
    assert_read("s -> NULL | ε", "(1) <s> -> NULL  (2) <s> -> eps", &[DOUBT]);
    assert_read("s -> 'NULL' | 'eps'", "(1) <s> -> NULL  (2) <s> -> 'eps'", &[]);
}

#[test]
fn a_plain_file_is_taken_literally() {
    assert_read("<s> -> a | b", "(1) <s> -> a | b", &[DOUBT]);
    assert_read("<s> -> a // b", "(1) <s> -> a // b", &[DOUBT]);
    assert_read("<s> -> <a b>", "(1) <s> -> <a b>", &[DOUBT]);
    assert_read("<s> -> e", "(1) <s> -> e", &[DOUBT]);
    assert_read("<s> -> 'a' [b] `c` a|b", "(1) <s> -> 'a' [b] `c` a|b", &[]);
}

#[test]
fn flags_override_what_is_assumed() {
    let folder = Folder::with(&[("plain", "<s> -> a | nil"), ("free", "s -> a | e")]);
    let run = |arguments: &[&str]| folder.ifjc(&[&["grammar"], arguments].concat());
    assert!(run(&["plain"]).stderr.contains("`--alternatives`"));
    let told = run(&["plain", "--alternatives", "--empty", "nil"]);
    assert!(
        told.result().1.starts_with("(1) <s> -> a\n(2) <s> -> eps\n") && told.stderr.is_empty()
    );
    assert!(run(&["free", "--empty", "eps"]).result().1.contains("(2) <s> -> e\n"));
}

#[test]
fn signs_of_the_notation_can_be_terminals() {
    assert_read(
        "1. <s> -> a || b -> < id > <= [Id] **",
        "(1) <s> -> a || b -> < id > <= [Id] **",
        &[],
    );
    assert_read("s -> // | # | '|'", "(1) <s> -> //  (2) <s> -> #  (3) <s> -> |", &[]);
    assert_read("s -> /*\ns -> */", "(1) <s> -> /*  (2) <s> -> */", &[]);
    assert_read("1. <s> -> |", "(1) <s> -> |", &[]);
    assert_read("s -> <?php a ?>", "(1) <s> -> <?php a ?>", &[]);
    assert_read("s -> a // s | b", "(1) <s> -> a // <s>  (2) <s> -> b", &[DOUBT]);
    assert_read("s -> # a", "(1) <s> -> # a", &[DOUBT]);
    assert_read("s -> a // a", "(1) <s> -> a", &[DOUBT]);
    assert_read("s -> id( )", "(1) <s> -> id( )", &[DOUBT]);
    assert_read("s -> <t>*\nt -> a", "(1) <s> -> <t> *  (2) <t> -> a", &[DOUBT]);
}

#[test]
fn a_rule_may_end_in_the_end_of_the_input() {
    let table = as_is("s -> a s | $").table.unwrap();
    let derivation = table.parse_words(&Source::new("input", "a"));
    assert_eq!((derivation.report.exit_code(), derivation.rules), (0, vec![1, 2]));
    assert_read("s -> $ id", "", &["reserved-terminal"]);
    assert_read("s -> '$' id", "(1) <s> -> '$' id", &[]);
}

#[test]
fn punctuation_after_every_rule_is_dropped() {
    assert_read("s -> ( l ).\nl -> id l.\nl -> ε. // none", LIST, &[DOUBT]);
    assert_read("s ::= ( l ) ;\nl ::= id l\n  | ε ;", LIST, &[DOUBT]);
    assert_read("s -> a ;\ns -> b ;", "(1) <s> -> a ;  (2) <s> -> b ;", &[]);
}

#[test]
fn no_line_that_could_be_a_rule_is_lost_silently() {
    for line in
        ["<s> b", "2. <s> ? b", "the rule <s> -> b", "b <s>", "end", "ε -> nothing", "Note -> b"]
    {
        let text = format!("<s> -> a\n<s> -> c\n{line}");
        assert_read(&text, "(1) <s> -> a  (2) <s> -> c", &["skipped-line"]);
    }
    assert_read("<s> -> a\n<t> b\n  -> c", "(1) <s> -> a", &["skipped-line"; 2]);
    assert_read("<s> -> (\n    <l> )\n<l> -> id <l> | ε", LIST, &[DOUBT]);
}

#[test]
fn rules_keep_their_order_and_numbers() {
    let text = "0. <s> -> <t> a\n7. <t> -> b\n3. <s> -> c";
    assert_read(text, "(0) <s> -> <t> a  (7) <t> -> b  (3) <s> -> c", &[]);
    let table = as_is(text).table.unwrap();
    assert_eq!(table.render(Layout::Csv), ",b,c\n<s>,0,3\n<t>,7,\n");
    assert!(table.render(Layout::Markdown).contains("\n- (7) \\<t\\> -\\> b\n"));
    assert_eq!(table.parse_words(&Source::new("input", "b a")).rules, [0, 7]);
    let rules = "(1) <s> -> a  (6) <s> -> b  (5) <s> -> c  (7) <s> -> d";
    assert_read("1. s -> a\n1. s -> b\n5. s -> c | d", rules, &["renumbered-rule"; 2]);
    assert_read("1. s -> a\n2. s -> a", "(1) <s> -> a", &["skipped-line"]);
}

#[test]
fn a_variable_without_rules_acts_as_a_terminal() {
    let Analysis { report, table, .. } = as_is("<list> -> <expr> <lsit>\n-> eps");
    assert_eq!(table.unwrap().render(Layout::Csv), ",$,<expr>\n<list>,2,1\n");
    let helps: Vec<_> = report.diagnostics().iter().map(|warning| warning.help()).collect();
    assert_eq!(helps, [None, Some("did you mean `<list>`?")]);
    let bare = as_is("LIST -> id LSIT | ε").report;
    assert_eq!(bare.diagnostics()[0].help(), Some("did you mean `LIST`?"));
}

fn inputs(text: &str) -> Vec<String> {
    let notes = |warning: &ifjc::Diagnostic| warning.notes().to_vec();
    let notes = as_is(text).report.diagnostics().iter().flat_map(notes).collect::<Vec<_>>();
    notes.iter().map(|note| note.replace("a shortest input that reaches it: ", "")).collect()
}

#[test]
fn a_conflict_shows_a_shortest_input() {
    assert_eq!(inputs("S -> a | a b"), ["`a`, at the very start"]);
    assert_eq!(inputs("S -> if S T | x\nT -> else S | ε"), ["`if if x`, then `else`"]);
    assert_eq!(inputs("S -> a L | b L c\nL -> c | ε"), ["`b`, then `c`"]);
    assert_eq!(inputs("S -> a L\nL -> M | ε\nM -> ε"), ["`a`, then the end of the input"]);
    assert_eq!(inputs("S -> a\nL -> b | b c"), ["no input reaches this conflict"]);
    let doubling: String = (0..80).map(|n| format!("A{n} -> A{0} A{0}\n", n + 1)).collect();
    let long = inputs(&format!("S -> A0 L\n{doubling}A80 -> x\nL -> b | b c"));
    assert_eq!(long, [format!("`…{}`, then `b`", " x".repeat(40))]);
}

/// With one conflict, the parser itself says which inputs reach it.
#[test]
fn the_input_that_is_shown_reaches_the_conflict() {
    let mut compared = 0;
    for seed in cases(600) {
        let rng = &mut Rng::with_seed(seed);
        let symbols = ["B", "C", "a", "b", "c", "ε"];
        let mut right = || [(); 3].map(|()| symbols[rng.usize(..6)]).join(" ");
        let text = format!("A -> {}\nB -> {} | ε\nC -> {} | c", right(), right(), right());
        let ([note], Some(table)) = (&inputs(&text)[..], as_is(&*text).table) else { continue };
        let words: Vec<_> =
            note.split([' ', '`']).filter(|it| ["a", "b", "c"].contains(it)).collect();
        if words.is_empty() || note.contains("end") {
            continue;
        }
        let reaches = |words: &[&str]| {
            let report = table.parse_words(&Source::new("input", words.join(" "))).report;
            support::names(&report) == ["undecided-choice"]
        };
        assert!(reaches(&words), "{text}\n{note}");
        compared += 1;
    }
    assert!(compared > 40, "{compared}");
}
