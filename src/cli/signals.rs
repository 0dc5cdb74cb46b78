//! Lets a command finish in good order after Ctrl-C or SIGTERM.

use std::io::{self, Read};
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::Duration;

use signal_hook::consts::{SIGINT, SIGTERM};

const POLL: Duration = Duration::from_millis(20);

#[derive(Clone, Default)]
pub struct Interrupt {
    pub flag: Arc<AtomicBool>,
    signal: Arc<AtomicUsize>,
}

impl Interrupt {
    /// From now on a signal sets the flag, and `then` runs on a thread of its own. Once that
    /// returns, the signal ends the process, even if the command is stuck.
    pub fn catch(then: impl FnOnce() + Send + 'static) -> Self {
        let interrupt = Self::default();
        let watcher = interrupt.clone();
        let watching = thread::Builder::new().spawn(move || {
            while !watcher.has_come() {
                thread::sleep(POLL);
            }
            then();
            watcher.pass_on();
        });
        // Without the thread or a handler, a signal just ends the process.
        if watching.is_ok() {
            for signal in [SIGINT, SIGTERM] {
                let _ = interrupt.register(signal);
            }
        }
        interrupt
    }

    /// The number is stored before the flag is set, so whoever sees the flag can read it.
    fn register(&self, signal: i32) -> io::Result<()> {
        signal_hook::flag::register_usize(signal, self.signal.clone(), signal as usize)?;
        signal_hook::flag::register(signal, self.flag.clone()).map(drop)
    }

    pub fn has_come(&self) -> bool {
        self.flag.load(Ordering::SeqCst)
    }

    /// Ends the process by the signal that was caught, if one was. A shell stops its loop only
    /// for that, and not for an exit code.
    pub fn pass_on(&self) {
        if self.has_come() {
            let signal = self.signal.load(Ordering::SeqCst) as i32;
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    }

    /// Stdin, except that waiting for it fails after a signal.
    pub fn stdin(&self) -> impl Read {
        Stdin { flag: self.flag.clone(), reader: None }
    }
}

struct Stdin {
    flag: Arc<AtomicBool>,
    /// It starts at the first read, so a program that reads nothing takes nothing.
    reader: Option<Reader>,
}

/// A thread that reads at most as many bytes as it is asked for.
struct Reader {
    requests: mpsc::Sender<usize>,
    answers: mpsc::Receiver<io::Result<Vec<u8>>>,
}

impl Reader {
    fn start() -> io::Result<Self> {
        let ((requests, asked), (answer, answers)) = (mpsc::channel(), mpsc::channel());
        let read = |size| {
            let mut bytes = vec![0; size];
            let length = io::stdin().read(&mut bytes)?;
            bytes.truncate(length);
            Ok(bytes)
        };
        thread::Builder::new()
            .spawn(move || asked.iter().try_for_each(|size| answer.send(read(size))))?;
        Ok(Self { requests, answers })
    }
}

impl Read for Stdin {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let reader = match &mut self.reader {
            Some(reader) => reader,
            none => none.insert(Reader::start()?),
        };
        reader.requests.send(buffer.len()).map_err(io::Error::other)?;
        while !self.flag.load(Ordering::SeqCst) {
            match reader.answers.recv_timeout(POLL) {
                Err(mpsc::RecvTimeoutError::Timeout) => {}
                answer => return answer.map_err(io::Error::other)??.as_slice().read(buffer),
            }
        }
        Err(io::Error::other("interrupted"))
    }
}
