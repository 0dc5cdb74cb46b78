//! Rows of text under a heading, in every [`Layout`].

use super::{Layout, latex};

/// Every row is as long as the heading.
#[derive(Debug)]
pub struct Grid {
    pub heading: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Grid {
    pub fn render(&self, layout: Layout) -> String {
        match layout {
            Layout::Text => self.text(),
            Layout::Markdown => self.markdown(),
            Layout::Csv => self.csv(),
            Layout::Latex => latex::document(&[latex::tables(self)]),
        }
    }

    fn lines(&self) -> impl Iterator<Item = &Vec<String>> {
        [&self.heading].into_iter().chain(&self.rows)
    }

    fn text(&self) -> String {
        let width = |column: usize| self.lines().map(|row| row[column].chars().count()).max();
        let widths: Vec<_> = (0..self.heading.len()).filter_map(width).collect();
        let line = |row: &Vec<String>| {
            let padded = row
                .iter()
                .zip(&widths)
                .map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.chars().count()));
            format!("{}\n", padded.collect::<String>().trim_end())
        };
        self.lines().map(line).collect()
    }

    pub fn markdown(&self) -> String {
        let line = |row: &Vec<String>| {
            row.iter().fold("|".to_owned(), |line, cell| line + " " + &markdown_text(cell) + " |")
                + "\n"
        };
        let head = format!("{}|{}\n", line(&self.heading), "---|".repeat(self.heading.len()));
        self.rows.iter().fold(head, |text, row| text + &line(row))
    }

    pub fn csv(&self) -> String {
        let mut writer = csv::Writer::from_writer(Vec::new());
        for row in self.lines() {
            // Writing rows of one length to memory cannot fail.
            let _ = writer.write_record(row.iter().map(|cell| no_formula(cell)));
        }
        String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
    }
}

/// Text in which Markdown sees no markup.
pub fn markdown_text(text: &str) -> String {
    let escape = |character| {
        r"\`*_[]<>|~&$".contains(character).then_some('\\').into_iter().chain([character])
    };
    text.chars().flat_map(escape).collect()
}

/// A spreadsheet would compute a cell that starts with a sign, unless an apostrophe comes first.
fn no_formula(cell: &str) -> String {
    if cell.starts_with(['=', '+', '-', '@', '\'']) { format!("'{cell}") } else { cell.into() }
}
