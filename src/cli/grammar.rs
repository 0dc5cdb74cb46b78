//! `ifjc grammar FILE`

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use ifjc::grammar::{self, Layout, Table};

use super::options::one_of;
use super::{Advice, Common, Exit, files};

#[derive(Args)]
pub struct Arguments {
    /// Rules such as `<List> -> item <List>` or `1. list ::= item list | ε`
    file: PathBuf,

    /// Analyse the grammar as it is written, in the file's order and with its numbers
    #[arg(long)]
    as_is: bool,

    /// Read `|`, comments and quotes even if every line is a plain `<Name> -> ...`
    #[arg(long, visible_alias = "alternatives")]
    free_form: bool,

    /// The word for the empty string, in place of a guess; `eps` and `ε` always are
    #[arg(long, value_name = "WORD")]
    empty: Option<String>,

    /// Print the report as text, or the table as a grid
    #[arg(long, value_name = "FORMAT", default_value = "text", value_parser = one_of(Layout::all()))]
    format: Layout,

    /// Print the leftmost derivation of a program, or of terminals separated by blanks
    #[arg(long, value_name = "FILE", conflicts_with = "format")]
    parse: Option<PathBuf>,
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    let mut options = grammar::Options::default();
    (options.transform, options.max_errors) = (!arguments.as_is, common.max_errors());
    (options.free_form, options.empty) = (arguments.free_form, arguments.empty.clone());
    let analysis = grammar::analyze(&files::read(&arguments.file)?, &options);
    let exit_code = common.show(&analysis.report, Advice::Explain(common.language(None)));
    match (analysis.table, &arguments.parse) {
        (None, _) => Ok(exit_code),
        (Some(table), Some(input)) => parse(&table, input, common),
        (Some(table), None) => files::print(&table.render(arguments.format)).map(|()| 0),
    }
}

fn parse(table: &Table, path: &Path, common: &Common) -> Exit {
    let input = files::read(path)?;
    let derivation = match common.named_language(Some(path)) {
        Some(_) => table.parse_program(&input, &common.options(Some(path))?),
        None => table.parse_words(&input),
    };
    files::write(None, |out| {
        let mut out = BufWriter::new(out);
        let mut lines = derivation.rules.iter().filter_map(|&number| table.rule(number));
        lines.try_for_each(|line| writeln!(out, "{line}")).and_then(|()| out.flush())
    })?;
    Ok(common.show(&derivation.report, Advice::Explain(common.language(Some(path)))))
}
