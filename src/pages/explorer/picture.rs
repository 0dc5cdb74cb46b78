//! The flow graphs as inline SVG.

use super::layout::{Layers, Layout, Rectangle, Route};
use super::tie;
use crate::diagnostics::wording::{count, printable, shortened};
use crate::optimize::{Node, Outline};
use crate::pages::shell::{prose, text};
use crate::source::Source;

/// Nobody can follow a function of more blocks.
const MAX_BLOCKS: usize = 300;
/// The most lines of all pictures together, which keeps the page quick.
const MAX_LINES: usize = 5000;
/// The most rows that one line wraps into.
const MAX_ROWS: usize = 4;
/// The characters in a row of a box that has its layer to itself, and of one that shares it.
const WIDE: usize = 48;
const NARROW: usize = 23;
/// The pixels that five characters take, in the font of `explorer.css`.
const FIVE_CHARACTERS: usize = 36;
const ROW_HEIGHT: i32 = 16;
const PADDING: i32 = 5;
/// Enough for the two edges of a branch.
const LEAST_WIDTH: i32 = 80;

/// A line of a block, wrapped.
type Rows = Vec<String>;

/// A figure for each function that there is room for.
pub fn figures(outlines: &[Outline], source: &Source) -> String {
    let (mut html, mut room, mut omitted) = (String::new(), MAX_LINES, Vec::new());
    for outline in outlines {
        let lines: usize = outline.nodes.iter().map(|node| node.lines.len()).sum();
        if outline.nodes.len() > MAX_BLOCKS || lines > room {
            omitted.push(shortened(&outline.name));
        } else {
            room -= lines;
            html += &figure(outline, source);
        }
    }
    let Some(first) = omitted.first() else { return html };
    let others = match omitted.len() - 1 {
        0 => String::new(),
        more => format!(" and {}", count(more, "more function")),
    };
    let note = format!("There is no room to draw `{first}`{others}. `--emit cfg` has every graph.");
    format!("<p>{}</p>\n{html}", prose(&note))
}

fn figure(Outline { name, nodes }: &Outline, source: &Source) -> String {
    let layers = Layers::new(nodes.iter().map(|node| &node.successors[..]).collect());
    let wrap = |(index, node): (usize, &Node)| {
        let width = if layers.is_alone(index) { WIDE } else { NARROW };
        node.lines.iter().map(|(line, _)| wrapped(line, width)).collect()
    };
    let contents: Vec<Vec<Rows>> = nodes.iter().enumerate().map(wrap).collect();
    let Layout { frame, boxes, routes } =
        layers.place(contents.iter().map(|lines| size(lines)).collect());
    let Rectangle { x, y, width, height } = frame;
    let mut html = format!(
        "<figure><figcaption>{}</figcaption><svg viewBox=\"{x} {y} {width} {height}\" style=\"--width: {width}px\">\n",
        text(&shortened(name))
    );
    for (index, node) in nodes.iter().enumerate() {
        let labels = if routes[index].len() == 2 { ["yes", "no"] } else { [""; 2] };
        html += "<g class=\"block\">";
        html.extend(
            routes[index].iter().zip(labels).map(|(route, label)| edge(route, label, boxes[index])),
        );
        html += &block(node, &contents[index], boxes[index], source);
        html += "</g>\n";
    }
    html + "</svg></figure>\n"
}

/// Breaks at blanks where it can, and indents what goes on.
fn wrapped(line: &str, width: usize) -> Rows {
    let mut rest: Vec<char> = printable(line.trim()).chars().take(MAX_ROWS * width).collect();
    let mut rows = Rows::new();
    loop {
        let fitting = (1..=rest.len()).take_while(|&end| columns(&rest[..end]) <= width).count();
        if fitting == rest.len() {
            rows.push(rest.iter().collect());
            return rows;
        }
        if rows.len() + 1 == MAX_ROWS {
            rows.push(rest[..fitting - 1].iter().chain(&['…']).collect());
            return rows;
        }
        let blank = rest[..=fitting].iter().rposition(|&character| character == ' ');
        let end = blank.filter(|&blank| blank > fitting / 2).unwrap_or(fitting);
        rows.push(rest.splice(..end, [' ']).collect());
    }
}

/// The scripts and symbols that take two columns all lie past the alphabets.
fn columns(characters: &[char]) -> usize {
    characters.iter().map(|&character| if character < '\u{1100}' { 1 } else { 2 }).sum()
}

fn size(lines: &[Rows]) -> Rectangle {
    let rows = lines.iter().flatten();
    let longest = rows.clone().map(|row| columns(&row.chars().collect::<Vec<_>>())).max();
    let width = (longest.unwrap_or(0) * FIVE_CHARACTERS).div_ceil(5) as i32 + 2 * PADDING;
    let height = rows.count() as i32 * ROW_HEIGHT + PADDING;
    Rectangle { x: 0, y: 0, width: width.max(LEAST_WIDTH), height }
}

fn block(node: &Node, lines: &[Rows], area: Rectangle, source: &Source) -> String {
    let Rectangle { x, mut y, width, height } = area;
    let mut svg =
        format!("<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"3\"/>");
    y += PADDING / 2;
    for (index, (rows, &(_, span))) in lines.iter().zip(&node.lines).enumerate() {
        svg += &format!(
            "<g class=\"{}\"{}><rect x=\"{}\" y=\"{y}\" width=\"{}\" height=\"{}\"/>",
            if index == 0 { "head" } else { "step" },
            tie(span, source),
            x + 1,
            width - 2,
            rows.len() as i32 * ROW_HEIGHT
        );
        for row in rows {
            y += ROW_HEIGHT;
            svg += &format!("<text x=\"{}\" y=\"{}\">{}</text>", x + PADDING, y - 4, text(row));
        }
        svg += "</g>";
    }
    svg
}

fn edge(route: &Route, label: &str, from: Rectangle) -> String {
    let (Some((x, y)), Some((tip_x, tip_y))) = (route.first(), route.last()) else {
        return String::new();
    };
    let points: Vec<_> = route.iter().map(|(x, y)| format!("{x},{y}")).collect();
    let class = if tip_y < y { "edge back" } else { "edge" };
    let (anchor, x) = if *x < from.middle() { ("end", x - 3) } else { ("start", x + 3) };
    format!(
        "<g class=\"{class}\"><polyline points=\"{}\"/><path d=\"M{tip_x},{tip_y}l-4,-7h8z\"/>\
         <text x=\"{x}\" y=\"{}\" text-anchor=\"{anchor}\">{label}</text></g>",
        points.join(" "),
        y + 10
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_wraps_at_blanks_and_ends_after_a_few_rows() {
        assert_eq!(wrapped("  if %7 == true goto b2", 14), ["if %7 == true", "  goto b2"]);
        assert_eq!(wrapped(&"x".repeat(99), 4), ["xxxx", " xxx", " xxx", " xx…"]);
    }
}
