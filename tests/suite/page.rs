//! `--emit html`.

use ifjc::{Language, Source, Stage};
use pretty_assertions::assert_eq;

use crate::support::{self, Folder, Sample};

const MARKUP: &str = "</code></script><script>document.title='run'</script><img src=x>";

fn page(name: &str, body: &str) -> String {
    let source = Source::new(name, format!("package main\nfunc main() {{\n{body}\n}}\n"));
    ifjc::emit(&source, &Default::default(), Stage::Html).text.unwrap()
}

#[test]
fn a_page_has_what_stages_its_sample_can_have() {
    for sample in Language::all().iter().flat_map(|&language| Sample::all(language)).step_by(3) {
        let emission = ifjc::emit(&sample.source, &sample.options, Stage::Html);
        let (html, name) = (emission.text.unwrap(), sample.path.display());
        assert!(!html.contains("\">\n</ol>"), "{name}: an empty pane");
        for stage in ["Stack code", "Optimised code", "Flow graph"] {
            let is_shown = html.contains(&format!("<h2>{stage}</h2>"));
            assert_eq!(is_shown, !sample.is_rejected(), "{name}: {stage}");
        }
        assert_eq!(
            html.matches("<aside ").count(),
            support::names(&emission.report).len(),
            "{name}"
        );
    }
}

#[test]
fn the_text_of_a_program_is_never_markup() {
    for body in [format!("print(\"{MARKUP}\") // {MARKUP}"), format!("x := 1 \"{MARKUP}\"")] {
        let html = page(MARKUP, &body);
        assert_eq!([html.matches("<script").count(), html.matches("<img").count()], [1, 0]);
        assert!(html.contains("&lt;img src=x&gt;"));
    }
}

#[test]
fn a_fix_is_shown_as_the_mended_line() {
    let html = page("a.go", "count := 1\nprint(cuont)");
    assert!(html.contains("<ins data-margin=\"4 +\"><code>print(count)</code></ins>"), "{html}");
}

#[test]
fn a_function_too_large_to_draw_is_named_and_the_others_are_drawn() {
    let html =
        page("a.go", &format!("x, _ := inputi()\n{}", "if x < 1 {\n} else {\n}\n".repeat(160)));
    assert!(html.contains("There is no room to draw <code>main</code>."));
    assert_eq!(html.matches("<svg ").count(), 1);
}

#[test]
#[ignore = "needs Chromium, Node.js, and the packages that .ci/check-scripts installs"]
fn the_explorer_works_in_a_browser() {
    let valid =
        format!("x, _ := inputi()\nfor ; x > 0; x = x - 1 {{\nprint(x * 7, \"{MARKUP}\")\n}}");
    let faulty = format!("count := 1\nprint(cuont, \"{MARKUP}\")");
    let folder = Folder::with(&[]);
    let pages = [("valid.html", valid), ("faulty.html", faulty)];
    support::browse("explorer", pages.map(|(name, body)| folder.write(name, page("a.go", &body))));
}
