//! The results for a server of continuous integration.

use std::io::{self, Write};

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};
use strum::VariantArray;

use super::verdict::{Category, Judged, Verdict};

/// A suite for each category.
pub fn write(results: &[Judged], out: &mut dyn Write) -> io::Result<()> {
    let mut report = Report::new("ifjc test");
    for &category in Category::VARIANTS {
        let mut suite = TestSuite::new(category.to_string());
        suite.add_test_cases(results.iter().filter(|judged| judged.category == category).map(case));
        report.add_test_suite(suite);
    }
    // XML cannot hold these two, and they may come with a compiler's messages.
    let xml =
        report.to_string().map_err(io::Error::other)?.replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}");
    out.write_all(xml.as_bytes())
}

fn case(judged: &Judged) -> TestCase {
    let explained = |mut status: TestCaseStatus, reason: &str, details: &str| {
        status.set_message(reason).set_description(details);
        status
    };
    let status = match &judged.verdict {
        Verdict::Passed { .. } => TestCaseStatus::success(),
        Verdict::Failed { reason, details } => {
            explained(TestCaseStatus::non_success(NonSuccessKind::Failure), reason, details)
        }
        Verdict::Skipped(reason) => explained(TestCaseStatus::skipped(), reason, ""),
    };
    let mut case = TestCase::new(&judged.case.name, status);
    case.set_classname(judged.category.to_string()).set_time(judged.time);
    case
}
