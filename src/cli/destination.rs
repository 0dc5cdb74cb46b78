//! What the path of an output leads to, and how each such thing is written.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The most symbolic links that are followed in a row, as in Linux.
const MAX_LINKS: usize = 40;

pub enum Destination {
    /// A regular file, or the place for a new one. It is replaced whole or not at all.
    File(PathBuf),
    /// A file that this process was given open, such as `/dev/stdout`. Whoever opened it has
    /// decided whether its old content stays.
    Descriptor { number: i32, path: PathBuf },
    /// A device, a pipe, or what another process has open. It is only added to.
    Stream(PathBuf),
}

impl Destination {
    /// Follows one link at a time, because `fs::canonicalize` fails on a dangling link, and
    /// passes through `/dev/stdout` to the file behind it.
    pub fn of(path: &Path) -> io::Result<Self> {
        let is_stream = match fs::metadata(path) {
            Ok(metadata) => !metadata.is_file(),
            Err(error) if error.kind() == io::ErrorKind::NotFound => false,
            Err(error) => return Err(error),
        };
        let mut path = std::path::absolute(path)?;
        for _ in 0..=MAX_LINKS {
            let folder = fs::canonicalize(path.parent().unwrap_or(&path))?;
            if let Some(descriptor) = Self::descriptor(&folder, &path) {
                return Ok(descriptor);
            }
            match fs::read_link(&path) {
                Ok(target) => path = folder.join(target),
                Err(_) if is_stream => return Ok(Self::Stream(path)),
                Err(_) => return Ok(Self::File(path)),
            }
        }
        Err(io::Error::other("too many symbolic links"))
    }

    /// The open file that `path` names, if its real `folder` lists those of a process.
    fn descriptor(folder: &Path, path: &Path) -> Option<Self> {
        let number = path.file_name()?.to_str()?.parse().ok()?;
        let is_in = |top: &str| {
            folder.ends_with("fd") && fs::canonicalize(top).is_ok_and(|top| folder.starts_with(top))
        };
        if is_in("/dev/fd") || is_in("/proc/self") {
            return Some(Self::Descriptor { number, path: path.into() });
        }
        is_in("/proc").then(|| Self::Stream(path.into()))
    }

    pub fn write(self, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
        let mut stream: Box<dyn Write> = match self {
            Self::File(path) => return replace(&path, content),
            Self::Descriptor { number: 1, .. } => Box::new(io::stdout().lock()),
            Self::Descriptor { number: 2, .. } => Box::new(io::stderr().lock()),
            Self::Descriptor { number, path } => {
                // A number that is not open could come to name a file that we open ourselves.
                fs::metadata(&path)?;
                Box::new(duplicate(number).or_else(|_| open_to_append(&path))?)
            }
            Self::Stream(path) => Box::new(open_to_append(&path)?),
        };
        content(&mut stream)?;
        stream.flush()
    }
}

/// Linux opens `/dev/fd/N` anew, with a position of its own, so the next write to `N` could land
/// on our text. A duplicate shares the position.
#[cfg(target_os = "linux")]
fn duplicate(number: i32) -> io::Result<File> {
    use rustix::process::{PidfdFlags, PidfdGetfdFlags, getpid, pidfd_getfd, pidfd_open};
    let process = pidfd_open(getpid(), PidfdFlags::empty())?;
    Ok(pidfd_getfd(process, number, PidfdGetfdFlags::empty())?.into())
}

/// On other systems, opening `/dev/fd/N` is the way to duplicate it.
#[cfg(not(target_os = "linux"))]
fn duplicate(number: i32) -> io::Result<File> {
    File::options().write(true).open(format!("/dev/fd/{number}"))
}

fn open_to_append(path: &Path) -> io::Result<File> {
    File::options().append(true).open(path)
}

fn replace(path: &Path, content: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    if old.is_some() {
        // Renaming would get around the permissions of the file itself.
        open_to_append(path)?;
    }
    let folder = path.parent().unwrap_or(path);
    let mut draft = tempfile::Builder::new().make_in(folder, |draft| File::create_new(draft))?;
    content(draft.as_file_mut())?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    // Otherwise a power cut could leave the new name on an empty file.
    draft.as_file().sync_all()?;
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}
