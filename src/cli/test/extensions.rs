//! The course's file `rozsireni`, in which a team lists the extensions of its compiler.

use std::path::Path;

use ifjc::{Extensions, Language};

use super::excerpt::printable;
use super::labels::text;
use crate::cli::options::log;
use crate::cli::{Failure, files};

/// The file has a name on each line. One that we do not know may belong to another year.
pub fn read(path: &Path, language: Language) -> Result<Extensions, Failure> {
    let text = text(&files::read_stored(path)?);
    let names = text.split(|c: char| c.is_whitespace() || c == ',').filter(|name| !name.is_empty());
    let known = |name: &str| {
        let extension = name.parse().ok().filter(|one| language.extensions().contains(one));
        if extension.is_none() {
            let path = printable(&path.to_string_lossy());
            log(&format!("warning: {path} names {name:?}, which is no extension of {language}\n"));
        }
        extension
    };
    Ok(names.filter_map(known).collect())
}
