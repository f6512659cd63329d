//! Writes the output so that no reader ever sees half of it.

use std::collections::BTreeSet;
use std::fs::{self, File, Metadata};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind::NotFound, Write};
use std::path::{Path, PathBuf};
use std::process;
use std::sync::Mutex;

use crate::error::{Diagnostic, Error};

/// Makes `text` the content of `path`. A file that has it already keeps its time of modification,
/// so that nothing is rebuilt.
pub(crate) fn replace(path: &Path, text: &str) -> Result<(), Error> {
    try_replace(path, text.as_bytes()).map_err(|error| {
        let fix = match error.kind() {
            NotFound => "; create its folder first",
            _ => "",
        };
        Diagnostic::in_file(path, format!("cannot write the file: {error}{fix}")).into()
    })
}

/// Refuses to write a table over its own keyword file.
pub(crate) fn check_distinct(input: &Path, output: &Path) -> Result<(), Error> {
    match (fs::canonicalize(input), fs::canonicalize(output)) {
        (Ok(read), Ok(written)) if read == written && read.is_file() => {
            let message = "the output would replace the keyword file; choose another path";
            Err(Diagnostic::in_file(output, message).into())
        }
        _ => Ok(()),
    }
}

/// Whether this process asks about `output` for the first time.
pub(crate) fn is_first_write(output: &Path) -> bool {
    static WRITTEN: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
    let output = fs::canonicalize(output).unwrap_or_else(|_| output.to_owned());
    WRITTEN.lock().is_ok_and(|mut all| all.insert(output))
}

fn try_replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = match fs::metadata(path) {
        Ok(old) => old,
        // A loop of links is another kind of error, so this ends.
        Err(error) if error.kind() == NotFound => {
            return match fs::read_link(path) {
                Ok(target) => try_replace(&path.with_file_name(target), bytes),
                Err(_) => {
                    remove_leftovers(path);
                    write_and_rename(path, bytes, None)
                }
            };
        }
        Err(error) => return Err(error),
    };
    if !old.is_file() {
        // A device or a pipe is written to, not replaced.
        return fs::write(path, bytes);
    }
    // A symbolic link stays, and its target is replaced.
    let path = fs::canonicalize(path)?;
    remove_leftovers(&path);
    if old.len() == bytes.len() as u64 && fs::read(&path).is_ok_and(|held| held == bytes) {
        return Ok(());
    }
    write_and_rename(&path, bytes, Some(&old))
}

/// The temporary file is in the folder of `path`: a rename is atomic only within one file system.
fn write_and_rename(path: &Path, bytes: &[u8], old: Option<&Metadata>) -> io::Result<()> {
    let random = RandomState::new().hash_one(0);
    let temporary = path.with_file_name(format!(".fks-{}-{random}.tmp", process::id()));
    let mut file = File::create_new(&temporary)?;
    let written = file.write_all(bytes).and_then(|()| match old {
        Some(old) => file.set_permissions(old.permissions()),
        None => Ok(()),
    });
    drop(file);
    let Err(error) = written.and_then(|()| fs::rename(&temporary, path)) else {
        return Ok(());
    };
    match fs::remove_file(&temporary) {
        // Another run took the file for a leftover. Each run does that once, so this ends.
        Err(gone) if gone.kind() == NotFound && error.kind() == NotFound => {
            write_and_rename(path, bytes, old)
        }
        _ => Err(error),
    }
}

/// Removes the temporary files, such as `.fks-4711-0.tmp`, that killed runs left beside `path`.
/// No portable test tells them from those of live runs, so a run that loses its file writes again.
fn remove_leftovers(path: &Path) {
    let temporary_number = |name: &str| {
        let numbers = name.strip_prefix(".fks-")?.strip_suffix(".tmp")?;
        let (process, number) = numbers.split_once('-')?;
        process.parse::<u32>().and(number.parse::<u64>()).ok()
    };
    let files = fs::read_dir(path.with_file_name(".")).into_iter().flatten();
    for file in files.flatten() {
        if temporary_number(&file.file_name().to_string_lossy()).is_some() {
            // A leftover that cannot be removed does no harm to the output.
            drop(fs::remove_file(file.path()));
        }
    }
}
