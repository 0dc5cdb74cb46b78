//! The set-ups of `docs/editors.md`, each in its editor.

use std::process::Command;

use pretty_assertions::assert_eq;

use super::PROGRAM;
use crate::support::{Call, Folder};

/// The block of the page in this language, with the path of the built server.
fn recipe(language: &str) -> String {
    let page = include_str!("../../../docs/editors.md");
    let block =
        page.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0;
    let server = format!("{:?}", env!("CARGO_BIN_EXE_ifjc"));
    let (before, after) = block.rsplit_once("\"ifjc\"").unwrap();
    [before, &server, after].concat()
}

fn run(editor: &str, arguments: &str, scripts: [(&str, &str); 2]) -> Call {
    let folder = Folder::with(&scripts);
    folder.write("a.go", PROGRAM);
    folder.write("b.code", ".IFJcode20\nJUMP end\nPRINT\nLABEL end\n");
    let places = ["HOME", "XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME"];
    let mut editor = Command::new(editor);
    editor.args(arguments.split(' ')).envs(places.map(|name| (name, folder.path())));
    Call::of(editor.current_dir(folder.path()), b"")
}

#[test]
#[ignore = "needs an editor (Debian: neovim)"]
fn neovim_works_with_the_documented_set_up() {
    let scripts = [("init.lua", &*recipe("lua")), ("use.lua", include_str!("neovim.lua"))];
    let call = run("nvim", "--headless -n -i NONE -u init.lua a.go -S use.lua -c qa!", scripts);
    let expected = "2 diagnostics\nfunction twice: func(int) (int)\ndefined on line 2\n2 symbols\n\
                    \tprint(\"😀\", total, twice(total))\n1 diagnostics\n3 references\n\
                    completes total\n\tprint(\"😀\", sum, twice(sum))\n\
                    1 diagnostics\nlabel on line 4\n1 server\n";
    assert_eq!(call.stdout, expected, "{}", call.stderr);
    assert!(!call.stderr.contains("deprecated"), "{}", call.stderr);
}

#[test]
#[ignore = "needs an editor (Debian: emacs-nox and elpa-eglot)"]
fn emacs_works_with_the_documented_set_up() {
    let scripts = [("init.el", &*recipe("elisp")), ("use.el", include_str!("emacs.el"))];
    let call = run("emacs", "--batch -f package-initialize -l init.el -l use.el", scripts);
    let expected = "2 diagnostics\n3 references\ndefined on line 2\n\
                    total, twice(total))\nsum, twice(sum))\ntwice\nlabel on line 4\n";
    assert_eq!(call.stdout, expected, "{}", call.stderr);
}
