//! The files of a folder of tests.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::cli::Failure;
use crate::cli::test::{keep, labels};

/// So much of a file is enough to tell what it is.
const START: u64 = 16 << 10;

#[derive(Clone, PartialEq, Eq)]
pub struct File {
    pub path: PathBuf,
    /// The path within the folder, with `/` on every system.
    pub inside: String,
}

impl File {
    /// With its closing `/`, unless it is empty.
    pub fn folder(&self) -> &str {
        &self.inside[..self.inside.rfind('/').map_or(0, |slash| slash + 1)]
    }

    pub fn name(&self) -> &str {
        &self.inside[self.folder().len()..]
    }

    pub fn stem(&self) -> &str {
        self.name().rsplit_once('.').map_or(self.name(), |(stem, _)| stem)
    }

    /// In lower case, and empty if there is none.
    pub fn ending(&self) -> String {
        self.name().rsplit_once('.').map_or("", |(_, ending)| ending).to_ascii_lowercase()
    }

    /// Empty if the file cannot be read; that is reported if it turns out to matter.
    pub fn start(&self) -> String {
        let mut bytes = Vec::new();
        let _ =
            fs::File::open(&self.path).and_then(|file| file.take(START).read_to_end(&mut bytes));
        labels::text(&bytes)
    }
}

/// The files in `base` whose path starts with the folder `prefix`.
///
/// Hidden files and folders are passed over: they belong to editors and version control.
pub fn list(base: &Path, prefix: &str, depth: usize) -> Result<Vec<File>, Failure> {
    let root = Path::new(".").join(base).join(prefix);
    let is_wanted = |entry: &walkdir::DirEntry| {
        let is_kept = entry.file_type().is_dir() && entry.path().join(keep::MARK).exists();
        entry.depth() == 0 || !(is_kept || entry.file_name().as_encoded_bytes().starts_with(b"."))
    };
    let walk = walkdir::WalkDir::new(&root).max_depth(depth).sort_by_file_name();
    let mut files = Vec::new();
    for entry in walk.into_iter().filter_entry(is_wanted) {
        let path = entry.map_err(|error| unreadable(error, &root))?.into_path();
        // A dangling link is listed, to be reported; reading a pipe would block.
        if path.is_file() || !path.exists() {
            let parts = path.strip_prefix(&root).unwrap_or(&path).iter();
            let parts: Vec<_> = parts.map(|part| part.to_string_lossy()).collect();
            files.push(File { inside: format!("{prefix}{}", parts.join("/")), path });
        }
    }
    Ok(files)
}

pub fn canonical(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

fn unreadable(error: walkdir::Error, root: &Path) -> Failure {
    let path = error.path().unwrap_or(root);
    let path = path.strip_prefix(".").unwrap_or(path).components().as_path().to_owned();
    Failure::reading(&path, error.into_io_error().unwrap_or(io::ErrorKind::Other.into()))
}
