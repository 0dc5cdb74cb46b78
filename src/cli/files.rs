//! Reading sources and writing results.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use ifjc::Source;

use super::Failure;

/// The path that stands for stdin or stdout.
pub fn is_dash(path: &Path) -> bool {
    path == Path::new("-")
}

/// Whether a file is IFJcode, by its ending or its header.
pub fn is_code(path: &Path, source: &Source) -> bool {
    has_code_ending(path) || ifjc::is_code(source)
}

pub fn has_code_ending(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("code"))
}

/// The name of an input in messages.
pub fn name(path: &Path) -> Cow<'_, str> {
    if is_dash(path) { "<stdin>".into() } else { path.to_string_lossy() }
}

/// Reads and decodes a file, or stdin for `-`.
pub fn read(path: &Path) -> Result<Source, Failure> {
    Ok(Source::new(name(path), read_stored(path)?))
}

/// Reads a file as it was saved.
pub fn read_stored(path: &Path) -> Result<Vec<u8>, Failure> {
    let read = || match is_dash(path) {
        true => read_limited(io::stdin().lock(), path),
        false => read_limited(File::open(path)?, path),
    };
    read().map_err(|cause| Failure::reading(Path::new(&*name(path)), cause))
}

/// Reads just past the limit, so that an endless stream is refused at once.
fn read_limited(mut input: impl Read, path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.by_ref().take(Source::MAX_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    if bytes.len() > Source::MAX_SIZE && is_code(path, &Source::new("", &bytes[..1 << 16])) {
        input.take((Source::MAX_CODE_SIZE - Source::MAX_SIZE) as u64).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

pub fn print(text: &str) -> Result<(), Failure> {
    write(None, |out| out.write_all(text.as_bytes()))
}

/// Writes to a file, or to stdout. A file is replaced whole or not at all.
pub fn write(
    path: Option<&Path>,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    match path.filter(|path| !is_dash(path)) {
        Some(path) => replace(path, content).map_err(|cause| Failure::writing(path, cause)),
        None => {
            let mut stdout = io::stdout().lock();
            content(&mut stdout).and_then(|()| stdout.flush()).map_err(Failure::writing_stdout)
        }
    }
}

fn replace(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        // A device or a pipe is written to, never replaced.
        return content(&mut File::create(path)?);
    }
    if old.is_some() {
        // Renaming would get around the permissions of the file itself.
        File::options().append(true).open(path)?;
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    let mut draft = tempfile::Builder::new().make_in(folder, |draft| File::create_new(draft))?;
    content(draft.as_file_mut())?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    // Otherwise a power cut could leave the new name on an empty file.
    draft.as_file().sync_all()?;
    draft.persist(&path).map(drop).map_err(|failure| failure.error)
}

/// Whether writing `output` would destroy `input`.
pub fn is_same(input: &Path, output: &Path) -> bool {
    use same_file::Handle;
    // Opening anything but a plain file could block.
    let handle = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    let input = if is_dash(input) { Handle::stdin().ok() } else { handle(input) };
    input.is_some() && input == handle(output)
}
