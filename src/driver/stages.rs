//! Shows a stage of the compiler instead of its result.

use super::explain::explanations;
use super::verbs::analyze;
use crate::diagnostics::Report;
use crate::front::Records;
use crate::options::Options;
use crate::source::Source;
use crate::{codegen, ir, optimize, pages};

/// A stage that [`emit`] can show. It is written and parsed by its lower-case name.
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
pub enum Stage {
    /// The tokens, one a line.
    Tokens,
    /// The syntax tree.
    Ast,
    /// The functions and variables, with their types.
    Symbols,
    /// The typed tree that all languages share. Needs a program without errors.
    Ir,
    /// The flow graphs in Graphviz's DOT: as they end up with [`Options::optimize`], and
    /// otherwise as they start. Needs a program without errors.
    Cfg,
    /// A self-contained web page with the source, its diagnostics and the stages side by side.
    Html,
}

/// The result of [`emit`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Emission {
    /// The errors and warnings.
    pub report: Report,
    /// The stage as text, unless errors keep the compiler from getting that far.
    pub text: Option<String>,
}

impl Stage {
    /// Every stage, in the order of the compiler.
    pub fn all() -> &'static [Self] {
        <Self as strum::VariantArray>::VARIANTS
    }
}

/// Compiles a source file as far as `stage`, and shows that.
pub fn emit(source: &Source, options: &Options, stage: Stage) -> Emission {
    let records = Records {
        tokens: matches!(stage, Stage::Tokens | Stage::Html).then(Default::default),
        tree: matches!(stage, Stage::Ast | Stage::Html).then(Default::default),
        index: (stage == Stage::Symbols).then(Default::default),
    };
    let context = analyze(source, options, records);
    let report = context.diagnostics.finish(source);
    let Records { tokens, tree, index } = context.records;
    let ir = (report.error_count() == 0).then_some(&context.ir);
    let text = match stage {
        Stage::Tokens => tokens.map(|listing| listing.to_string()),
        Stage::Ast => tree.map(|listing| listing.to_string()),
        Stage::Symbols => index.map(|index| index.listing(source).to_string()),
        Stage::Ir => ir.map(|ir| ir::print::listing(ir).to_string()),
        Stage::Cfg => {
            ir.and_then(|ir| optimize::graphviz(&codegen::generate(ir), options.optimize))
        }
        Stage::Html if source.stored_size() > Source::MAX_SIZE => None,
        Stage::Html => tokens.zip(tree).map(|(tokens, tree)| {
            let (language, code) = (options.language, ir.map(codegen::generate));
            pages::explorer::render(
                &report,
                language,
                &explanations(language),
                [tokens, tree],
                code,
            )
        }),
    };
    Emission { report, text }
}
