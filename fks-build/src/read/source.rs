//! The decoded text of a file, kept so that any later stage can quote a line.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use crate::error::{Diagnostic, Fault};

/// A [`LineIndex`] holds one number for each block of this many bytes.
const BLOCK_BYTES: usize = 64;

/// The most bytes that are searched for a line to quote, which is more than a diagnostic shows.
const QUOTED_BYTES: usize = 1024;

/// A file's name and text.
#[derive(Debug)]
pub(crate) struct Source {
    path: PathBuf,
    bytes: Vec<u8>,
    /// Made for the first diagnostic, so a clean file never pays for it.
    index: OnceLock<LineIndex>,
}

impl Source {
    pub(crate) fn path(&self) -> &Path {
        &self.path
    }

    /// A diagnostic with the path, the line's number and its text.
    pub(crate) fn diagnostic(&self, line: u32, message: impl Into<Fault>) -> Diagnostic {
        let index = self.index.get_or_init(|| LineIndex::new(&self.bytes));
        let text = index.start_of_line(&self.bytes, line).unwrap_or_default();
        Diagnostic::at_line(&self.path, line, text, message)
    }

    /// Takes `bytes` whose lines end in LF.
    pub(super) fn new(path: &Path, bytes: Vec<u8>) -> Self {
        Self {
            path: path.to_owned(),
            bytes,
            index: OnceLock::new(),
        }
    }

    pub(crate) fn bytes(&self) -> &[u8] {
        &self.bytes
    }
}

/// Finds the line of an offset, or the text of a line, without reading the text from its start.
/// Its methods take the bytes that it was made from.
#[derive(Debug)]
pub(super) struct LineIndex {
    /// The line on which each block starts.
    first_lines: Vec<u32>,
}

impl LineIndex {
    pub(super) fn new(bytes: &[u8]) -> Self {
        let mut first_lines = vec![1];
        let mut line = 1;
        for block in bytes.chunks_exact(BLOCK_BYTES) {
            line += count(block, b'\n') as u32;
            first_lines.push(line);
        }
        Self { first_lines }
    }

    #[cfg(any(feature = "json", feature = "toml"))]
    pub(super) fn line_at(&self, bytes: &[u8], offset: usize) -> u32 {
        let offset = offset.min(bytes.len());
        let block = offset / BLOCK_BYTES;
        self.first_lines[block] + count(&bytes[block * BLOCK_BYTES..offset], b'\n') as u32
    }

    fn start_of_line<'a>(&self, bytes: &'a [u8], line: u32) -> Option<&'a [u8]> {
        let block = self.first_lines[1..].partition_point(|&first| first < line);
        let start = block * BLOCK_BYTES;
        let window = &bytes[start..bytes.len().min(start + QUOTED_BYTES)];
        let skipped = line.checked_sub(self.first_lines[block])?;
        window.split(|&byte| byte == b'\n').nth(skipped as usize)
    }
}

/// The lines of `bytes` with their numbers.
pub(super) fn lines(bytes: &[u8]) -> impl Iterator<Item = (u32, &[u8])> + Clone {
    (1..).zip(bytes.split(|&byte| byte == b'\n'))
}

/// How often `wanted` occurs. A plain loop, because build scripts are not optimised.
pub(crate) fn count(bytes: &[u8], wanted: u8) -> usize {
    let mut found = 0;
    let mut position = 0;
    let end = bytes.len();
    while position < end {
        found += (bytes[position] == wanted) as usize;
        position += 1;
    }
    found
}
