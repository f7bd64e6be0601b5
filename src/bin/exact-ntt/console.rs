//! Notes and progress, on standard error.

use std::fmt::Display;
use std::io::{IsTerminal, Write, stderr};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// The spinner appears only after this long, so that quick commands show none.
const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

/// Shows the current stage and the time so far, on a terminal only, until it is dropped.
pub struct Console {
    spinner: ProgressBar,
    /// The thread that turns the spinner, which stops when the sender is dropped.
    ticker: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Console {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{spinner} {wide_msg} {elapsed}");
        let spinner = ProgressBar::hidden().with_style(style.expect("the template is valid"));
        let ticker = stderr().is_terminal().then(|| start_ticker(spinner.clone())).flatten();
        Self { spinner, ticker }
    }

    pub fn stage(&self, stage: impl Display) {
        self.spinner.set_message(escaped(&stage.to_string()));
    }

    pub fn note(&self, note: impl Display) {
        self.spinner.suspend(|| tell("note", note));
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.ticker.take() {
            drop(stop);
            drop(thread.join());
        }
        self.spinner.finish_and_clear();
    }
}

/// Starts the thread that draws the spinner. If none can be started, no progress is shown.
fn start_ticker(spinner: ProgressBar) -> Option<(Sender<()>, JoinHandle<()>)> {
    let (stop, stopped) = mpsc::channel();
    let thread = thread::Builder::new().spawn(move || {
        let goes_on = |wait| stopped.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
        if goes_on(PATIENCE) {
            spinner.set_draw_target(ProgressDrawTarget::stderr());
        }
        while goes_on(TICK) {
            // The stage is empty while the user types the input, which must not be drawn over.
            if !spinner.message().is_empty() {
                spinner.tick();
            }
        }
    });
    Some((stop, thread.ok()?))
}

/// Writes `label: message` to standard error, and ignores a failure to do so.
pub fn tell(label: &str, message: impl Display) {
    drop(writeln!(stderr(), "{label}: {}", escaped(&message.to_string())));
}

/// The text with an escape for each character that a terminal would obey or hide. Messages quote
/// files and their names, which could otherwise recolour, reorder or overwrite what is shown.
pub fn escaped(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        match c {
            '"' | '\'' | '\\' => shown.push(c),
            _ => shown.extend(c.escape_debug()),
        }
    }
    shown
}
