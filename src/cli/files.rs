//! Reading sources and writing results.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use ifjc::Source;

use super::Failure;
use super::destination::Destination;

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

/// Writes to a path, or to stdout.
pub fn write(
    path: Option<&Path>,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), Failure> {
    match path.filter(|path| !is_dash(path)) {
        Some(path) => Destination::of(path)
            .and_then(|destination| destination.write(content))
            .map_err(|cause| Failure::writing(path, cause)),
        None => {
            let mut stdout = io::stdout().lock();
            content(&mut stdout).and_then(|()| stdout.flush()).map_err(Failure::writing_stdout)
        }
    }
}

/// Whether writing `output` would destroy `input`.
pub fn is_same(input: &Path, output: &Path) -> bool {
    use same_file::Handle;
    // Opening anything but a plain file could block. Both are looked at before either is opened,
    // because opening one could make `/dev/fd/3` name it.
    if !output.is_file() || !(is_dash(input) || input.is_file()) {
        return false;
    }
    let input = if is_dash(input) { Handle::stdin() } else { Handle::from_path(input) };
    matches!((input, Handle::from_path(output)), (Ok(input), Ok(output)) if input == output)
}
