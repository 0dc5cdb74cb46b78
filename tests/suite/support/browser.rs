//! Runs the scripts in `tests/suite/browser`, which drive a page in Chromium.

use std::ffi::OsStr;
use std::path::Path;
use std::process::Command;

/// Runs `tests/suite/browser/SCRIPT.js`, which has to succeed, and returns what it prints.
pub fn browse(script: &str, args: impl IntoIterator<Item = impl AsRef<OsStr>>) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/suite/browser");
    let mut node = Command::new("node");
    let output = node.arg(folder.join(script).with_extension("js")).args(args).output();
    let output = output.expect("Node.js is installed");
    let [stdout, stderr] = [&output.stdout, &output.stderr].map(|bytes| super::text(bytes));
    assert!(output.status.success(), "{stdout}{stderr}");
    stdout
}
