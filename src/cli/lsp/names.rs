//! From a name to its definition and its uses, in a program and in IFJcode.

use ifjc::Span;

use super::code;
use super::document::Document;
use super::protocol::*;
use super::transport::{ErrorCode, Refusal};

fn defining_place(document: &Document, offset: usize) -> Option<Span> {
    if let Some(code) = &document.code {
        let labels = code::namesakes(code, offset);
        return Some(labels.iter().find(|label| label.is_definition)?.span);
    }
    let (_, definition) = document.index.at(offset)?;
    (!definition.is_built_in()).then_some(definition.span)
}

fn places(document: &Document, offset: usize) -> Vec<Span> {
    match &document.code {
        Some(code) => code::namesakes(code, offset).iter().map(|label| label.span).collect(),
        None => document.index.references(offset),
    }
}

pub fn definition(document: &Document, offset: usize) -> Option<Location> {
    Some(document.location(defining_place(document, offset)?))
}

pub fn references(document: &Document, wish: &ReferenceParams) -> Vec<Location> {
    let offset = document.text.offset(wish.position);
    let left_out = defining_place(document, offset).filter(|_| !wish.context.include_declaration);
    let wanted = places(document, offset).into_iter().filter(|&place| Some(place) != left_out);
    wanted.map(|place| document.location(place)).collect()
}

/// The name at an offset, if it can get another.
pub fn renamable(document: &Document, offset: usize) -> Option<Range> {
    let place = places(document, offset).into_iter().find(|place| place.touches(offset))?;
    let is_built_in = document.index.at(offset).is_some_and(|(_, meant)| meant.is_built_in());
    (!is_built_in).then(|| document.text.range(place))
}

pub fn rename(document: &Document, wish: &RenameParams) -> Result<WorkspaceEdit, Refusal> {
    let (offset, name) = (document.text.offset(wish.position), &wish.new_name);
    let places = match &document.code {
        Some(code) => code.rename(offset, name),
        None => ifjc::rename(document.report.source(), &document.options, offset, name),
    };
    let places = places.map_err(|reason| ErrorCode::RequestFailed.because(reason))?;
    let edit = |place| TextEdit { range: document.text.range(place), new_text: name.clone() };
    Ok(document.edit(places.into_iter().map(edit).collect()))
}
