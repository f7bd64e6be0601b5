//! Replaces a regular file's contents, so that a failure does not leave half a result in it.
//!
//! The contents go to a temporary file in the same folder, the *draft*, which is then renamed over
//! the target. Where that would lose the file's owner, permissions, attributes or hard links, or no
//! draft can be created, the file is rewritten in place.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::Path;

use tempfile::NamedTempFile;

use super::signals::HeldSignals;

/// A signal is noticed after at most this many bytes, a few milliseconds of writing.
const BLOCK_BYTES: usize = 1 << 22;

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn replace(path: &Path, pieces: &[String]) -> io::Result<()> {
    // This is dropped last, so a signal takes effect only once the draft has deleted itself.
    let signals = HeldSignals::new()?;
    let len = pieces.iter().map(|piece| piece.len() as u64).sum();
    let exists = fs::metadata(path).is_ok();
    let draft = match if exists { successor(path) } else { draft(path, &mut File::options()) } {
        Err(_) if exists => return rewrite(path, pieces, len, &signals),
        draft => draft?,
    };
    write_range(draft.as_file(), pieces, 0..len, Some(&signals))?;
    match draft.persist(path).map_err(|failure| failure.error) {
        // A file that is mounted by itself, as in a container, cannot be renamed over.
        Err(_) if exists => rewrite(path, pieces, len, &signals),
        renamed => renamed.map(drop),
    }
}

/// An empty file beside `path`, which deletes itself when dropped.
fn draft(path: &Path, options: &mut fs::OpenOptions) -> io::Result<NamedTempFile> {
    let create = |draft: &Path| options.write(true).create_new(true).open(draft);
    tempfile::Builder::new().prefix(".exact-ntt-").make_in(folder_of(path), create)
}

/// A draft with the owner, the permissions and the extended attributes of the file at `path`. Linux
/// keeps the access control list (ACL) among those attributes.
#[cfg(target_os = "linux")]
fn successor(path: &Path) -> io::Result<NamedTempFile> {
    use std::os::unix::fs::{MetadataExt, OpenOptionsExt, fchown};

    let old = fs::metadata(path)?;
    if old.nlink() > 1 {
        return Err(ErrorKind::TooManyLinks.into());
    }
    // Nobody else may open the draft before it has the old file's rights.
    let draft = draft(path, File::options().mode(0o600))?;
    fchown(draft.as_file(), Some(old.uid()), Some(old.gid()))?;
    let names = |path| match xattr::list(path) {
        Err(error) if error.kind() == ErrorKind::Unsupported => Ok(Vec::new()),
        names => names.map(Vec::from_iter),
    };
    // The draft may have attributes of its own, such as the folder's default ACL.
    for name in [names(path)?, names(draft.path())?].concat() {
        match xattr::get(path, &name)? {
            value if value == xattr::get(draft.path(), &name)? => {}
            Some(value) => xattr::set(draft.path(), &name, &value)?,
            None => xattr::remove(draft.path(), &name)?,
        }
    }
    draft.as_file().set_permissions(old.permissions())?;
    Ok(draft)
}

/// Other systems keep a file's ACL where it cannot be copied from here.
#[cfg(not(target_os = "linux"))]
fn successor(_: &Path) -> io::Result<NamedTempFile> {
    Err(ErrorKind::Unsupported.into())
}

/// Overwrites the file in place. The part beyond the old end is written first, so a full disk or a
/// signal can be undone by truncating. The rest needs no new space, and is not interrupted.
fn rewrite(path: &Path, pieces: &[String], len: u64, signals: &HeldSignals) -> io::Result<()> {
    let file = File::options().write(true).open(path)?;
    let old_len = file.metadata()?.len();
    if let Err(error) = write_range(&file, pieces, old_len.min(len)..len, Some(signals)) {
        return file.set_len(old_len).and(Err(error));
    }
    write_range(&file, pieces, 0..old_len.min(len), None)?;
    file.set_len(len)
}

/// Writes a range of the joined pieces to the same range of the file, unless a signal comes.
fn write_range(
    mut file: &File,
    pieces: &[String],
    range: Range<u64>,
    signals: Option<&HeldSignals>,
) -> io::Result<()> {
    file.seek(SeekFrom::Start(range.start))?;
    let mut start = 0;
    for block in pieces.iter().flat_map(|piece| piece.as_bytes().chunks(BLOCK_BYTES)) {
        let within = |place: u64| place.saturating_sub(start).min(block.len() as u64) as usize;
        file.write_all(&block[within(range.start)..within(range.end)])?;
        if signals.is_some_and(HeldSignals::has_arrived) {
            return Err(ErrorKind::Interrupted.into());
        }
        start += block.len() as u64;
    }
    Ok(())
}
