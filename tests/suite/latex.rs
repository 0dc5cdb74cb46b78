//! The tables as LaTeX.

use std::process::Command;

use ifjc::grammar::{self, Layout, precedence};
use ifjc::{Extensions, Language, Source};

use crate::support::{Call, Folder};

const HOSTILE: &str = r#"<S_a> -> _ $x { } \ % & # ~ ^ < > a|b " <T>
 -> žluťoučký Ř 中 -- \end{document} [x]
<T> -> eps
 -> \
 -> %
"#;

fn latex(text: &str) -> String {
    let mut options = grammar::Options::default();
    options.transform = false;
    grammar::analyze(&Source::new("", text), &options).table.unwrap().render(Layout::Latex)
}

/// Too wide and too long for one page.
fn large() -> String {
    (0..90).map(|it| format!("<V{it}> -> terminal{it} <V{}>\n -> eps\n", (it + 1) % 90)).collect()
}

#[test]
fn signs_stay_text() {
    let document = latex(HOSTILE);
    assert!(document.contains(r"<S\symbol{95}a> $\to$ \symbol{95} \symbol{36}x \symbol{123}"));
    assert!(document.contains(r"žluťoučký Ř [U+4E2D] -{}- \symbol{92}end"));
    assert!(document.contains(r"\item[{3.}] <T> $\to$ $\varepsilon$"));
    assert_eq!(document.matches(r"\end{document}").count(), 1);
}

#[test]
fn a_large_table_is_split_and_repeats_its_heads() {
    let document = latex(&large());
    assert_eq!(document.matches(r"\begin{tabular}").count(), 4);
    assert_eq!(document.matches("\n<V89> & ").count(), 2);
    assert_eq!(document.matches(r"{terminal89\,}").count(), 2);
}

#[test]
#[ignore = "needs pdflatex"]
fn every_document_compiles_and_fits_its_pages() {
    let ifj20 = std::fs::read_to_string("samples/grammars/ifj20.gram").unwrap();
    let table = precedence::Table::of_language(Language::Ifj21, Extensions::ALL);
    let steps = table.parse(&Source::new("", r##"#a_b % "{\\" ^ 2 ~= c"##)).render(Layout::Latex);
    for document in
        [latex(&ifj20), latex(HOSTILE), latex(&large()), table.render(Layout::Latex), steps]
    {
        let folder = Folder::with(&[("table.tex", &document)]);
        let mut pdflatex = Command::new("pdflatex");
        pdflatex.args(["-interaction=nonstopmode", "table.tex"]).current_dir(folder.path());
        let exit_code = Call::of(&mut pdflatex, b"").exit_code;
        let log = folder.read("table.log");
        assert_eq!(exit_code, 0, "{log}");
        assert!(!log.contains("Overfull") && !log.contains("Missing character"), "{log}");
    }
}
