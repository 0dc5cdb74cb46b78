//! An open file with what is known of it, and the way between its offsets and the protocol's
//! positions, which count UTF-16 units.

use std::cell::OnceCell;
use std::path::Path;

use ifjc::{CodeIndex, Extensions, Index, Language, Options, Report, Source, Span};

use super::protocol::{ContentChange, Location, Position, Range, TextEdit, WorkspaceEdit};
use crate::cli::Common;
use crate::cli::content::Content;

pub struct Document {
    pub uri: String,
    pub report: Report,
    /// Empty unless this is a program.
    pub index: Index,
    pub code: Option<CodeIndex>,
    pub text: Text,
    content: Content,
    fixed: OnceCell<String>,
    pub options: Options,
    /// What the editor calls the text, if the address does not tell.
    declared: Option<Content>,
    shows_warnings: bool,
}

/// Text in the form that the compiler decodes it to, so that their offsets agree.
pub struct Text {
    content: String,
    line_starts: Vec<usize>,
    is_ascii: bool,
}

impl Document {
    pub fn open(uri: String, language_id: &str, text: &str, common: &Common) -> Self {
        let named = common.named_language(Some(path_of(&uri)));
        let id = language_id.to_ascii_lowercase();
        let language = named.or(language_of(&id)).unwrap_or_default();
        let extensions = common.shared_extensions().unwrap_or(Extensions::NONE);
        let options = common.options_with(language, extensions);
        let declared = content_of(&id).filter(|_| Language::of_path(path_of(&uri)).is_none());
        Self::analyzed(uri, Text::new(text), options, declared, common.shows_warnings())
    }

    pub fn changed(self, changes: Vec<ContentChange>) -> Self {
        let text = changes.iter().fold(self.text, |old, change| match change.range {
            None => Text::new(&change.text),
            Some(Range { start, end }) => {
                let (before, after) =
                    (&old.content[..old.offset(start)], &old.content[old.offset(end)..]);
                Text::new(&[before, &change.text, after].concat())
            }
        });
        Self::analyzed(self.uri, text, self.options, self.declared, self.shows_warnings)
    }

    fn analyzed(
        uri: String,
        text: Text,
        options: Options,
        declared: Option<Content>,
        shows_warnings: bool,
    ) -> Self {
        let (path, source) = (path_of(&uri), Source::new(uri.as_str(), &*text.content));
        let content = declared.unwrap_or_else(|| Content::of(path, &source));
        let code = matches!(content, Content::Code).then(|| CodeIndex::new(&source));
        let (report, index) = match content {
            Content::Program => ifjc::index(&source, &options),
            Content::Code | Content::Grammar => {
                (content.check(&source, &options), Index::default())
            }
        };
        let report = if shows_warnings { report } else { report.without_warnings() };
        Self {
            uri,
            report,
            index,
            code,
            text,
            content,
            fixed: OnceCell::new(),
            options,
            declared,
            shows_warnings,
        }
    }

    pub fn location(&self, span: Span) -> Location {
        Location { uri: self.uri.clone(), range: self.text.range(span) }
    }

    pub fn edit(&self, edits: Vec<TextEdit>) -> WorkspaceEdit {
        WorkspaceEdit { changes: [(self.uri.clone(), edits)].into() }
    }

    /// The text after all repairs. It is kept, because editors ask at each move of the cursor.
    pub fn fixed(&self) -> &str {
        self.fixed.get_or_init(|| {
            let text = self.text.as_str().as_bytes();
            let fixed = self.content.fix(self.uri.as_str(), text, &self.options);
            String::from_utf8_lossy(&fixed.bytes).into_owned()
        })
    }
}

/// Editors know our languages by the names of those that they are subsets of.
fn language_of(id: &str) -> Option<Language> {
    match id {
        "go" => Some(Language::Ifj20),
        "lua" | "teal" | "tl" => Some(Language::Ifj21),
        "swift" => Some(Language::Ifj23),
        "c" | "cpp" | "c++" => Some(Language::Ifj15),
        _ => id.parse().ok(),
    }
}

fn content_of(id: &str) -> Option<Content> {
    match id {
        "gram" => Some(Content::Grammar),
        _ => id.starts_with("ifjcode").then_some(Content::Code),
    }
}

/// The address without its query and fragment, which would hide the file's ending. Some editors
/// leave a `#` or `?` of the path as it is, and then the ending comes after it.
fn path_of(uri: &str) -> &Path {
    let cut = uri.split_once(['?', '#']).map(|(path, _)| Path::new(path));
    cut.filter(|path| path.extension().is_some()).unwrap_or(Path::new(uri))
}

impl Text {
    /// A blank takes the place of a byte-order mark, which the editor counts as a column.
    fn new(text: &str) -> Self {
        let mut content = text.replace("\r\n", "\n").replace('\r', "\n");
        if content.starts_with('\u{FEFF}') {
            content.replace_range(..'\u{FEFF}'.len_utf8(), " ");
        }
        let line_starts =
            [0].into_iter().chain(content.match_indices('\n').map(|(at, _)| at + 1)).collect();
        Self { is_ascii: content.is_ascii(), content, line_starts }
    }

    pub fn as_str(&self) -> &str {
        &self.content
    }

    pub fn range(&self, span: Span) -> Range {
        Range { start: self.position(span.start()), end: self.position(span.end()) }
    }

    fn position(&self, offset: usize) -> Position {
        let offset = self.content.floor_char_boundary(offset);
        let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let before = &self.content[self.line_starts[line]..offset];
        let column = if self.is_ascii { before.len() } else { before.encode_utf16().count() };
        Position { line: line as u32, character: column as u32 }
    }

    /// A position past the end of its line, or of the file, means that end.
    pub fn offset(&self, Position { line, character }: Position) -> usize {
        let Some(&start) = self.line_starts.get(line as usize) else { return self.content.len() };
        let mut units = 0;
        let before = self.content[start..].chars().take_while(|&next| {
            units += next.len_utf16();
            next != '\n' && units <= character as usize
        });
        start + before.map(char::len_utf8).sum::<usize>()
    }
}
