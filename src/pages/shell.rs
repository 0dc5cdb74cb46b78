//! What every page has: a head, and panes in columns that can be hidden and resized.
//!
//! All that comes from a program passes through [`text`] or [`prose`].

use html_escape::encode_text;

use crate::diagnostics::wording::{printable, visible_or_tab};

pub struct Page<'a> {
    pub name: &'a str,
    /// HTML, as is the toolbar.
    pub subtitle: String,
    pub toolbar: &'a str,
    pub columns: Vec<Column>,
    pub style: &'a str,
    /// They share one scope, with that of the panes.
    pub scripts: &'a [&'a str],
}

pub struct Column {
    /// Its share of the width.
    pub weight: u32,
    pub panes: Vec<Pane>,
}

pub struct Pane {
    /// It is also the `data-pane` of its section.
    pub title: &'static str,
    /// Its share of the column's height.
    pub weight: u32,
    /// Whether it starts hidden.
    pub is_hidden: bool,
    pub html: String,
}

impl Page<'_> {
    pub fn render(&self) -> String {
        format!(
            include_str!("shell.html"),
            name = text(&printable(self.name)),
            subtitle = self.subtitle,
            toolbar = self.toolbar,
            columns = self.columns.iter().map(Column::render).collect::<String>(),
            style = [include_str!("shell.css"), self.style].concat(),
            script = [&[include_str!("shell.js")], self.scripts].concat().join("\n"),
        )
    }
}

impl Column {
    fn render(&self) -> String {
        let panes: String = self.panes.iter().map(Pane::render).collect();
        format!("<div class=\"column\" style=\"flex-grow: {}\">\n{panes}</div>\n", self.weight)
    }
}

impl Pane {
    fn render(&self) -> String {
        let Self { title, weight, html, .. } = self;
        let hidden = if self.is_hidden { " hidden" } else { "" };
        format!(
            "<section data-pane=\"{title}\" style=\"flex-grow: {weight}\"{hidden}><h2>{title}</h2>{html}</section>\n"
        )
    }
}

/// A message, with what it has between backticks set as code.
pub fn prose(message: &str) -> String {
    if message.matches('`').count() % 2 == 1 {
        return text(message);
    }
    let set = |(index, part)| {
        if index % 2 == 1 { format!("<code>{}</code>", text(part)) } else { text(part) }
    };
    message.split('`').enumerate().map(set).collect()
}

/// Text in which a browser sees no markup, and nothing that would reorder the line.
pub fn text(content: &str) -> String {
    let shown: String = content.chars().map(visible_or_tab).collect();
    encode_text(&shown).into()
}
