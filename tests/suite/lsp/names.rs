//! Completion, references and rename in programs.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use super::{Editor, PROGRAM, each, range};

const GO: &str = "file:///a.go";
const TEAL: &str = "file:///a.tl";
const SWIFT: &str = "file:///a.swift";
const CPP: &str = "file:///a.ifj";
const IMP: &str = "file:///a.imp";

#[test]
fn completion_offers_what_is_in_scope() {
    // The names that start with `v` are to be offered, in this order, and those with `no` are not.
    let cases = [
        (
            GO,
            "package main\nfunc main() {\nv2 := 1\nif 1 < 2 {\nno := 1\n} else {\nv1 := 1\nv|\n}\nno2 := 1\n}\nfunc v3(no3 int) {\n}\n",
            3,
        ),
        (GO, "package main\nfunc main() {\nfor no := 0; no < 1; {\n}\nv1 := 1\nprint(1 + |\n", 1),
        (GO, "package main\nfunc main() {\nv1 := 1\nif 1 < 2 {\nv1 := 2\n|\n}\n}\n", 1),
        (
            TEAL,
            "require \"ifj21\"\nfunction v3(v2 : integer)\nrepeat local v1 : integer = 1 until v|\nend\nfunction no() end",
            3,
        ),
        (
            TEAL,
            "require \"ifj21\"\nfunction v2()\nif true then local v1 : integer = 1\nv|\nelse local no : integer end\nend",
            2,
        ),
        (SWIFT, "let v2 = 1\nfunc v3(_ no: Int) {\n}\nvar v1 = 2\nwrite(v|", 3),
        (
            CPP,
            "int v2(int no);\nint main() { { int no2; } int v1; cout << |; }\nint v2(int no) { return 1; }",
            2,
        ),
        (IMP, "begin if 1 < 2 then v1 := 1 endif; print(v|) end", 1),
    ];
    let (mut editor, _) = Editor::open(GO, "");
    for (uri, text, count) in cases {
        let mut offered = editor.completions(uri, text);
        assert!(offered.contains(&"if".into()), "{text}");
        offered.retain(|name| {
            name.starts_with(['v', 'n']) && name.ends_with(char::is_numeric) || name == "no"
        });
        assert_eq!(offered, (1..=count).map(|n| format!("v{n}")).collect::<Vec<_>>(), "{text}");
    }
    assert!(editor.completions(SWIFT, "rea|").contains(&"readInt".into()));
    for text in ["// wr|", "write(\"wr|\")", "let a = 1|"] {
        assert_eq!(editor.completions(SWIFT, text), [""; 0]);
    }
    editor.exit();
}

#[test]
fn references_are_found_in_a_file_with_errors() {
    let (mut editor, _) = Editor::open(GO, PROGRAM);
    let uses = json!([range(5, 10, 15), range(6, 19, 24)]);
    assert_eq!(each(&editor.at("references", 1, 6), "range"), uses);
    let position = json!({ "line": 6, "character": 26 });
    let wish = json!({ "position": position, "context": { "includeDeclaration": true } });
    let all = editor.ask("textDocument/references", wish)["result"].take();
    assert_eq!(each(&all, "range"), json!([range(5, 1, 6), range(6, 25, 30)]));
    assert_eq!(editor.at("prepareRename", 6, 26), range(6, 25, 30));
    assert_eq!(editor.at("prepareRename", 6, 2), Value::Null);
    editor.exit();
}

#[test]
fn rename_changes_all_that_means_the_same_and_no_more() {
    // `@` stands for the name in the places that are to change.
    let cases = [
        (
            GO,
            "package main\nfunc main() {\n@| := 1 // old\nif @ < 2 {\nold := @ +\nprint(old, \"old\")\n} else {\n}\n}\n",
        ),
        (GO, "package main\nfunc main() {\n@| := 1\nprint(odl, @)\n) ] @ ] := ( @ ] ]\n}\n"),
        (GO, "package main\nfunc main() {\n@()\nx := @\n}\nfunc @|() {\n}\n"),
        (TEAL, "require \"ifj21\"\nglobal @| : function()\n@()\nfunction @() end\n@()"),
        (
            SWIFT,
            "var @: Int? = 1\nif let @ {\nif 1 < 2 { write(\"\\(@|)\") } else {}\n} else {}\n@ = nil",
        ),
        (SWIFT, "func f(old x: Int) {}\nlet @| = 1\nf(old: @)"),
        (SWIFT, "func @|(_ x: Int) {}\nfunc old(_ x: String) {}\n@(1)\nold(\"\")"),
        (
            CPP,
            "int f(int @);\nint f(int @);\nint f(int @) { return @|; }\nint f(int @);\nint main() { int old = 1; return f(old); }",
        ),
        (CPP, "int @();\nint main() { return @|() }\nint @() { return 1; }"),
        (IMP, "begin read(@); @ := @| + ; print(@) end"),
    ];
    let (mut editor, _) = Editor::open(GO, "");
    for (uri, text) in cases {
        let renamed = editor.rename(uri, &text.replace('@', "old"), "fresh");
        assert_eq!(renamed, text.replace('@', "fresh").replace('|', ""));
    }
    editor.exit();
}

#[test]
fn rename_refuses_what_would_change_the_program() {
    let text = "package main\nfunc main() {\na := 1\nb := 2\nif a < b {\nc := 3\nprint(a, c, lost)\n} else {\n}\n}\n";
    let cases = [
        ("a :=", "", "is not a valid name in IFJ20"),
        ("a :=", "1x", "is not a valid name in IFJ20"),
        ("a :=", "x y", "is not a valid name in IFJ20"),
        ("a :=", "číslo", "is not a valid name in IFJ20"),
        ("a :=", "for", "is a keyword"),
        ("a :=", "len", "is a built-in function"),
        ("a :=", "b", "`b` would"),
        ("a :=", "_", "would cause an error"),
        ("a :=", "c", "would change what a name on line 7 means"),
        ("c :=", "a", "would change what a name on line 7 means"),
        ("c :=", "lost", "would change what a name on line 7 means"),
        ("main()", "start", "would cause an error"),
        ("print", "show", "is built in"),
        ("else", "x", "no variable or function is named here"),
    ];
    let (mut editor, _) = Editor::open(GO, "");
    for (place, name, reason) in cases {
        let answer = editor.rename(GO, &text.replace(place, &format!("|{place}")), name);
        assert!(answer.contains(reason), "{name}: {answer}");
    }
    let merged = editor.rename(IMP, "begin a := 1; |b := 2; print(a) end", "a");
    assert_eq!(merged, "`a` would change what a name on line 1 means");
    editor.exit();
}
