//! Runs the tool in a folder of its own.

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use rug::Integer;
use tempfile::TempDir;

pub const TOOL: &str = env!("CARGO_BIN_EXE_exact-ntt");

pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A program that runs here, with arguments that are parted by spaces.
    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.args(arguments.split_whitespace()).current_dir(&self.0).stdin(Stdio::null());
        command
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        Outcome::of(&mut self.command(TOOL, arguments))
    }

    /// Runs a line of `sh`, in which `"$0"` is the tool.
    pub fn shell(&self, line: &str) -> Outcome {
        Outcome::of(self.command("sh", "-c").args([line, TOOL]))
    }
}

pub fn run(arguments: &str) -> Outcome {
    Folder::new().run(arguments)
}

/// Runs the tool with this text as its standard input.
pub fn feed(text: impl AsRef<[u8]>, arguments: &str) -> Outcome {
    let folder = Folder::new().with("stdin", text);
    let stdin = fs::File::open(folder.path("stdin")).unwrap();
    Outcome::of(folder.command(TOOL, arguments).stdin(stdin))
}

#[derive(Debug)]
pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    /// Success, with these lines and no note.
    #[track_caller]
    pub fn prints(&self, lines: &str) {
        self.prints_noting(lines, "");
        assert_eq!(self.stderr, "");
    }

    /// Success, with these lines and a note that holds `note`.
    #[track_caller]
    pub fn prints_noting(&self, lines: &str, note: &str) {
        assert_eq!(self.status, Some(0), "{self:?}");
        assert_eq!(self.stdout, format!("{lines}\n"), "{}", self.stderr);
        assert!(self.stderr.contains(note), "no {note:?} in {self:?}");
    }

    /// Status 1, no result, and a message that holds `cause`.
    #[track_caller]
    pub fn fails(&self, cause: &str) {
        self.exits(1, cause);
    }

    #[track_caller]
    pub fn exits(&self, status: i32, cause: &str) {
        assert_eq!((self.status, &*self.stdout), (Some(status), ""), "{self:?}");
        assert!(self.stderr.contains(cause), "no {cause:?} in {self:?}");
    }
}

/// Seeded integers of either sign and up to `bits` bits.
pub fn random_integers(seed: u64, count: usize, bits: u32) -> Vec<Integer> {
    let mut rng = StdRng::seed_from_u64(seed);
    let mut integer = || {
        let limbs: Vec<u64> = (0..bits.div_ceil(64)).map(|_| rng.random()).collect();
        let magnitude = Integer::from_digits(&limbs, rug::integer::Order::Lsf).keep_bits(bits);
        if rng.random() { -magnitude } else { magnitude }
    };
    (0..count).map(|_| integer()).collect()
}

/// A list as the tool prints it.
pub fn spaced(values: &[impl ToString]) -> String {
    values.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

/// The text in each encoding, with each kind of line end.
pub fn encodings(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let texts = ["\n", "\r\n", "\r", "\u{2028}"].map(|end| text.replace('\n', end));
    let texts = texts.into_iter().flat_map(|text| [format!("\u{feff}{text}"), text]);
    let encode = |text: String| {
        [utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes), text.into_bytes()]
    };
    texts.flat_map(encode).collect()
}
