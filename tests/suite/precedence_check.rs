//! `ifjc precedence --check`, and the examples of the tool's diagnostics.

use ifjc::grammar::Layout;
use ifjc::grammar::precedence::{self, Table};
use ifjc::{Extensions, Language, Report, Source};
use pretty_assertions::assert_eq;

use crate::precedence::{LEVELS, cells, table};
use crate::support::{Folder, names};

const GROUPED: &str = "Precedenční tabulka;;\r\n;;\r\n\
    ;stack\\input;id;+,-;\"* /\";rel;unary -;(;);$\r\n\
    ;$;<;<;<;<;<;<;;OK\r\n\
    ;+/-;<;>;<;>;<;<;>;>\r\n\
    ;*/;S;R;R;R;S;S;R;R\r\n\
    ;< ==;<;<;<;X;<;<;>;>\r\n\
    ;-u; < ; > ; > ; > ; < ; < ; > ; >\r\n\
    ;(;<;<;<;<;<;<;\"=\"\"=\"\"\"\r\n\
    ;);-;>;>;>;err;x;>;>\r\n\
    ;int;;>;>;>;;;>;>\r\n\
    ;ID;;>;>;>;;;>;>\r\n\
    \r\n;<;shift\r\n";
const GROUPED_LEVELS: &str = "none < ==\nleft + -\nleft * /\nprefix -";

fn check(table: &Table, csv: impl Into<Vec<u8>>) -> Report {
    table.check(&Source::new("table.csv", csv), usize::MAX)
}

fn joined(cells: &[Vec<String>], separator: &str) -> String {
    cells.iter().map(|row| row.join(separator) + "\n").collect()
}

fn messages(report: &Report) -> Vec<&str> {
    report.diagnostics().iter().map(|error| error.message()).collect()
}

#[test]
fn our_own_tables_are_right_however_they_are_saved() {
    for &language in Language::all() {
        let table = Table::of_language(language, Extensions::ALL);
        let (csv, cells) = (table.render(Layout::Csv), cells(&table));
        let utf16 = "\u{FEFF}".encode_utf16().chain(csv.encode_utf16()).flat_map(u16::to_le_bytes);
        let mut reversed = cells.clone();
        reversed[1..].reverse();
        reversed.iter_mut().for_each(|row| row.reverse());
        let texts = [
            format!("\u{FEFF}sep=;\r\n{}", joined(&cells, ";").replace('\n', "\r\n")),
            joined(&cells, "\t"),
            joined(&reversed, ","),
            csv[1..].trim_end().into(),
            csv.clone(),
        ];
        for stored in texts.map(Vec::from).into_iter().chain([utf16.collect()]) {
            assert_eq!(messages(&check(&table, stored)), [""; 0], "{language}");
        }
    }
}

#[test]
fn a_table_may_group_its_heads_and_use_other_words() {
    let table = table(GROUPED_LEVELS);
    assert_eq!(messages(&check(&table, GROUPED)), [""; 0]);
    let report = check(&table, GROUPED.replace(";+/-;<;>;<", ";+/-;<;>;>"));
    assert_eq!(
        messages(&report),
        ["row `+`, column `*`: `a + b * c` would be read as `(a + b) * c`, not as `a + (b * c)`"]
    );
    let place = report.source().position(report.diagnostics()[0].span().start());
    assert_eq!((place.line, place.column), (5, 10));
}

#[test]
fn every_wrong_cell_is_one_error_with_an_expression_that_shows_it() {
    let table = table("none <\nleft -\nprefix -\nright ^\npostfix !");
    let right = cells(&table);
    let last = right.len() - 1;
    let places = (1..=last).flat_map(|row| (1..=last).map(move |column| (row, column)));
    for (row, column) in places.filter(|&place| place != (last, last)) {
        for sign in ["<", "=", ">", ""].into_iter().filter(|&sign| sign != right[row][column]) {
            let mut wrong = right.clone();
            wrong[row][column] = sign.into();
            let report = check(&table, joined(&wrong, ","));
            assert_eq!((names(&report), report.exit_code()), (vec!["wrong-relation"], 3));
            let message = messages(&report)[0];
            let quoted: Vec<_> = message.split('`').skip(1).step_by(2).collect();
            assert_eq!(quoted[..2], [&right[row][0], &right[0][column]]);
            let grouping = table.parse(&Source::new("", quoted[2])).grouping;
            assert_eq!(grouping.is_none(), right[row][column].is_empty(), "{message}");
            if let [.., _, _, _, read, meant] = quoted[..] {
                assert!(read != meant && grouping.as_deref() == Some(meant), "{message}");
            } else {
                assert_eq!(grouping.is_some(), message.ends_with("is valid"), "{message}");
            }
        }
    }
}

#[test]
fn a_transposed_table_is_one_error_and_is_still_checked() {
    let table = table(LEVELS);
    let right = cells(&table);
    let column = |index: usize| right.iter().map(|row| row[index].clone()).collect();
    let mut turned: Vec<Vec<_>> = (0..right.len()).map(column).collect();
    turned[5][3] = ">".into();
    let report = check(&table, joined(&turned, ";"));
    assert_eq!(names(&report), ["transposed-table", "wrong-relation"]);
    assert!(messages(&report)[1].starts_with("row `+`, column `*`"));
}

#[test]
fn what_cannot_be_read_is_named() {
    let table = table(GROUPED_LEVELS);
    for (csv, message) in [
        ("name,age\nEva,20\n".into(), "the file has no precedence table"),
        (GROUPED.replace("err", "Err:520"), "`Err:520` is no relation"),
        (GROUPED.replace(";-u;", ";-;"), "`-` has two rows"),
    ] {
        let report = check(&table, csv);
        assert!(messages(&report).contains(&message) && report.exit_code() == 2, "{message}");
    }
}

#[test]
fn the_command_says_whether_a_table_is_right() {
    let plain = Table::of_language(Language::Ifj20, Extensions::NONE).render(Layout::Csv);
    let folder = Folder::with(&[("ours.csv", &plain)]);
    let call = folder.ifjc(&["precedence", "--extensions=none", "--check=ours.csv"]);
    assert_eq!(call.result(), (0, "The table is right.\n"));
    let call = folder.ifjc(&["precedence", "--check=ours.csv"]);
    assert_eq!(call.result(), (3, ""));
    assert!(
        call.stderr.contains("no row and no column for `||`")
            && call.stderr.contains("--extensions")
    );
}

#[test]
fn each_wrong_example_raises_its_diagnostic_and_each_repair_none() {
    let table = table("left +");
    for entry in precedence::explanations() {
        let raised = |example: &str| {
            let source = Source::new("example", example);
            let report = match entry.name {
                "malformed-level" | "repeated-operator" => precedence::analyze(&source, 9).report,
                "malformed-expression" => table.parse(&source).report,
                _ => table.check(&source, 9),
            };
            (names(&report), report.exit_code())
        };
        let Some((wrong, repaired)) = entry.wrong.zip(entry.repaired) else {
            assert!(matches!(entry.exit_code, 1 | 99), "{} has no example", entry.name);
            continue;
        };
        assert_eq!(raised(wrong), (vec![entry.name], entry.exit_code));
        assert_eq!(raised(repaired), (vec![], 0));
    }
}
