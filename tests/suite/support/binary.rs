//! Calls the binary as a user does.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::text;

/// A finished process.
#[derive(Debug)]
pub struct Call {
    pub stdout: String,
    pub stderr: String,
    pub exit_code: i32,
}

impl Call {
    pub fn of(command: &mut Command, input: &[u8]) -> Self {
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let mut stdin = child.stdin.take().expect("stdin is piped");
        let output = std::thread::scope(|scope| {
            // The process need not read all of its input.
            scope.spawn(move || stdin.write_all(input).ok());
            child.wait_with_output().expect("the process can be waited for")
        });
        let exit_code = output.status.code().expect("no signal ends the process");
        Self { stdout: text(&output.stdout), stderr: text(&output.stderr), exit_code }
    }

    /// What a script sees.
    pub fn result(&self) -> (i32, &str) {
        (self.exit_code, &self.stdout)
    }
}

/// The binary, with the project's root as its folder.
pub fn ifjc(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ifjc"));
    command.args(arguments).env_remove("NO_COLOR").env_remove("CLICOLOR_FORCE");
    command
}

/// A temporary folder to work in.
pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().expect("a temporary folder can be made"));
        files.iter().for_each(|(name, content)| drop(folder.write(name, content)));
        folder
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path().join(name);
        path.parent().map(fs::create_dir_all);
        fs::write(&path, content).expect("the folder is writable");
        path
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).expect("the file was written")
    }

    /// Runs the binary here, without input.
    pub fn ifjc(&self, arguments: &[&str]) -> Call {
        Call::of(ifjc(arguments).current_dir(self.path()), b"")
    }
}
