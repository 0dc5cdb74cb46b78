//! An LL(1) table as text, or as a grid for a report.

use cranelift_entity::EntityRef;
use fixedbitset::FixedBitSet;

use super::grid::{self, Grid};
use super::rules::{Rule, Terminal, Variable};
use super::{Table, latex};

/// A way to write a table. It is written and parsed by its lower-case name.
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
    /// The rules, FIRST, FOLLOW, the filled cells and the verdict, each on a line. A precedence
    /// table is a grid of aligned columns.
    Text,
    /// The grid, and the rules that its numbers mean.
    Markdown,
    /// The grid alone.
    Csv,
    /// A document for pdfLaTeX with the rules and the grid, which is fitted to the page.
    Latex,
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
            Layout::Csv => self.grid().csv(),
            Layout::Latex => self.latex(),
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
    fn grid(&self) -> Grid {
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
        Grid { heading, rows: grammar.order.iter().map(row).collect() }
    }

    fn markdown(&self) -> String {
        let mut text = self.grid().markdown() + "\n";
        // Markdown counts an ordered list by itself, and would lose any other numbers.
        let is_counted = self.rules.keys().copied().eq(1..=self.rules.len());
        for (number, (variable, rule)) in &self.rules {
            let mark = if is_counted { format!("{number}.") } else { format!("- ({number})") };
            text +=
                &format!("{mark} {}\n", grid::markdown_text(&self.grammar.show(*variable, rule)));
        }
        text + "\n" + &self.verdict()
    }

    fn latex(&self) -> String {
        let rules = self
            .rules
            .iter()
            .map(|(number, (variable, rule))| (*number, self.latex_rule(*variable, rule)));
        latex::document(&[latex::list(rules), latex::tables(&self.grid()), self.verdict()])
    }

    fn latex_rule(&self, variable: Variable, rule: &Rule) -> String {
        let (left, whole) = (self.grammar.name(variable), self.grammar.show(variable, rule));
        let right = match whole.split_once(" -> ") {
            Some((_, right)) if !rule.symbols.is_empty() => latex::text(right),
            _ => latex::text("ε"),
        };
        format!(r"{} $\to$ {right}", latex::text(&left))
    }
}
