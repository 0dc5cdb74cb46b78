//! `--emit html`.

use std::process::Command;

use ifjc::{Language, Source, Stage};
use pretty_assertions::assert_eq;

use crate::support::{self, Call, Folder, Sample};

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
#[ignore = "needs a browser (Debian: chromium)"]
fn pointer_and_keys_light_up_a_line_in_every_pane() {
    let html = page("a.go", &format!("x := 6\nprint(x * 7, \"{MARKUP}\")"));
    let folder = Folder::with(&[(
        "page.html",
        &format!("{html}<script>{}</script>", include_str!("page.js")),
    )]);
    let mut browser = Command::new("chromium");
    browser.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
    ]);
    browser.args(["--disable-background-networking", "--disable-component-update", "--dump-dom"]);
    // Chromium refuses to start its sandbox as root.
    #[cfg(unix)]
    browser.args(rustix::process::geteuid().is_root().then_some("--no-sandbox"));
    browser.arg(format!("--user-data-dir={}", folder.path().join("profile").display()));
    let call =
        Call::of(browser.arg(format!("file://{}", folder.path().join("page.html").display())), b"");
    let log = call.stdout.split_once("<output>").and_then(|(_, rest)| rest.split_once("</output>"));
    let expected = [
        "title a.go, 0 images",
        "pointing at the source: line 4 in 5 panes",
        "pointing at the code: line 3 in 4 panes",
        "three times down: line 4 in 5 panes",
        "to the right: line 4 in 5 panes",
        "focus in Tokens, 5 tab stops",
    ];
    assert_eq!(log.map(|(log, _)| log), Some(&*expected.join("\n")), "{}", call.stderr);
}
