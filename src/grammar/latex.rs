//! Documents for pdfLaTeX that need only the packages of its smallest installation.

use std::ops::Range;

use super::grid::Grid;
use crate::diagnostics::wording::shortened;

const PREAMBLE: &str = r"\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{graphicx}
% To use a table in another document, copy graphicx and these lines, which shrink it to the page.
\newsavebox{\fitbox}
\newcommand{\fit}[1]{\sbox{\fitbox}{\ttfamily\setlength{\tabcolsep}{2pt}#1}%
  \ifdim\wd\fitbox>\linewidth\sbox{\fitbox}{\resizebox{\linewidth}{!}{\usebox{\fitbox}}}\fi
  \ifdim\dimexpr\ht\fitbox+\dp\fitbox\relax>0.95\textheight
    \sbox{\fitbox}{\resizebox*{!}{0.95\textheight}{\usebox{\fitbox}}}\fi
  \begin{center}\usebox{\fitbox}\end{center}}
";

/// A line holds about 92 characters. A table of this many is shrunk to half, which is still legible.
const MAX_WIDTH: usize = 180;
const MAX_ROWS: usize = 60;
/// A longer head is turned upright if it would widen its column.
const MAX_LEVEL_HEAD: usize = 3;

/// The letters that the default typewriter font can compose.
const ACCENTED: &str = "áäàâãåčçćďéěèêëíìîïĺľňñńóôöòõřŕšśťúůüùûýÿžź";

pub fn document(parts: &[String]) -> String {
    format!("{PREAMBLE}\\begin{{document}}\n\n{}\n\\end{{document}}\n", parts.join("\n"))
}

/// A list of items that are LaTeX already, with their numbers.
pub fn list(items: impl Iterator<Item = (usize, String)>) -> String {
    let items: String =
        items.map(|(number, item)| format!("\\item[{{{number}.}}] {item}\n")).collect();
    let shape = r"\ttfamily\small\raggedright\setlength{\itemsep}{0pt}\setlength{\parsep}{0pt}";
    format!("\\begin{{list}}{{}}{{{shape}}}\n{items}\\end{{list}}\n")
}

/// The grid as one table, or as several with the same heads if it is too large for a page.
pub fn tables(grid: &Grid) -> String {
    let blocks = column_blocks(grid);
    let of_rows = |rows| blocks.iter().map(move |columns| table(grid, rows, columns));
    grid.rows.chunks(MAX_ROWS).flat_map(of_rows).collect()
}

/// Divides the columns after the first so that each part fits a page.
fn column_blocks(grid: &Grid) -> Vec<Range<usize>> {
    let width = |column| widest_cell(grid, column).max(MAX_LEVEL_HEAD - 1) + 1;
    let (mut blocks, mut start, mut used) = (Vec::new(), 1, width(0));
    for column in 1..grid.heading.len() {
        if used + width(column) > MAX_WIDTH && column > start {
            blocks.push(start..column);
            (start, used) = (column, width(0));
        }
        used += width(column);
    }
    blocks.push(start..grid.heading.len());
    blocks
}

fn widest_cell(grid: &Grid, column: usize) -> usize {
    grid.rows.iter().map(|row| shortened(&row[column]).chars().count()).max().unwrap_or(0)
}

fn table(grid: &Grid, rows: &[Vec<String>], columns: &Range<usize>) -> String {
    let line = |cell: &dyn Fn(usize) -> String| {
        let cells: Vec<_> = [0].into_iter().chain(columns.clone()).map(cell).collect();
        cells.join(" & ") + " \\\\ \\hline\n"
    };
    let heading = line(&|column| head(grid, column));
    let body: String = rows.iter().map(|row| line(&|at| text(&shortened(&row[at])))).collect();
    let shape = "c|".repeat(columns.len());
    format!("\\fit{{\\begin{{tabular}}{{|l|{shape}}}\n\\hline\n{heading}{body}\\end{{tabular}}}}\n")
}

fn head(grid: &Grid, column: usize) -> String {
    let name = shortened(&grid.heading[column]);
    match name.chars().count() > widest_cell(grid, column).max(MAX_LEVEL_HEAD) {
        true => format!(r"\rotatebox{{90}}{{{}\,}}", text(&name)),
        false => text(&name),
    }
}

/// Text for a typewriter font, in which LaTeX sees no markup.
pub fn text(text: &str) -> String {
    let (mut result, mut previous) = (String::new(), ' ');
    for character in text.chars() {
        // Fonts join pairs such as `--` and `<<` into one sign.
        if character == '`' || (character == previous && "-<>,'".contains(character)) {
            result += "{}";
        }
        result += &sign(character);
        previous = character;
    }
    result
}

fn sign(character: char) -> String {
    let code = u32::from(character);
    let formula = match character {
        // `\_` and its like would take their signs from other fonts.
        '\\' | '{' | '}' | '$' | '&' | '#' | '^' | '_' | '%' | '~' | '"' => {
            return format!(r"\symbol{{{code}}}");
        }
        ' '..='~' => return character.into(),
        _ if character.to_lowercase().all(|it| ACCENTED.contains(it)) && code < 0x180 => {
            return character.into();
        }
        'ε' => r"\varepsilon",
        'λ' => r"\lambda",
        '→' => r"\to",
        '≤' => r"\le",
        '≥' => r"\ge",
        '≠' => r"\ne",
        '×' => r"\times",
        '÷' => r"\div",
        '¬' => r"\neg",
        '∧' => r"\wedge",
        '∨' => r"\vee",
        '…' => r"\ldots",
        // pdfLaTeX stops at a character that its fonts lack.
        _ => return format!("[U+{code:04X}]"),
    };
    format!("${formula}$")
}
