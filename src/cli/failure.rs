//! The failures that are not the program's fault.

use std::io;
use std::path::Path;

use super::options::{MessageFormat, log};

/// The exit code of a bad command line, as in `sysexits.h`.
pub const USAGE: u8 = 64;
/// The course's code for a failure that is not the program's fault.
pub const INTERNAL: u8 = 99;
/// The compiler's exit code for a file that cannot be used.
const COMPILER_IO: u8 = INTERNAL;
/// The interpreter's.
const INTERPRETER_IO: u8 = 60;

pub enum Failure {
    Usage(String),
    Io { action: &'static str, file: String, cause: io::Error, exit_code: u8 },
}

impl Failure {
    pub fn reading(path: &Path, cause: io::Error) -> Self {
        Self::io("read", path, cause)
    }

    pub fn writing(path: &Path, cause: io::Error) -> Self {
        Self::io("write", path, cause)
    }

    pub fn writing_stdout(cause: io::Error) -> Self {
        Self::writing(Path::new("<stdout>"), cause)
    }

    pub fn io(action: &'static str, path: &Path, cause: io::Error) -> Self {
        Self::Io { action, file: path.display().to_string(), cause, exit_code: COMPILER_IO }
    }

    /// The same failure with the exit code that the course's interpreter gives it.
    pub fn in_interpreter(mut self) -> Self {
        if let Self::Io { exit_code, .. } = &mut self {
            *exit_code = INTERPRETER_IO;
        }
        self
    }

    /// Writes the failure to stderr, and returns its exit code.
    pub fn report(self, format: MessageFormat) -> u8 {
        let (name, file, message, exit_code) = match self {
            // Whoever closed the pipe has seen enough.
            Self::Io { cause, .. } if cause.kind() == io::ErrorKind::BrokenPipe => return 0,
            Self::Io { action, file, cause, exit_code } => {
                let message =
                    format!("cannot {action} {}: {cause}", file.replace(char::is_control, "?"));
                ("unusable-file", file, message, exit_code)
            }
            Self::Usage(message) => ("usage", String::new(), message, USAGE),
        };
        if format == MessageFormat::Json {
            let object = serde_json::json!({
                "severity": "error", "name": name, "exit": exit_code, "message": message, "file": file,
                "line": 1, "column": 1, "end_line": 1, "end_column": 1,
                "labels": [], "notes": [], "help": null, "fix": null, "edits": [],
            });
            log(&format!("{object}\n"));
        } else {
            log(&format!("error: {message}\n"));
        }
        exit_code
    }
}
