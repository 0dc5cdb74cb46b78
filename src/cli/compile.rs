//! `ifjc [FILE]`: the compiler proper.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use clap::{Args, CommandFactory};
use ifjc::Stage;

use super::options::{Common, MessageFormat, log, one_of};
use super::{Advice, Cli, Exit, Failure, color, files};

#[derive(Args)]
pub struct Arguments {
    /// The program to compile [default: stdin]
    file: Option<PathBuf>,

    /// Write to this file, and only on success [default: stdout]
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    /// Print a stage of the compiler instead of the code
    #[arg(long, value_name = "STAGE", value_parser = one_of(Stage::all()))]
    emit: Option<Stage>,
}

impl Arguments {
    pub fn is_given(&self) -> bool {
        self.file.is_some() || self.output.is_some() || self.emit.is_some()
    }
}

pub fn main(arguments: &Arguments, common: &Common) -> Exit {
    if arguments.file.is_none() && std::io::stdin().is_terminal() {
        let help = color::render(&Cli::command().render_help(), common.color, &std::io::stdout());
        return files::print(&help).map(|()| 0);
    }
    let path = arguments.file.as_deref().unwrap_or(Path::new("-"));
    let output = arguments.output.as_deref();
    if let Some(output) = output.filter(|output| files::is_same(path, output)) {
        return Err(Failure::Usage(format!("the output {} is the input file", output.display())));
    }
    let options = common.options(Some(path))?;
    if arguments.emit.is_none() && !options.language.has_ifjcode() {
        let language = options.language.to_string().to_uppercase();
        return Err(Failure::Usage(format!(
            "{language} has no IFJcode; run the program with `ifjc run`, or check it with `ifjc check`"
        )));
    }
    let source = files::read(path)?;
    let advice = Advice::FixOrExplain(options.language);
    if let Some(stage) = arguments.emit {
        let emission = ifjc::emit(&source, &options, stage);
        let exit_code = common.show(&emission.report, advice);
        if let Some(text) = emission.text.filter(|_| exit_code == 0 || output.is_none()) {
            files::write(output, |out| out.write_all(text.as_bytes()))?;
        }
        return Ok(exit_code);
    }
    let compilation = ifjc::compile(&source, &options);
    let exit_code = common.show(&compilation.report, advice);
    if let Some(program) = compilation.program {
        files::write(output, |out| program.write_code(out))?;
    } else if common.message_format == MessageFormat::Human && ifjc::is_code(&source) {
        log("this is IFJcode already; `ifjc run` runs it\n");
    }
    Ok(exit_code)
}
