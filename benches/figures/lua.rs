//! The machine beside Lua 5.4, on IFJ21 programs that are Lua once their types are gone.

use std::io;
use std::process::Command;

use crate::{Bench, IFJC, cell, ratio, seconds, table};

const PROGRAMS: [(&str, &str); 4] = [
    ("ackermann", include_str!("lua/ackermann.tl")),
    ("digits", include_str!("lua/digits.tl")),
    ("orbit", include_str!("lua/orbit.tl")),
    ("primes", include_str!("lua/primes.tl")),
];

pub fn compare(bench: &Bench) -> io::Result<()> {
    table(&["Program", "Seconds of `ifjc run -O`", "Seconds of Lua", "Ratio"]);
    for (name, program) in PROGRAMS {
        let ours = (&[IFJC, "run", "-O"][..], bench.write("program.tl", program.into())?);
        let theirs = (&["lua5.4"][..], bench.write("program.lua", as_lua(program))?);
        let [our_output, their_output] = [&ours, &theirs].map(|(command, file)| {
            Command::new(command[0])
                .args(&command[1..])
                .arg(file)
                .output()
                .map(|output| output.stdout)
        });
        if their_output.is_ok_and(|theirs| our_output.is_ok_and(|ours| ours != theirs)) {
            return Err(io::Error::other(format!("{name} prints something else in Lua")));
        }
        let [ours, theirs] = [ours, theirs].map(|(command, file)| seconds(command, &file));
        println!(
            "| {name} | {} | {} | {} |",
            cell(ours, 2),
            cell(theirs, 2),
            ratio(ours, theirs, 2)
        );
    }
    Ok(())
}

/// Functions and built-ins become local, which is how Lua runs fastest.
fn as_lua(program: &str) -> String {
    let untyped = [" : integer", " : number", " : string"]
        .iter()
        .fold(program.to_owned(), |text, kind| text.replace(kind, ""));
    untyped
        .replace("require \"ifj21\"", "local write, ord, chr = io.write, string.byte, string.char")
        .replace("\nfunction", "\nlocal function")
}
