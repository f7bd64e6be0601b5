//! The data file, docs/performance.csv, from which `scripts/race --page` makes the page.
//!
//! Each line starts with a CPU, a back end and a job. Recording a job replaces the lines that
//! start as its own do, and no others.

use std::process::Command;
use std::{fs, io};

use crate::{Duel, Timer, in_checkout};

const PATH: &str = "docs/performance.csv";
const HEADER: &str =
    "cpu,backend,job,kind,title,against,unit,size,seconds,their_seconds,speedup,text";

/// What was measured, beside the CPU.
pub struct Setting {
    /// The back end in use.
    pub backend: String,
    /// The one that the CPU would take if none were forced.
    pub best_backend: String,
    /// The compiler and the peers, with their versions.
    pub versions: String,
    /// Whether the peers were built for a CPU without AVX-512, on one that has it.
    pub peers_without_avx512: bool,
}

/// The outcome of a race at one size.
#[derive(Clone, Copy)]
pub enum Outcome {
    Duel(Duel),
    /// The seconds that an operation without a peer takes.
    Time(f64),
    /// The size was left out, as too slow.
    Skipped,
}

/// What a line without figures holds.
#[derive(Clone, Copy)]
pub enum Remark {
    /// A paragraph on the method.
    Note,
    /// The headings of a job's own table.
    Columns,
    /// A row of that table.
    Row,
    /// A circumstance of the measurement, which the title names.
    Setting,
}

/// One job's lines, from their fourth column on.
#[derive(Default)]
pub struct Figures(Vec<String>);

impl Figures {
    pub fn outcome(&mut self, [title, against, unit]: [&str; 3], size: usize, outcome: Outcome) {
        let (kind, figures) = match outcome {
            Outcome::Duel(Duel { ours, theirs, speedup }) => {
                ("duel", format!("{ours:.3e},{theirs:.3e},{speedup:.3}"))
            }
            Outcome::Time(time) => ("time", format!("{time:.3e},,")),
            Outcome::Skipped => ("skipped", ",,".into()),
        };
        self.0.push(format!("{},{size},{figures},", fields(&[kind, title, against, unit])));
    }

    pub fn remark(&mut self, kind: Remark, title: &str, text: &str) {
        let kind = match kind {
            Remark::Note => "note",
            Remark::Columns => "columns",
            Remark::Row => "row",
            Remark::Setting => "setting",
        };
        self.0.push(fields(&[kind, title, "", "", "", "", "", "", text]));
    }

    /// Notes how the figures were taken.
    pub fn describe(&mut self, setting: &Setting, timer: Timer) {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let is_virtual = cpu_info("flags").contains("hypervisor");
        let host = if is_virtual { " of a virtual machine" } else { "" };
        self.remark(Remark::Setting, "machine", &format!("{cores} cores{host}"));
        self.remark(Remark::Setting, "best backend", &setting.best_backend);
        self.remark(Remark::Setting, "versions", &setting.versions);
        let peers = if setting.peers_without_avx512 { "without AVX-512" } else { "native" };
        self.remark(Remark::Setting, "peers", peers);
        self.remark(Remark::Setting, "timing", &timer.to_string());
        self.remark(Remark::Setting, "commit", &commit());
    }

    /// Makes these the figures of `job` on this CPU and back end.
    pub fn store(&self, setting: &Setting, job: &str) -> io::Result<()> {
        let cpu = cpu();
        let path = in_checkout(PATH);
        let old = match fs::read_to_string(&path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => String::new(),
            text => text?,
        };
        let partial = path.with_extension("partial");
        fs::write(&partial, self.merged(&old, [&cpu, &setting.backend, job]))?;
        fs::rename(partial, path)
    }

    /// The file `old`, with these lines in place of those that have the same key.
    fn merged(&self, old: &str, key: [&str; 3]) -> String {
        let key = fields(&key) + ",";
        let kept = old.lines().skip(1).filter(|line| !line.starts_with(&key)).map(String::from);
        let new = self.0.iter().map(|line| format!("{key}{line}"));
        [HEADER.into()].into_iter().chain(kept).chain(new).map(|line| line + "\n").collect()
    }
}

/// Fields of CSV, on one line.
fn fields(fields: &[&str]) -> String {
    let quoted = |field: &&str| match field.replace('\n', " ") {
        field if field.contains([',', '"']) => format!("\"{}\"", field.replace('"', "\"\"")),
        field => field,
    };
    fields.iter().map(quoted).collect::<Vec<_>>().join(",")
}

/// The checkout's commit, and whether the source has changed since.
fn commit() -> String {
    let git = |arguments: &[&str]| {
        let output = Command::new("git").arg("-C").arg(in_checkout("")).args(arguments).output();
        let output = output.ok().filter(|output| output.status.success())?;
        Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    };
    match (git(&["rev-parse", "--short=7", "HEAD"]), git(&["status", "--porcelain", "src"])) {
        (Some(commit), Some(changes)) if changes.is_empty() => commit,
        (Some(commit), _) => format!("{commit} with changes"),
        (None, _) => "unknown".into(),
    }
}

/// The compiler on the path, such as "rustc 1.95.0".
pub fn rustc() -> String {
    let output = Command::new("rustc").arg("--version").output().expect("rustc runs").stdout;
    String::from_utf8_lossy(&output).split(" (").next().unwrap_or_default().into()
}

/// The CPU's name, as figures are filed under it.
pub fn cpu() -> String {
    let [name, family, model] = ["model name", "cpu family", "model"].map(cpu_info);
    format!("{name} (family {family} model {model})")
}

fn cpu_info(name: &str) -> String {
    let info = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let mut fields = info.lines().filter_map(|line| line.split_once(':'));
    fields.find(|field| field.0.trim() == name).map_or("unknown", |field| field.1.trim()).into()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn timed(seconds: f64) -> Figures {
        let mut figures = Figures::default();
        figures.outcome(["\"a\", b", "", "Limbs"], 7, Outcome::Time(seconds));
        figures
    }

    #[test]
    fn recording_replaces_only_the_same_job_on_the_same_cpu_and_back_end() {
        let keys = [
            ["x", "avx2", "mul"],
            ["x", "avx2", "mul2"],
            ["x", "neon", "mul"],
            ["y", "avx2", "mul"],
        ];
        let file = keys.iter().fold(String::new(), |file, &key| timed(1.0).merged(&file, key));
        let line = |key, time| format!("{key},time,\"\"\"a\"\", b\",,Limbs,7,{time},,,");
        let expected = [
            HEADER.into(),
            line("x,avx2,mul2", "1.000e0"),
            line("x,neon,mul", "1.000e0"),
            line("y,avx2,mul", "1.000e0"),
            line("x,avx2,mul", "2.000e0"),
        ];
        assert_eq!(timed(2.0).merged(&file, keys[0]).lines().collect::<Vec<_>>(), expected);
    }
}
