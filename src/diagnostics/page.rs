//! Reads the pages of `docs/diagnostics/`.
//!
//! Each `##` heading names a diagnostic. Its rule follows, then a wrong example and its repair in
//! two fenced blocks. On the common page, the rule is followed by parts, each under a `###` heading
//! that names a language. A part may add to the rule, and has the examples. A rule without parts
//! holds for every language.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

const COMMON: &str = include_str!("../../docs/diagnostics/common.md");

/// The page of one language.
#[derive(Debug)]
pub struct Page {
    /// The language's name in the headings of the common page.
    language: &'static str,
    text: &'static str,
    entries: OnceLock<Entries>,
}

type Entries = FxHashMap<String, Entry>;

/// What the pages say about one diagnostic of one language.
#[derive(Debug, PartialEq, Eq)]
pub struct Entry {
    pub rule: String,
    pub wrong: Option<String>,
    pub repaired: Option<String>,
    pub without_extension: Option<String>,
}

impl Page {
    pub const fn new(language: &'static str, text: &'static str) -> Self {
        Self { language, text, entries: OnceLock::new() }
    }

    /// The entry for a diagnostic, from this page or from the common one.
    pub fn entry(&self, name: &str) -> Option<&Entry> {
        self.entries.get_or_init(|| entries(self.language, self.text, COMMON)).get(name)
    }
}

fn entries(language: &str, own: &str, common: &str) -> Entries {
    // A checkout on Windows may have changed the line endings.
    let [own, common] = [own, common].map(|page| page.replace("\r\n", "\n"));
    let own = sections(&own, "\n## ").map(|(name, text)| (name.into(), entry("", text)));
    let common = sections(&common, "\n## ")
        .filter_map(|(name, text)| Some((name.into(), common_entry(language, text)?)));
    common.chain(own).collect()
}

/// Each heading that follows `marker`, with the text up to the next one.
fn sections<'a>(text: &'a str, marker: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
    text.split(marker).skip(1).map(|section| section.split_once('\n').unwrap_or((section, "")))
}

fn common_entry(language: &str, text: &str) -> Option<Entry> {
    let Some((rule, _)) = text.split_once("\n### ") else { return Some(entry("", text)) };
    let (_, part) = sections(text, "\n### ").find(|(heading, _)| *heading == language)?;
    Some(entry(rule.trim(), part))
}

fn entry(common_rule: &str, text: &str) -> Entry {
    let mut pieces = text.split("```");
    let own_rule = pieces.next().unwrap_or_default().trim();
    let own_rule = own_rule.strip_suffix("Wrong:").unwrap_or(own_rule);
    // The line that opens a fenced block names the language, and then perhaps an extension.
    let mut blocks = pieces.step_by(2).filter_map(|block| block.split_once('\n'));
    let (wrong, repaired) = (blocks.next(), blocks.next());
    Entry {
        rule: format!("{common_rule}\n{own_rule}").trim().into(),
        wrong: wrong.map(|(_, program)| program.into()),
        repaired: repaired.map(|(_, program)| program.into()),
        without_extension: wrong
            .and_then(|(fence, _)| Some(fence.split_once(" without ")?.1.into())),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_common_rule_is_joined_with_the_part_of_the_language() {
        let common = "# Common\n\n## slip\n\nThe rule.\n\n### B\n\n### C\n\nAnd more.\n\n\
                      Wrong:\n\n```c without BASE\nbad\n```\n\nRepaired:\n\n```c\ngood\n```\n";
        let expected = Entry {
            rule: "The rule.\nAnd more.".into(),
            wrong: Some("bad\n".into()),
            repaired: Some("good\n".into()),
            without_extension: Some("BASE".into()),
        };
        assert_eq!(entries("C", "", common)["slip"], expected);
        let bare = &entries("B", "", common)["slip"];
        assert_eq!((&*bare.rule, &bare.wrong), ("The rule.", &None));
        assert!(entries("D", "", common).is_empty());
        assert_eq!(entries("D", "", "\n## limit\n\nFor all.\n")["limit"].rule, "For all.");
    }

    #[test]
    fn pages_with_cr_lf_give_the_same_entries() {
        let own = include_str!("../../docs/diagnostics/ifj20.md");
        let with = |ending: &str| {
            let [own, common] =
                [own, COMMON].map(|page| page.lines().collect::<Vec<_>>().join(ending));
            entries("IFJ20", &own, &common)
        };
        assert!(with("\r\n")["needs-extension"].without_extension.is_some());
        assert_eq!(with("\r\n"), with("\n"));
    }
}
