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
fn every_sample_has_a_page_with_what_stages_it_can_have() {
    for sample in Language::all().iter().flat_map(|&language| Sample::all(language)) {
        let emission = ifjc::emit(&sample.source, &sample.options, Stage::Html);
        let (html, name) = (emission.text.unwrap(), sample.path.display());
        assert_eq!(
            html.matches("<ol ").count(),
            if sample.is_rejected() { 3 } else { 5 },
            "{name}"
        );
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
#[ignore = "needs Chromium, Node.js, and the packages that .ci/check-scripts installs"]
fn pointer_and_keys_light_up_a_line_in_every_pane() {
    let html = page("a.go", &format!("x := 6\nprint(x * 7, \"{MARKUP}\")"));
    let folder = Folder::with(&[("page.html", &html)]);
    support::browse("explorer", [folder.path().join("page.html")]);
}
