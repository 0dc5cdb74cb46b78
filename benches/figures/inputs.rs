//! The large files that are measured.

/// A program of some size.
pub type Shape = fn(usize) -> String;

/// Copies of a sample's functions, each set under names of its own.
pub fn large(lines: usize) -> String {
    let sample = include_str!("../../samples/ifj20/calculator.go");
    let functions = sample.split_once("package main\n").map_or(sample, |(_, functions)| functions);
    let names: Vec<_> = functions
        .lines()
        .filter_map(|l| Some(l.strip_prefix("func ")?.split_once('(')?.0))
        .collect();
    let copy = |number| {
        names.iter().fold(functions.to_owned(), |text, name| {
            text.replace(&format!("{name}("), &format!("{name}{number}("))
        })
    };
    program(&(0..lines / functions.lines().count()).map(copy).collect::<String>(), "main0()\n")
}

/// Loses, doubles or swaps a word on `count` lines of code, spread evenly.
pub fn with_slips(program: &str, count: usize) -> String {
    let is_code = |line: &str| line.starts_with('\t') && line.contains(' ') && !line.contains("//");
    let step = program.lines().filter(|line| is_code(line)).count().checked_div(count);
    let (mut rng, mut seen, mut left) = (fastrand::Rng::with_seed(1), 0, count);
    let slipped = |line: &str| {
        let mut words: Vec<_> = line.split(' ').collect();
        seen += usize::from(is_code(line));
        if is_code(line) && left > 0 && step.is_some_and(|step| seen % step == 0) {
            let at = rng.usize(1..words.len());
            match rng.u8(..3) {
                0 => _ = words.remove(at),
                1 => words.insert(at, words[at]),
                _ => words.swap(at - 1, at),
            }
            left -= 1;
        }
        words.join(" ") + "\n"
    };
    program.lines().map(slipped).collect()
}

pub fn statements(count: usize) -> String {
    program("", &"x = x*3 + y\ny = y + x/7\n".repeat(count / 2))
}

pub fn branches(count: usize) -> String {
    program("", &"if x > y {\ny = y + x\n} else {\nx = x / y\n}\n".repeat(count / 3))
}

pub fn calls(count: usize) -> String {
    let function = |n| format!("func f{n}(a int) int {{\nreturn f{}(a+1) * a\n}}\n", n + 1);
    let chain: String = (0..count).map(function).collect();
    program(&format!("{chain}func f{count}(a int) int {{\nreturn a\n}}\n"), "y = f0(x)\n")
}

pub fn appends(count: usize) -> String {
    program("", &format!("s := \"\"\nfor ; x < {count}; x += 1 {{\ns += \"ab\"\n}}\ny = len(s)\n"))
}

fn program(functions: &str, body: &str) -> String {
    format!("package main\n{functions}func main() {{\nx, y := inputi()\n{body}print(x, y)\n}}\n")
}

pub fn overloads(count: usize) -> String {
    const TYPES: [[&str; 2]; 4] =
        [["Int", "x"], ["Double", "1.5"], ["String", "s"], ["Bool", "true"]];
    let pair = |n: usize| {
        let digits = (0..9).map(|place| (place, TYPES[n >> (2 * place) & 3]));
        let (parameters, arguments): (Vec<_>, Vec<_>) =
            digits.map(|(place, [kind, value])| (format!("_ p{place}: {kind}"), value)).unzip();
        format!("func f({}) {{}}\nf({})\n", parameters.join(", "), arguments.join(", "))
    };
    format!("let x = 1\nlet s = \"\"\n{}", (0..count).map(pair).collect::<String>())
}

/// A file that is one piece of text over and over.
pub struct Flood {
    pub file: &'static str,
    pub start: &'static str,
    pub piece: &'static str,
}

const fn source(piece: &'static str) -> Flood {
    Flood { file: "flood.go", start: "package main\nfunc main() {\nx := 1\nx = 1", piece }
}

const fn code(piece: &'static str) -> Flood {
    Flood { file: "flood.code", start: ".IFJcode20\n", piece }
}

const fn grammar(piece: &'static str) -> Flood {
    Flood { file: "flood.gram", start: "<S> -> a", piece }
}

pub const FLOODS: [Flood; 12] = [
    source("{"),
    source("("),
    source("+1"),
    source("\n$"),
    source("\nx=y"),
    source("\na 1"),
    code("$\n"),
    code("LT\n"),
    code("LABEL a\n"),
    grammar(" a"),
    grammar("\n$"),
    grammar("\n->"),
];

impl Flood {
    pub fn text(&self, bytes: usize) -> String {
        format!("{}{}", self.start, self.piece.repeat(bytes / self.piece.len()))
    }
}
