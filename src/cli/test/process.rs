//! Runs somebody's compiler or interpreter, which may crash, hang, flood its output or start
//! further processes.
//!
//! Its streams are files and not pipes, so nothing that it leaves running can block us.

use std::fmt;
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::process::{Child, Command, ExitStatus};
use std::str::FromStr;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::Limits;
use super::verdict::Mishap;
use crate::cli::Failure;
use crate::cli::signals::Interrupt;

#[derive(Clone)]
pub struct Tool {
    /// As it was typed.
    command: String,
    program: String,
    arguments: Vec<String>,
}

pub struct Finished {
    pub ending: Ending,
    pub stdout: Vec<u8>,
    /// Only its start.
    pub stderr: Vec<u8>,
}

pub enum Ending {
    Exit(i32),
    /// What happened instead, as it would follow "the compiler".
    Abnormal(Mishap, String),
}

const MAX_STDERR: u64 = 4096;
const POLL: Duration = Duration::from_millis(1);

/// The processes that are running. Each leads a group with all that it has started.
static RUNNING: Mutex<Vec<u32>> = Mutex::new(Vec::new());

fn running() -> MutexGuard<'static, Vec<u32>> {
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The terminal sends Ctrl-C only to our own group.
pub fn stop_all_on_interrupt() {
    const INTERRUPTED: i32 = 130;
    Interrupt::catch(|| {
        let leaders = running();
        leaders.iter().for_each(|&leader| kill_group(leader));
        std::process::exit(INTERRUPTED);
    });
}

impl FromStr for Tool {
    type Err = &'static str;

    fn from_str(command: &str) -> Result<Self, Self::Err> {
        let words = shlex::split(&with_paths_kept(command, cfg!(windows)));
        let mut words = words.ok_or("a quote is not closed")?.into_iter();
        Ok(Self {
            command: command.into(),
            program: words.next().ok_or("the command is empty")?,
            arguments: words.collect(),
        })
    }
}

/// Doubles the backslashes that part a path, which a shell's rules would drop. On Windows all do;
/// elsewhere those before a character that needs no escape.
fn with_paths_kept(command: &str, is_windows: bool) -> String {
    let (mut text, mut quote) = (String::new(), None);
    let mut characters = command.chars().peekable();
    while let Some(character) = characters.next() {
        text.push(character);
        match (character, quote) {
            ('\\', None | Some('"')) => {
                let is_escaped =
                    |c: &char| !is_windows && !c.is_alphanumeric() && !"._-".contains(*c);
                text.push(characters.next_if(is_escaped).unwrap_or('\\'));
            }
            ('\'' | '"', None) => quote = Some(character),
            _ if quote == Some(character) => quote = None,
            _ => {}
        }
    }
    text
}

impl fmt::Display for Tool {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.command)
    }
}

impl Tool {
    /// An interpreter gets its `code` in a file, whose path is the last argument.
    pub fn run(
        &self,
        code: Option<&[u8]>,
        input: &[u8],
        limits: Limits,
    ) -> Result<Finished, Failure> {
        self.try_run(code, input, limits)
            .map_err(|cause| Failure::io("run", Path::new(&self.program), cause))
    }

    fn try_run(&self, code: Option<&[u8]>, input: &[u8], limits: Limits) -> io::Result<Finished> {
        let code = code.map(code_file).transpose()?;
        let mut stdin = tempfile::tempfile()?;
        stdin.write_all(input).and_then(|()| stdin.rewind())?;
        let (stdout, stderr) = (tempfile::tempfile()?, tempfile::tempfile()?);
        let mut command = Command::new(&self.program);
        command
            .args(&self.arguments)
            .args(&code)
            .stdin(stdin)
            .stdout(stdout.try_clone()?)
            .stderr(stderr.try_clone()?);
        // Forced colour is meant for our summary. It would garble the messages that this quotes.
        command.env_remove("CLICOLOR_FORCE");
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let ending = Group::start(&mut command)?.watch([&stdout, &stderr], limits)?;
        Ok(Finished {
            ending,
            stdout: start_of(stdout, limits.max_output)?,
            stderr: start_of(stderr, MAX_STDERR)?,
        })
    }
}

fn code_file(code: &[u8]) -> io::Result<tempfile::TempPath> {
    let mut file = tempfile::Builder::new().suffix(".code").tempfile()?;
    file.write_all(code)?;
    Ok(file.into_temp_path())
}

fn start_of(mut file: File, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.take(length).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// A process with its descendants. Dropping it kills them all.
struct Group(Child);

impl Group {
    fn start(command: &mut Command) -> io::Result<Self> {
        // The lock is held from before the start, so that an interrupt cannot miss the process.
        let mut leaders = running();
        let child = command.spawn()?;
        leaders.push(child.id());
        Ok(Self(child))
    }

    fn watch(mut self, outputs: [&File; 2], limits: Limits) -> io::Result<Ending> {
        let start = Instant::now();
        loop {
            let status = self.0.try_wait()?;
            for output in outputs {
                if output.metadata()?.len() > limits.max_output {
                    return Ok(Ending::Abnormal(
                        Mishap::Flood,
                        format!("wrote more than the limit of {} bytes", limits.max_output),
                    ));
                }
            }
            match status {
                Some(status) => return Ok(Ending::of(status)),
                None if start.elapsed() > limits.timeout => {
                    return Ok(Ending::Abnormal(
                        Mishap::Timeout,
                        format!("did not end within the time limit of {:?}", limits.timeout),
                    ));
                }
                None => std::thread::sleep(POLL),
            }
        }
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        kill_group(self.0.id());
        // These fail only if the process has ended already.
        let _ = self.0.kill().and_then(|()| self.0.wait());
        running().retain(|&leader| leader != self.0.id());
    }
}

impl Ending {
    fn of(status: ExitStatus) -> Self {
        status.code().map_or_else(
            || Self::Abnormal(Mishap::Crash, format!("crashed with {status}")),
            Self::Exit,
        )
    }
}

#[cfg(unix)]
fn kill_group(leader: u32) {
    use rustix::process::{Pid, Signal, kill_process_group};
    // An empty group is no failure.
    let _ =
        Pid::from_raw(leader.cast_signed()).map(|group| kill_process_group(group, Signal::KILL));
}

#[cfg(not(unix))]
fn kill_group(_: u32) {}

#[cfg(test)]
mod tests {
    use super::with_paths_kept;

    #[test]
    fn a_backslash_in_a_path_stays() {
        let words = |command, is_windows| {
            shlex::split(&with_paths_kept(command, is_windows)).unwrap_or_default().join("|")
        };
        for is_windows in [false, true] {
            let command = r#"..\bin\ifj.exe "C:\My Files\a" 'b\c'"#;
            assert_eq!(words(command, is_windows), r"..\bin\ifj.exe|C:\My Files\a|b\c");
        }
        assert_eq!(words(r"\\host\a\ b", true), r"\\host\a\|b");
        assert_eq!(words(r"my\ compiler \'a\\b", false), r"my compiler|'a\b");
    }
}
