//! Measures the release build: `cargo bench`, `cargo bench -- TABLE` for one table, or
//! `cargo bench -- FILE…` for other programs. The input of `NAME.go` is `NAME.in`.
//! `docs/performance.md` has the method and the results.

mod inputs;
mod lua;

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use inputs::*;

const IFJC: &str = env!("CARGO_BIN_EXE_ifjc");

/// The samples that run long enough for the start of the process not to matter.
const SAMPLES: [&str; 3] = ["big_numbers", "life", "queens"];

/// Measures and prints one table.
type Table = fn(&Bench) -> io::Result<()>;

const TABLES: [(&str, Table); 6] = [
    ("running", |bench| {
        bench.running(&SAMPLES.map(|name| format!("samples/ifj20/{name}.go").into()))
    }),
    ("lua", lua::compare),
    ("compiling", |bench| {
        let large = [10_000, 100_000, 1_000_000]
            .map(|lines| bench.write(&format!("{lines}-lines.go"), large(lines)));
        bench.compiling(&large.into_iter().collect::<io::Result<Vec<_>>>()?)
    }),
    ("slips", |bench| bench.mending()),
    ("growth", |bench| bench.scaling()),
    ("floods", |bench| bench.flooding()),
];

fn main() -> io::Result<()> {
    let folder = tempfile::tempdir()?;
    let bench = Bench { folder: folder.path() };
    let given: Vec<PathBuf> =
        std::env::args().skip(1).filter(|a| a != "--bench").map(Into::into).collect();
    if given.is_empty() {
        return TABLES.iter().try_for_each(|(_, table)| table(&bench));
    }
    match TABLES.iter().find(|(name, _)| given == [Path::new(name)]) {
        Some((_, table)) => table(&bench),
        None => bench.running(&given).and_then(|()| bench.compiling(&given)),
    }
}

struct Bench<'a> {
    folder: &'a Path,
}

impl Bench<'_> {
    fn running(&self, programs: &[PathBuf]) -> io::Result<()> {
        table(&[
            "Program",
            "IFJcode instructions",
            "With `-O`",
            "Ratio",
            "Machine instructions for one",
        ]);
        for program in programs {
            let executed = |flags: &[&str]| {
                number_after("instructions:", &[IFJC, "run", "--stats"], flags, program)
            };
            let (plain, optimised) = (executed(&[]), executed(&["-O"]));
            let machine = self.machine_instructions(&["run"], program);
            let cells = [
                cell(plain, 0),
                cell(optimised, 0),
                ratio(optimised, plain, 2),
                ratio(machine, plain, 1),
            ];
            println!("| {} | {} |", name(program), cells.join(" | "));
        }
        Ok(())
    }

    fn compiling(&self, programs: &[PathBuf]) -> io::Result<()> {
        table(&[
            "Source",
            "Bytes",
            "Machine instructions a byte",
            "Peak memory a byte",
            "Seconds",
            "`gofmt -e`",
        ]);
        for program in programs {
            let bytes = Some(fs::metadata(program)?.len() as f64);
            let memory = number_after("peak:", &["time", "-f", "peak: %M", IFJC], &[], program);
            let cells = [
                cell(bytes, 0),
                ratio(self.machine_instructions(&[], program), bytes, 0),
                ratio(memory.map(|kibibytes| kibibytes * 1024.0), bytes, 1),
                cell(seconds(&[IFJC], program), 3),
                cell(seconds(&["gofmt", "-e"], program), 3),
            ];
            println!("| {} | {} |", name(program), cells.join(" | "));
        }
        Ok(())
    }

    /// Checks of programs with errors, as an editor asks for at each key.
    fn mending(&self) -> io::Result<()> {
        table(&["Lines", "Slips", "Seconds of `ifjc check`"]);
        for (lines, slips) in
            [(1000, 0), (1000, 1), (1000, 20), (100_000, 10_000), (1_000_000, 100_000)]
        {
            let program = self.write("slips.go", with_slips(&large(lines), slips))?;
            println!("| {lines} | {slips} | {} |", cell(seconds(&[IFJC, "check"], &program), 3));
        }
        Ok(())
    }

    /// Work that has to take about ten times as long at ten times the size.
    fn scaling(&self) -> io::Result<()> {
        table(&["Work", "n", "Seconds", "Seconds at 10 n"]);
        let works: [(&str, &[&str], usize, Shape); 5] = [
            ("`-O`, n statements in a row", &[IFJC, "-O"], 10_000, statements),
            ("`-O`, n statements in `if`s", &[IFJC, "-O"], 10_000, branches),
            ("`-O`, a chain of n calls", &[IFJC, "-O"], 5_000, calls),
            ("`run`, n appends to a string", &[IFJC, "run"], 1_000_000, appends),
            ("`check`, n overloads and calls", &[IFJC, "check", "--lang=ifj23"], 10_000, overloads),
        ];
        for (work, command, size, shape) in works {
            let time = |size| {
                io::Result::Ok(cell(seconds(command, &self.write("shape.go", shape(size))?), 2))
            };
            println!("| {work} | {size} | {} | {} |", time(size)?, time(10 * size)?);
        }
        Ok(())
    }

    /// Files of 30 MiB, with 2 GiB of address space.
    fn flooding(&self) -> io::Result<()> {
        const LIMITED: &str =
            "ulimit -v 2097152; exec time -f 'exit: %x user: %U system: %S peak: %M' \"$@\"";
        table(&["File", "Piece", "Exit code", "CPU seconds", "Peak MiB"]);
        for flood in FLOODS {
            let file = self.write(flood.file, flood.text(30 << 20))?;
            let log = run(&["sh", "-c", LIMITED, "sh", IFJC, "check"], &file).unwrap_or_default();
            let [exit, user, system, peak] =
                ["exit:", "user:", "system:", "peak:"].map(|label| number_in(&log, label));
            let cells = [
                cell(exit, 0),
                cell(user.zip(system).map(|(a, b)| a + b), 1),
                ratio(peak, Some(1024.0), 0),
            ];
            println!(
                "| {} | `{}` | {} |",
                flood.file,
                flood.piece.escape_debug(),
                cells.join(" | ")
            );
        }
        Ok(())
    }

    fn machine_instructions(&self, arguments: &[&str], program: &Path) -> Option<f64> {
        let profile = format!("--callgrind-out-file={}", self.folder.join("profile").display());
        number_after(
            "Collected :",
            &["valgrind", "--tool=callgrind", &profile, IFJC],
            arguments,
            program,
        )
    }

    fn write(&self, name: &str, text: String) -> io::Result<PathBuf> {
        let path = self.folder.join(name);
        fs::write(&path, text).map(|()| path)
    }
}

/// What a command writes to stderr; nothing if it is killed or is not installed.
fn run(command: &[&str], program: &Path) -> Option<String> {
    let input = File::open(program.with_extension("in")).map_or(Stdio::null(), Stdio::from);
    let mut process = Command::new(command[0]);
    let output = process
        .args(&command[1..])
        .arg(program)
        .stdin(input)
        .stdout(Stdio::null())
        .output()
        .ok()?;
    output.status.code().map(|_| String::from_utf8_lossy(&output.stderr).into())
}

fn number_after(label: &str, command: &[&str], flags: &[&str], program: &Path) -> Option<f64> {
    number_in(&run(&[command, flags].concat(), program)?, label)
}

fn number_in(log: &str, label: &str) -> Option<f64> {
    log.rsplit_once(label)?.1.split_whitespace().next()?.parse().ok()
}

/// The best wall time of three runs.
fn seconds(command: &[&str], program: &Path) -> Option<f64> {
    let once = |_| {
        let start = Instant::now();
        run(command, program).map(|_| start.elapsed().as_secs_f64())
    };
    (0..3).map(once).try_fold(f64::INFINITY, |best, time| Some(best.min(time?)))
}

fn table(columns: &[&str]) {
    println!("\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()));
}

fn cell(figure: Option<f64>, decimals: usize) -> String {
    figure.map_or("not measured".into(), |figure| format!("{figure:.decimals$}"))
}

fn ratio(a: Option<f64>, b: Option<f64>, decimals: usize) -> String {
    cell(a.zip(b).map(|(a, b)| a / b), decimals)
}

fn name(program: &Path) -> String {
    program.file_name().unwrap_or_default().to_string_lossy().into()
}
