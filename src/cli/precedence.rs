//! `ifjc precedence [FILE]`

use std::path::{Path, PathBuf};

use clap::Args;
use ifjc::Source;
use ifjc::grammar::Layout;
use ifjc::grammar::precedence::{self, Table};

use super::options::one_of;
use super::{Advice, Common, Exit, Failure, files};

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// One level a line from the loosest, as in `left + -`; also right, none, prefix and postfix
    /// [default: the levels of --lang with --extensions]
    file: Option<PathBuf>,

    /// The form of the table, or of the steps of --parse
    #[arg(long, value_name = "FORMAT", default_value = "text", value_parser = one_of(Layout::all()))]
    format: Layout,

    /// Print each shift and reduction that parses an expression, with the stack
    #[arg(long, value_name = "EXPRESSION", allow_hyphen_values = true)]
    parse: Option<String>,

    /// Compare your table, and show an expression that each wrong cell misparses
    #[arg(long, value_name = "TABLE.csv", conflicts_with_all = ["parse", "format"])]
    check: Option<PathBuf>,
}

const EXAMPLES: &str = "\
Examples:
  ifjc precedence --extensions none                    the table of plain IFJ20
  ifjc precedence --lang ifj23 --parse 'a! + b * c'    the steps of a parse
  ifjc precedence levels.txt --check ours.csv          the wrong cells of your table";

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    let Arguments { file, check, .. } = arguments;
    if [file, check].iter().all(|path| path.as_deref().is_some_and(files::is_dash)) {
        return Err(Failure::Usage("the levels and the table cannot both come from stdin".into()));
    }
    let Some(path) = file else {
        let options = common.options(None)?;
        return serve(&Table::of_language(options.language, options.extensions), arguments, common);
    };
    let analysis = precedence::analyze(&files::read(path)?, common.max_errors());
    let exit_code = common.show(&analysis.report, advice(common));
    analysis.table.map_or(Ok(exit_code), |table| serve(&table, arguments, common))
}

fn serve(table: &Table, arguments: &Arguments, common: &Common) -> Exit {
    match (&arguments.parse, &arguments.check) {
        (Some(expression), _) => {
            let trace = table.parse(&Source::new("<expression>", expression.as_str()));
            files::print(&trace.render(arguments.format))?;
            Ok(common.show(&trace.report, advice(common)))
        }
        (None, Some(path)) => check(table, path, common),
        (None, None) => files::print(&table.render(arguments.format)).map(|()| 0),
    }
}

fn check(table: &Table, path: &Path, common: &Common) -> Exit {
    let report = table.check(&files::read(path)?, common.max_errors());
    let exit_code = common.show(&report, advice(common));
    if exit_code == 0 {
        files::print("The table is right.\n")?;
    }
    Ok(exit_code)
}

fn advice(common: &Common) -> Advice {
    Advice::Explain(common.language(None))
}
