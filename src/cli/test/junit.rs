//! The results for a server of continuous integration.

use std::io::{self, Write};

use quick_xml::events::{BytesDecl, BytesText, Event};
use strum::VariantArray;

use super::verdict::{Category, Judged, Verdict};

type Writer<'a> = quick_xml::Writer<&'a mut dyn Write>;

/// A suite for each category.
pub fn write(results: &[Judged], out: &mut dyn Write) -> io::Result<()> {
    let mut xml = Writer::new_with_indent(out, b' ', 4);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    let Counts { tests, skipped, failures } = Counts::of(&results.iter().collect::<Vec<_>>());
    xml.create_element("testsuites")
        .with_attributes([("name", "ifjc test"), ("tests", &tests), ("skipped", &skipped)])
        .with_attributes([("failures", &*failures), ("errors", "0")])
        .write_inner_content(|xml| {
            Category::VARIANTS.iter().try_for_each(|&category| suite(xml, category, results))
        })?;
    xml.write_indent()
}

fn suite(xml: &mut Writer, category: Category, results: &[Judged]) -> io::Result<()> {
    let members: Vec<_> = results.iter().filter(|judged| judged.category == category).collect();
    let Counts { tests, skipped, failures } = Counts::of(&members);
    let element = xml
        .create_element("testsuite")
        .with_attributes([("name", &*category.to_string()), ("tests", &tests)])
        .with_attributes([("skipped", &*skipped), ("errors", "0"), ("failures", &failures)]);
    if members.is_empty() {
        return element.write_empty().map(drop);
    }
    element.write_inner_content(|xml| members.iter().try_for_each(|one| case(xml, one))).map(drop)
}

fn case(xml: &mut Writer, judged: &Judged) -> io::Result<()> {
    let element = xml.create_element("testcase").with_attributes([
        ("name", &*legal(&judged.case.name)),
        ("classname", &judged.category.to_string()),
        ("time", &format!("{:.3}", judged.time.as_secs_f64())),
    ]);
    let (outcome, reason) = match &judged.verdict {
        Verdict::Passed(_) => return element.write_empty().map(drop),
        Verdict::Failed(fault) => ("failure", &fault.reason),
        Verdict::Skipped(_, reason) => ("skipped", reason),
    };
    // GitLab shows the text and not the attribute, so the reason is in both.
    let explain = |xml: &mut Writer| {
        let element = xml.create_element(outcome).with_attribute(("message", &*legal(reason)));
        element.write_text_content(BytesText::new(&legal(&judged.explanation()))).map(drop)
    };
    element.write_inner_content(explain).map(drop)
}

/// XML cannot hold these even as escapes, and they may come with a compiler's messages.
fn legal(text: &str) -> String {
    let is_illegal = |character| match character {
        '\t' | '\n' | '\r' => false,
        _ => matches!(character, '\0'..='\x1F' | '\u{FFFE}' | '\u{FFFF}'),
    };
    text.replace(is_illegal, "\u{FFFD}")
}

/// As the text of their attributes.
struct Counts {
    tests: String,
    skipped: String,
    failures: String,
}

impl Counts {
    fn of(results: &[&Judged]) -> Self {
        let count = |is_counted: fn(&Verdict) -> bool| {
            results.iter().filter(|judged| is_counted(&judged.verdict)).count().to_string()
        };
        Self {
            tests: results.len().to_string(),
            skipped: count(|verdict| matches!(verdict, Verdict::Skipped(..))),
            failures: count(|verdict| matches!(verdict, Verdict::Failed(_))),
        }
    }
}
