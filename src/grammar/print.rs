//! A table as text, or as a grid for a report.

use cranelift_entity::EntityRef;
use fixedbitset::FixedBitSet;

use super::Table;
use super::rules::{Terminal, Variable};

/// A way to write a [`Table`]. It is written and parsed by its lower-case name.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    strum::Display,
    strum::EnumString,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Layout {
    /// The rules, FIRST, FOLLOW, the filled cells and the verdict, each on a line.
    Text,
    /// The grid, and the rules that its numbers mean.
    Markdown,
    /// The grid alone.
    Csv,
}

impl Layout {
    /// Every layout.
    pub fn all() -> &'static [Self] {
        <Self as strum::VariantArray>::VARIANTS
    }
}

impl Table {
    /// The table as text.
    pub fn render(&self, layout: Layout) -> String {
        match layout {
            Layout::Text => self.text(),
            Layout::Markdown => self.markdown(),
            Layout::Csv => self.csv(),
        }
    }

    fn text(&self) -> String {
        let (grammar, sets) = (&self.grammar, &self.sets);
        let mut lines: Vec<_> = self.rules.keys().filter_map(|&number| self.rule(number)).collect();
        let variables = || grammar.order.iter().copied();
        lines.extend(variables().map(|v| {
            self.set("FIRST", v, &sets.first[v], sets.nullable.contains(v).then_some("eps"))
        }));
        lines.extend(variables().map(|v| self.set("FOLLOW", v, &sets.follow[v], None)));
        for variable in variables() {
            lines.extend(self.columns_of(variable).into_iter().map(|next| {
                format!(
                    "ACTION {} {} = {}",
                    grammar.name(variable),
                    grammar.terminals[next],
                    self.numbers(variable, next)
                )
            }));
        }
        lines.push(self.verdict());
        lines.join("\n")
    }

    fn set(&self, title: &str, variable: Variable, set: &FixedBitSet, eps: Option<&str>) -> String {
        let mut members: Vec<_> = set
            .ones()
            .map(|index| &*self.grammar.terminals[Terminal::new(index)])
            .chain(eps)
            .collect();
        members.sort_unstable();
        members.iter().fold(format!("{title} {} =", self.grammar.name(variable)), |line, member| {
            line + " " + member
        })
    }

    fn numbers(&self, variable: Variable, next: Terminal) -> String {
        self.cell(variable, next).iter().map(usize::to_string).collect::<Vec<_>>().join(" ")
    }

    fn verdict(&self) -> String {
        format!("LL(1): {}\n", if self.is_ll1() { "yes" } else { "no" })
    }

    /// A heading with the terminals, and a row for each variable.
    fn grid(&self) -> impl Iterator<Item = Vec<String>> {
        let grammar = &self.grammar;
        let columns =
            self.sorted(grammar.order.iter().flat_map(|&variable| self.columns_of(variable)));
        let heading = [String::new()]
            .into_iter()
            .chain(columns.iter().map(|&next| grammar.terminals[next].clone()))
            .collect();
        let row = move |&variable: &Variable| {
            [grammar.name(variable)]
                .into_iter()
                .chain(columns.iter().map(|&next| self.numbers(variable, next)))
                .collect()
        };
        [heading].into_iter().chain(grammar.order.iter().map(row))
    }

    fn markdown(&self) -> String {
        let mut text = String::new();
        for (index, row) in self.grid().enumerate() {
            text += &row
                .iter()
                .fold("|".into(), |line: String, cell| line + " " + &escaped(cell) + " |");
            text += "\n";
            if index == 0 {
                text += &format!("|{}\n", "---|".repeat(row.len()));
            }
        }
        text += "\n";
        // Markdown counts an ordered list by itself, and would lose any other numbers.
        let is_counted = self.rules.keys().copied().eq(1..=self.rules.len());
        for (number, (variable, rule)) in &self.rules {
            let mark = if is_counted { format!("{number}.") } else { format!("- ({number})") };
            text += &format!("{mark} {}\n", escaped(&self.grammar.show(*variable, rule)));
        }
        text + "\n" + &self.verdict()
    }

    fn csv(&self) -> String {
        let mut writer = csv::Writer::from_writer(Vec::new());
        for row in self.grid() {
            // Writing rows of one length to memory cannot fail.
            let _ = writer.write_record(row.into_iter().map(no_formula));
        }
        String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into()
    }
}

/// Text in which Markdown sees no markup.
fn escaped(text: &str) -> String {
    let escape = |character| {
        r"\`*_[]<>|~&$".contains(character).then_some('\\').into_iter().chain([character])
    };
    text.chars().flat_map(escape).collect()
}

/// A spreadsheet would compute a cell that starts with a sign, unless an apostrophe comes first.
fn no_formula(cell: String) -> String {
    if cell.starts_with(['=', '+', '-', '@', '\'']) { format!("'{cell}") } else { cell }
}
