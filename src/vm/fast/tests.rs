//! The fast path against `step`, on random IFJcode.

use std::io;

use fastrand::Rng;

use crate::code::{self, Dialect};
use crate::diagnostics::{Collector, Format};
use crate::source::Source;
use crate::vm::{self, Origin, RunOptions, Streams};

/// Lines whose capital letters after the opcode stand for random operands: `V` for a variable,
/// `S` for any value, `N` mostly for a number, and `L` for a label. Most go well, so runs are long.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "MOVE V N", "MOVE V N", "ADD V N N", "SUB V N N", "MUL V N N", "IDIV V N int@-3", "WRITE S",
    "PUSHS N", "PUSHS N;POPS V", "PUSHS N;PUSHS N;ADDS;POPS V", "PUSHS N;PUSHS N;PUSHS N;MULS;SUBS",
    "PUSHS N;PUSHS N;POPS V;POPS V", "PUSHS N;INT2FLOATS;PUSHS float@0x1p+1;DIVS;FLOAT2INTS;POPS V",
    "PUSHS N;WRITE S;PUSHS N;ADDS", "PUSHS N;PUSHS N;WRITE S;SUBS;INT2FLOATS;FLOAT2R2OINTS",
    "LT GF@b N N;JUMPIFEQ L GF@b bool@true", "GT GF@b N N;JUMPIFNEQ L GF@b bool@true", "WRITE GF@b",
    "PUSHS N;PUSHS N;GTS;PUSHS bool@false;JUMPIFEQS L", "PUSHS N;PUSHS N;LTS;NOTS;POPS GF@b",
    "PUSHS N;PUSHS N;JUMPIFNEQS L", "PUSHS N;WRITE S;PUSHS N;JUMPIFEQS L", "JUMPIFEQ L N N",
    "CONCAT GF@s GF@s string@ab;STRLEN V GF@s", "MOVE GF@t GF@s;CONCAT GF@t GF@t string@c;WRITE GF@t",
    "STRI2INT V GF@s int@0", "SETCHAR GF@s int@0 string@z", "CALL f", "CALL f", "READ V int",
    "PUSHS N;JUMPIFEQ stop GF@x int@0;PUSHS GF@x;IDIVS;POPS V",
    "PUSHS N;PUSHS N;MULS;JUMPIFEQ stop GF@x int@3;PUSHS N;ADDS;POPS V",
];

/// These are likely to fail, to need frames, or to need arrays.
#[rustfmt::skip]
const RARE_PIECES: &[&str] = &[
    "CREATEFRAME", "PUSHFRAME", "POPFRAME", "DEFVAR V", "CREATEFRAME;DEFVAR TF@x;MOVE TF@x N",
    "CREATEFRAME;PUSHFRAME;DEFVAR LF@y;DEFVAR LF@x;MOVE LF@x int@2;MOVE LF@y int@3",
    "CREATEFRAME;DEFVAR TF@x;MOVE TF@x N;PUSHFRAME;ADD LF@x LF@x int@1;POPFRAME;WRITE TF@x",
    "PUSHS N;CREATEFRAME;PUSHFRAME;DEFVAR LF@x;DEFVAR LF@y;POPS LF@y;POPS LF@x",
    "POPS V", "ADDS", "CLEARS", "RETURN", "JUMP L", "JUMP nowhere", "MOVE V S", "EQ GF@b S S", "LT GF@b S S",
    "DIV V S S", "BREAK", "DPRINT S", "TYPE GF@t S", "JUMPIFEQS L", "EXIT N",
    "NEWARRAY GF@t int@2;ARRAYSET GF@t int@1 S;ARRAYGET V GF@t int@1", "ARRAYGET V GF@t N",
];

struct Writer {
    rng: Rng,
    variables: &'static [&'static str],
}

impl Writer {
    fn program(seed: u64) -> String {
        let mut rng = Rng::with_seed(seed);
        let has_frames = rng.bool();
        let variables: &[_] =
            if has_frames { &["GF@x", "LF@x", "LF@y"] } else { &["GF@x", "GF@y"] };
        let (enter, leave) = match has_frames {
            true => (
                "CREATEFRAME;PUSHFRAME;DEFVAR LF@x;DEFVAR LF@y;MOVE LF@x GF@x;MOVE LF@y int@5",
                "POPFRAME",
            ),
            false => ("", ""),
        };
        let header =
            [Dialect::Code20, Dialect::Code21, Dialect::Code26][rng.usize(..3)].rules().header;
        let mut writer = Self { rng, variables };
        let (main, function) = (writer.body("main", header), writer.body("f", header));
        format!(
            "{header};DEFVAR GF@x;DEFVAR GF@y;DEFVAR GF@b;DEFVAR GF@s;DEFVAR GF@t;MOVE GF@x int@1;\
             MOVE GF@y int@2147483647;MOVE GF@b bool@true;MOVE GF@s string@s;{enter};{main};JUMP main0;\
             LABEL f;{enter};{function};{leave};RETURN;LABEL stop;EXIT int@9"
        )
        .replace(';', "\n")
    }

    fn body(&mut self, name: &str, header: &str) -> String {
        let mut lines: Vec<_> = (0..3).map(|number| format!("LABEL {name}{number}")).collect();
        for _ in 0..self.rng.usize(3..15) {
            let pieces = if self.rng.u8(..15) == 0 { RARE_PIECES } else { PIECES };
            let piece = self.pick(pieces);
            if !piece.contains("ARRAY") || header.ends_with("26") {
                let words = piece.split_inclusive([' ', ';']).map(|word| self.fill(word, name));
                lines.push(words.collect());
            }
        }
        self.rng.shuffle(&mut lines);
        lines.join(";")
    }

    fn fill(&mut self, word: &str, function: &str) -> String {
        let (letter, rest) = word.split_at(word.trim_end_matches([' ', ';']).len());
        let operand = match letter {
            "L" => return format!("{function}{}{rest}", self.rng.u8(..3)),
            "S" | "N" if self.rng.bool() => self.pick(self.variables),
            "V" => self.pick(self.variables),
            "N" => self.pick(&["int@0", "int@1", "int@-7", "int@3"]),
            "S" => self.pick(&["nil@nil", "string@q", "float@0x1.8p+0", "GF@s", "GF@b", "int@4"]),
            _ => letter,
        };
        format!("{operand}{rest}")
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices[self.rng.usize(..choices.len())]
    }
}

/// The number of steps, and all else that can be seen of a run.
fn observe(source: &Source, options: &RunOptions) -> (u64, String) {
    let mut diagnostics = Collector::new(&code::CATALOGUE, 1);
    let program = code::load::program(source, &mut diagnostics);
    assert_eq!(diagnostics.error_count(), 0);
    let (mut output, mut log) = (Vec::new(), Vec::new());
    let mut input = io::Cursor::new("12\n".repeat(1000));
    let streams = Streams { input: &mut input, output: &mut output, log: &mut log };
    let outcome =
        vm::run(&program, Origin { source, catalogue: &code::CATALOGUE }, options, streams)
            .unwrap();
    let log = String::from_utf8_lossy(&log);
    let log = log.split("        cost  share").next().unwrap_or_default();
    let report = outcome.failure.map(|report| report.render(Format::Json));
    let counts = (outcome.exit_code, outcome.cost, outcome.deepest_call);
    (outcome.instructions, format!("{counts:?}\n{}\n{log}\n{report:?}", output.escape_ascii()))
}

#[test]
fn both_paths_do_the_same() {
    let factor = std::env::var("IFJC_CASES").ok().and_then(|factor| factor.parse().ok());
    let (cases, mut steps) = (400 * factor.unwrap_or(1), 0);
    for seed in 0..cases {
        let text = Writer::program(seed);
        let source = Source::new("random.code", text.as_str());
        let fast = RunOptions {
            max_steps: Some(1500 + seed % 50),
            int32: seed % 2 == 0,
            ..Default::default()
        };
        // A profile turns the fast path off.
        let slow = observe(&source, &RunOptions { profile: true, ..fast.clone() });
        pretty_assertions::assert_eq!(slow, observe(&source, &fast), "seed {seed}:\n{text}");
        steps += slow.0;
    }
    assert!(steps > 500 * cases, "most programs fail early, and so test little");
}
