//! Where a result goes: a stream that is written through, or a file that is replaced in one step.

mod file;
mod signals;

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf, is_separator};

use anyhow::{Context, Result};

use crate::report::Report;

/// Linux's limit on the symbolic links followed in one path.
const MAX_LINKS: usize = 40;

pub struct Output {
    /// For messages.
    name: String,
    sink: Sink,
}

enum Sink {
    Stdout,
    /// A device, or a descriptor that the shell opened.
    Stream(File),
    /// A named pipe. It is opened last, since that waits for a reader.
    #[cfg(unix)]
    Pipe(PathBuf),
    /// A regular file, which need not exist yet. The path is no link.
    File(PathBuf),
}

impl Output {
    /// Fails now, rather than after the work, if the file cannot be written.
    pub fn new(path: Option<&Path>) -> Result<Self> {
        let Some(path) = path.filter(|&path| path != Path::new("-")) else {
            return Ok(Self { name: "standard output".into(), sink: Sink::Stdout });
        };
        let name = path.display().to_string();
        let sink = Sink::at(path).with_context(|| format!("cannot write to {name}"))?;
        Ok(Self { name, sink })
    }

    pub fn write(self, report: &Report) -> Result<()> {
        let pieces = report.pieces();
        let written = match self.sink {
            Sink::Stdout => write_all(pieces, io::stdout().lock()),
            Sink::Stream(stream) => write_all(pieces, stream),
            #[cfg(unix)]
            Sink::Pipe(path) => {
                File::options().write(true).open(path).and_then(|pipe| write_all(pieces, pipe))
            }
            Sink::File(path) => file::replace(&path, pieces),
        };
        match written {
            // The reader of the pipe has stopped early, as `head` does. That is no error.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            written => written.with_context(|| format!("cannot write to {}", self.name)),
        }
    }
}

impl Sink {
    fn at(path: &Path) -> io::Result<Self> {
        // Links are followed by hand, since the last may dangle or name a descriptor.
        let mut target = path.to_owned();
        for _ in 0..MAX_LINKS {
            #[cfg(unix)]
            if let Some(descriptor) = own_descriptor(&target) {
                let mut stream = crate::process::inherited_file(descriptor)?;
                // An empty write detects a descriptor that is open only for reading.
                return stream.write(&[]).map(|_| Self::Stream(stream));
            }
            let Ok(link) = fs::read_link(&target) else { break };
            target = file::folder_of(&target).join(link);
        }
        let last_part = target.to_string_lossy().rsplit(is_separator).next().map(str::to_owned);
        if matches!(last_part.as_deref(), Some("" | "." | "..")) {
            return Err(io::Error::other("that names a directory, not a file"));
        }
        match fs::metadata(path) {
            Ok(found) if found.is_dir() => return Err(ErrorKind::IsADirectory.into()),
            #[cfg(unix)]
            Ok(found) if std::os::unix::fs::FileTypeExt::is_fifo(&found.file_type()) => {
                return Ok(Self::Pipe(path.into()));
            }
            Ok(found) => {
                // This also refuses a read-only file, which a rename would replace regardless.
                let opened = File::options().write(true).open(path)?;
                if !found.is_file() {
                    return Ok(Self::Stream(opened));
                }
            }
            // Test that the folder is writable, with an unnamed file that cannot be left behind.
            Err(error) if error.kind() == ErrorKind::NotFound => {
                tempfile::tempfile_in(file::folder_of(&target)).map_err(|error| error.kind())?;
            }
            Err(error) => return Err(error),
        }
        Ok(Self::File(target))
    }
}

/// The N of a path such as `/dev/fd/N`, to which `/dev/stdout` is a link.
#[cfg(unix)]
fn own_descriptor(path: &Path) -> Option<u16> {
    let descriptor = path.file_name()?.to_str()?.parse().ok()?;
    let folder = file::folder_of(path).canonicalize().ok()?;
    (folder == Path::new("/dev/fd").canonicalize().ok()?).then_some(descriptor)
}

fn write_all(pieces: &[String], mut sink: impl Write) -> io::Result<()> {
    pieces.iter().try_for_each(|piece| sink.write_all(piece.as_bytes()))?;
    sink.flush()
}
