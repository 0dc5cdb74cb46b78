//! Precedence tables: their levels, and the parser that they drive.

use std::str::Lines;

use expect_test::expect;
use fastrand::Rng;
use ifjc::grammar::Layout;
use ifjc::grammar::precedence::{self, Table};
use ifjc::{Extensions, Language, Source, Stage};
use pretty_assertions::assert_eq;

use crate::support::{self, Folder, cases};

pub const LEVELS: &str = "none < ==\nleft + -\nleft * /\nprefix - not\nright ^\npostfix !\n";

pub fn table(levels: &str) -> Table {
    precedence::analyze(&Source::new("levels", levels), 100).table.expect("the levels are valid")
}

/// The heading and the rows, without the guards against a spreadsheet.
pub fn cells(table: &Table) -> Vec<Vec<String>> {
    let csv = table.render(Layout::Csv).replace('\'', "");
    csv.lines().map(|line| line.split(',').map(String::from).collect()).collect()
}

#[test]
fn every_kind_of_level_fills_its_cells() {
    let table = table("none <\nleft -\nprefix -\nright ^\npostfix !");
    expect![[r#"
            <  -  u-  ^  !  (  )  i  $
        <      <  <   <  <  <  >  <  >
        -   >  >  <   <  <  <  >  <  >
        u-  >  >  <   <  <  <  >  <  >
        ^   >  >  <   <  <  <  >  <  >
        !   >  >      >  >     >     >
        (   <  <  <   <  <  <  =  <
        )   >  >      >  >     >     >
        i   >  >      >  >     >     >
        $   <  <  <   <  <  <     <
    "#]]
    .assert_eq(&table.render(Layout::Text));
    assert!(table.render(Layout::Csv).starts_with(",<,'-,u-,^,!,(,),i,$\n<,,<,"));
    assert!(
        table.render(Layout::Markdown).starts_with(r"|  | \< | - | u- | ^ | ! | ( | ) | i | \$ |")
    );
}

#[test]
fn levels_may_be_written_in_other_ways() {
    let plain = table("none ==\nleft + -\nprefix #").render(Layout::Csv);
    let other =
        "\u{FEFF}# loosest\r\n%nonassoc '=='\r\n\r\n// sums\r\nLeft:\u{A0}+, -\r\n\tprefix #";
    assert_eq!(table(other).render(Layout::Csv), plain);
    assert_eq!(cells(&table("left , ;"))[0].concat(), "\"\";()i$");
}

#[test]
fn faulty_levels_are_refused() {
    let many: String = (0..201).map(|it| format!("left o{it}\n")).collect();
    for (levels, name) in [
        ("", "malformed-level"),
        ("left", "malformed-level"),
        ("left + (", "malformed-level"),
        ("left !\npostfix !", "repeated-operator"),
        ("prefix - -", "repeated-operator"),
        (&many, "table-too-large"),
    ] {
        let analysis = precedence::analyze(&Source::new("", levels), 100);
        assert_eq!(
            (support::names(&analysis.report), analysis.table.is_none()),
            (vec![name], true)
        );
    }
}

#[test]
fn an_expression_is_grouped_or_its_error_is_named() {
    let table = table(LEVELS);
    for (expression, expected) in [
        ("a-b- -c", "(a - b) - (- c)"),
        ("-a^b^-c!*d $", "(- (a ^ (b ^ (- (c !))))) * d"),
        (r#"not note==1.5e-3+"a\"+b""#, r#"(not note) == (1.5e-3 + "a\"+b")"#),
        ("((a + b)) * c", "(a + b) * c"),
        ("a < b + 1 == c", "`<` and `==` cannot be chained"),
        ("f(a)", "an operator is missing"),
        ("a + * b", "an operand is missing"),
        ("()", "an operand is missing"),
        ("", "an operand is missing"),
        ("(a", "a `(` is not closed"),
        ("a)", "this `)` closes nothing"),
        ("a && b", "the table has no operator `&&`"),
        ("\"a", "the string is not closed"),
    ] {
        let trace = table.parse(&Source::new("", expression));
        assert_eq!(trace.report.exit_code(), if trace.grouping.is_some() { 0 } else { 2 });
        let error = trace.report.diagnostics().first().map(|error| error.message());
        assert_eq!(trace.grouping.as_deref().or(error), Some(expected));
    }
}

#[test]
fn extensions_add_their_operators() {
    let heads = |language| cells(&Table::of_language(language, Extensions::NONE))[0].join(" ");
    assert_eq!(heads(Language::Ifj20), " < <= > >= == != + - * / ( ) i $");
    assert_eq!(heads(Language::Ifj21), " < <= > >= == ~= .. + - * / // # ( ) i $");
    assert_eq!(heads(Language::Ifj23), " ?? < <= > >= == != + - * / ! ( ) i $");
    let call = Folder::with(&[]).ifjc(&["precedence", "--extensions=unary", "--format=csv"]);
    assert!(call.stdout.starts_with(",<,<=,>,>=,'==,!=,'+,'-,*,/,u+,u-,(,),i,$\n"));
}

#[test]
fn the_manual_shows_what_the_command_prints() {
    let manual = std::fs::read_to_string("docs/precedence.md").unwrap();
    let folder = Folder::with(&[("levels", "left +\nleft *\n")]);
    for arguments in [&["precedence", "levels"][..], &["precedence", "--parse", "a + b"]] {
        let call = folder.ifjc(arguments);
        assert!(call.exit_code == 0 && manual.contains(&format!("\n{}```", call.stdout)));
    }
    let failed = folder.ifjc(&["precedence", "--parse", "-a +"]);
    assert!(failed.exit_code == 2 && failed.stdout.ends_with("error\n"));
    assert_eq!(folder.ifjc(&["explain", "wrong-relation"]).exit_code, 0);
}

/// The operators of a table by where they stand, which their cells against `i` tell.
#[derive(Default)]
struct Operators {
    prefix: Vec<String>,
    binary: Vec<String>,
    postfix: Vec<String>,
}

impl Operators {
    fn of(table: &Table) -> Self {
        let (cells, mut operators) = (cells(table), Self::default());
        let operand = cells.len() - 2;
        for (index, row) in cells.iter().enumerate().take(operand - 2).skip(1) {
            let list = match (&*cells[operand][index], &*row[operand]) {
                ("", _) => &mut operators.prefix,
                (_, "") => &mut operators.postfix,
                _ => &mut operators.binary,
            };
            list.push(row[0].trim_start_matches('u').into());
        }
        operators
    }

    fn expression(&self, rng: &mut Rng, depth: u32) -> String {
        let first = self.operand(rng, depth);
        (0..rng.u32(1..4)).fold(first, |text, _| {
            format!("{text} {} {}", rng.choice(&self.binary).unwrap(), self.operand(rng, depth))
        })
    }

    fn operand(&self, rng: &mut Rng, depth: u32) -> String {
        match (rng.u32(..8), rng.choice(&self.prefix), rng.choice(&self.postfix)) {
            (0, ..) if depth > 0 => format!("({})", self.expression(rng, depth - 1)),
            (1 | 2, Some(sign), _) => format!("{sign} {}", self.operand(rng, depth)),
            (3, _, Some(sign)) => format!("{}{sign}", self.operand(rng, depth)),
            _ => rng.char('a'..='e').into(),
        }
    }
}

/// IMP has comparisons and logic only around its arithmetic.
fn imp_condition(rng: &mut Rng) -> String {
    let binary = ["+", "-", "*", "/"].map(String::from).into();
    let arithmetic = Operators { prefix: vec!["-".into()], binary, postfix: vec![] };
    let mut text = String::new();
    for joint in [rng.choice([" and ", " or "]), rng.choice([" and ", " or "]), Some("")] {
        let [a, b] = [(); 2].map(|()| arithmetic.expression(rng, 1));
        let sign = rng.choice(["<", "<=", ">", ">=", "=", "<>"]).unwrap();
        text +=
            &format!("{}{a} {sign} {b}{}", if rng.bool() { "not " } else { "" }, joint.unwrap());
    }
    text
}

/// A program around an expression, and the line of its tree that the expression follows.
fn program(language: Language, expression: &str) -> (String, &'static str) {
    match language {
        Language::Ifj20 => {
            (format!("package main\nfunc main() {{\nx := ({expression})\n}}\n"), "( )")
        }
        Language::Ifj21 => (format!("require \"ifj21\"\nf(({expression}))"), "( )"),
        Language::Ifj23 => (format!("let x = ({expression})"), "( )"),
        Language::Ifj15 => (format!("int main() {{ return ({expression}); }}"), "( )"),
        _ => (format!("begin if {expression} then endif end"), "condition"),
    }
}

/// The next subtree of `--emit ast`, with parentheses around every operation.
fn grouping(lines: &mut Lines) -> String {
    let label = lines.next().unwrap().trim();
    match label.split_once(' ') {
        Some(("variable", name)) => name.into(),
        Some(("(", _)) => grouping(lines),
        Some(("prefix", sign)) => format!("({sign} {})", grouping(lines)),
        Some(("postfix", sign)) => format!("({} {sign})", grouping(lines)),
        _ => format!("({} {label} {})", grouping(lines), grouping(lines)),
    }
}

#[test]
fn a_table_groups_as_the_parser_of_its_language() {
    for &language in Language::all() {
        let table = Table::of_language(language, Extensions::ALL);
        let (operators, mut agreed) = (Operators::of(&table), 0);
        for seed in cases(150) {
            let rng = &mut Rng::with_seed(seed);
            let expression = match language {
                Language::Imp => imp_condition(rng),
                _ => operators.expression(rng, 2),
            };
            let (text, parent) = program(language, &expression);
            let real = ifjc::emit(&Source::new("", text), &support::options(language), Stage::Ast);
            let ours = table.parse(&Source::new("", &*expression)).grouping;
            let is_chained = support::names(&real.report).contains(&"chained-operator");
            assert_eq!(ours.is_none(), is_chained, "{language}: {expression}");
            let Some(ours) = ours else { continue };
            let tree = real.text.unwrap();
            let mut lines = tree.lines();
            lines.find(|line| line.trim() == parent);
            assert_eq!(format!("({ours})"), grouping(&mut lines), "{language}: {expression}");
            agreed += 1;
        }
        assert!(agreed > 50, "{language}: {agreed}");
    }
}
