//! What the author of a test says that a run should do.

use std::fmt;

use ifjc::Source;

#[derive(Clone, Default)]
pub struct Labels {
    /// As it was saved.
    pub output: Option<Vec<u8>>,
    pub exit: Option<ExitLabel>,
}

#[derive(Clone)]
pub enum ExitLabel {
    /// The code may come from the compiler or from the run.
    Either(Codes),
    /// The same, but it is our guess that the number in the program's name is a code.
    Guessed(Codes),
    /// The run's codes count only if the compiler may exit with 0.
    Staged { compiler: Codes, run: Option<Codes> },
}

/// Said wherever a guessed code matters.
pub const NAMED_CODE: &str =
    "the expected exit code is taken from the program's name; `--no-name-codes` turns that off";

/// The exit codes that are right.
#[derive(Clone, Default, Debug, PartialEq, Eq)]
pub struct Codes(Vec<u8>);

impl Labels {
    pub fn is_empty(&self) -> bool {
        self.output.is_none() && self.exit.is_none()
    }

    /// An empty output alone, which redirection leaves beside a program that fails, too.
    pub fn is_blank(&self) -> bool {
        self.exit.is_none() && self.output.as_ref().is_some_and(|output| decoded(output).is_empty())
    }
}

impl Codes {
    pub fn one(code: u8) -> Self {
        Self(vec![code])
    }

    /// Reads `3`, `3 7`, `3, 7`, `3|7` or `3 or 7`. A comment may follow.
    pub fn parse(text: &str) -> Option<Self> {
        let lines = text.lines().filter_map(|line| line.split('#').next()?.split("//").next());
        let words = lines
            .flat_map(|line| line.split(|c: char| c.is_whitespace() || ",;|/".contains(c)))
            .filter(|word| !["", "or"].contains(word));
        let codes: Vec<u8> = words.map(|word| word.parse().ok()).collect::<Option<_>>()?;
        (!codes.is_empty()).then_some(Self(codes))
    }

    pub fn contains(&self, code: impl Into<i32>) -> bool {
        u8::try_from(code.into()).is_ok_and(|code| self.0.contains(&code))
    }

    pub fn first(&self) -> Option<u8> {
        self.0.first().copied()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn errors(&self) -> Self {
        Self(self.0.iter().copied().filter(|&code| code != 0).collect())
    }
}

impl fmt::Display for Codes {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0.iter().map(u8::to_string).collect::<Vec<_>>().join(" or "))
    }
}

/// A file without its byte-order mark, in UTF-8 and with plain line breaks.
pub fn decoded(bytes: &[u8]) -> Vec<u8> {
    Source::new("", bytes).bytes().to_vec()
}

/// An input as its author typed it, if an editor has marked it or ended every line with CR LF.
/// Any other bytes are the test's own business.
pub fn typed(input: &[u8]) -> Vec<u8> {
    let marks: [&[u8]; 3] = [b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"];
    let count = |wanted| input.iter().filter(|&&byte| byte == wanted).count();
    let pairs = input.windows(2).filter(|pair| pair == b"\r\n").count();
    let is_from_windows = pairs > 0 && pairs == count(b'\n') && pairs == count(b'\r');
    let is_marked = marks.iter().any(|mark| input.starts_with(mark));
    if is_marked || is_from_windows { decoded(input) } else { input.to_vec() }
}

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(&decoded(bytes)).into_owned()
}

#[cfg(test)]
mod tests {
    use super::Codes;

    #[test]
    fn codes_are_read_as_people_write_them() {
        for text in ["3 7", "3,7\n", "3\n7\n", "3|7", " 3 or 7 # either", "03; 7"] {
            assert_eq!(Codes::parse(text), Some(Codes(vec![3, 7])), "{text:?}");
        }
        for text in ["", "three", "256", "-1", "3 x"] {
            assert_eq!(Codes::parse(text), None, "{text:?}");
        }
    }
}
