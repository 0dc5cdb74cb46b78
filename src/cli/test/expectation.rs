//! What a case should do: what the files beside it say, and otherwise what ifjc does.

use ifjc::Source;

use super::behaviour::Behaviour;
use super::cases::Case;
use crate::cli::Failure;

/// The content of `NAME.out` and `NAME.exit`.
#[derive(Default)]
pub struct Stored {
    output: Option<Vec<u8>>,
    exit_code: Option<u8>,
}

pub struct Expectation {
    pub exit_code: u8,
    /// There is none if the compiler has to reject the program.
    pub output: Option<Vec<u8>>,
}

impl Stored {
    pub fn of(case: &Case) -> Result<Self, Failure> {
        let number = |bytes| {
            let number =
                str::from_utf8(decoded(bytes).trim_ascii()).ok().and_then(|text| text.parse().ok());
            let cause = || std::io::Error::other("it must hold a number from 0 to 255");
            number.ok_or_else(|| Failure::reading(&case.path.with_extension("exit"), cause()))
        };
        Ok(Self {
            output: case.beside("out")?,
            exit_code: case.beside("exit")?.map(number).transpose()?,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.output.is_none() && self.exit_code.is_none()
    }

    /// Whether the files say nothing that this behaviour does not.
    pub fn records(&self, behaviour: &Behaviour) -> bool {
        let fits = |expected: &Vec<u8>| {
            behaviour.run().is_some_and(|run| meant(expected.clone(), behaviour) == run.output)
        };
        self.exit_code.is_none_or(|code| code == behaviour.exit_code())
            && self.output.as_ref().is_none_or(fits)
    }

    /// Fills in from our own behaviour what the files leave open.
    pub fn complete(self, ours: &Behaviour) -> Expectation {
        let run = ours.run().filter(|run| run.stopped_by.is_none());
        match (self.output, self.exit_code) {
            (Some(output), code) => Expectation {
                exit_code: code.or(run.map(|run| run.exit_code)).unwrap_or(0),
                output: Some(meant(output, ours)),
            },
            (None, code) => {
                let exit_code = code.unwrap_or(ours.exit_code());
                let runs =
                    exit_code == 0 || ours.run().is_some_and(|run| run.exit_code == exit_code);
                Expectation {
                    exit_code,
                    output: runs
                        .then(|| ours.run().map(|run| run.output.clone()).unwrap_or_default()),
                }
            }
        }
    }
}

/// The text of `NAME.out`, which may have been saved with other line endings or in UTF-16.
fn meant(stored: Vec<u8>, ours: &Behaviour) -> Vec<u8> {
    if ours.run().is_some_and(|run| run.output == stored) { stored } else { decoded(stored) }
}

fn decoded(bytes: Vec<u8>) -> Vec<u8> {
    Source::new("", bytes).bytes().to_vec()
}
