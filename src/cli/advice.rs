//! The command that a report's summary suggests as the next step.

use ifjc::{Language, Report, Severity};

/// Which commands could help with a report on a file in this language.
#[derive(Clone, Copy)]
pub enum Advice {
    FixOrExplain(Language),
    /// For a file that `ifjc fix` has just seen, or would not read in the same way.
    Explain(Language),
}

impl Advice {
    pub fn on(self, report: &Report) -> Option<String> {
        match self {
            Self::FixOrExplain(language) => fix(report).or_else(|| explain(report, language)),
            Self::Explain(language) => explain(report, language),
        }
    }
}

fn fix(report: &Report) -> Option<String> {
    let repairs = errors(report).filter(|error| !error.edits().is_empty()).count();
    let which = match (repairs, report.error_count()) {
        (0, _) => return None,
        (1, 1) => "it".into(),
        (2, 2) => "both".into(),
        (some, all) if some == all => "them all".into(),
        (some, all) if errors(report).count() < all => format!("at least {some}"),
        (some, _) => some.to_string(),
    };
    Some(format!("`ifjc fix` mends {which}"))
}

fn explain(report: &Report, language: Language) -> Option<String> {
    let name = errors(report).next()?.name();
    Some(match language == Language::default() {
        true => format!("see `ifjc explain {name}`"),
        false => format!("see `ifjc explain --lang {language} {name}`"),
    })
}

fn errors(report: &Report) -> impl Iterator<Item = &ifjc::Diagnostic> {
    report.diagnostics().iter().filter(|diagnostic| diagnostic.severity() == Severity::Error)
}
