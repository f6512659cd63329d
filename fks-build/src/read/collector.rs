//! Takes keys and problems from a reader, and applies the rules that every format shares.

use super::source::{self, Source};
use super::{Document, Record, Value};
use crate::error::{Diagnostic, Error, is_invisible};
use crate::limits;

/// Where a reader puts what it finds.
pub(super) struct Collector<'source> {
    source: &'source Source,
    findings: Findings,
    /// When set, keys are counted and nothing is stored.
    is_counting: bool,
    keys: usize,
    values: usize,
    warnings: usize,
    /// Sorted. What a reader makes of these lines is noise.
    undecodable_lines: Vec<u32>,
}

/// A [`Document`] but for its source, which the collector only borrows.
#[derive(Default)]
pub(super) struct Findings {
    records: Vec<Record>,
    ignore_ascii_case: bool,
    warnings: Vec<Diagnostic>,
    errors: Vec<Diagnostic>,
}

impl<'source> Collector<'source> {
    pub(super) fn new(source: &'source Source) -> Self {
        Self {
            source,
            findings: Findings::default(),
            is_counting: false,
            keys: 0,
            values: 0,
            warnings: 0,
            undecodable_lines: Vec::new(),
        }
    }

    /// A collector for a first pass, which ends in [`check_count`](Self::check_count).
    pub(super) fn counting(source: &'source Source) -> Self {
        Self {
            is_counting: true,
            ..Self::new(source)
        }
    }

    pub(super) fn source(&self) -> &'source Source {
        self.source
    }

    /// Whether values are thrown away, so that a reader need not check them.
    pub(super) fn is_counting(&self) -> bool {
        self.is_counting
    }

    /// Whether there are so many errors that the reader should stop.
    pub(super) fn is_full(&self) -> bool {
        self.findings.errors.len() >= limits::ERRORS
    }

    pub(super) fn add(&mut self, line: u32, key: &[u8], value: Option<Value>) {
        if key.len() > limits::KEY_BYTES {
            let (length, limit): (usize, usize) = (key.len(), limits::KEY_BYTES);
            return self.error(
                line,
                format!("the key is {length} bytes long, and the limit is {limit}"),
            );
        }
        self.keys += 1;
        if !self.is_counting && !self.is_undecodable(line) {
            self.values += value.is_some() as usize;
            self.findings.records.push(Record {
                key: key.to_vec(),
                value,
                line,
            });
        }
    }

    pub(super) fn ignore_ascii_case(&mut self) {
        self.findings.ignore_ascii_case = true;
    }

    pub(super) fn error(&mut self, line: u32, message: impl Into<String>) {
        if !self.is_full() && !self.is_undecodable(line) {
            self.findings
                .errors
                .push(self.source.diagnostic(line, message));
        }
    }

    pub(super) fn file_error(&mut self, message: impl Into<String>) {
        self.findings
            .errors
            .push(Diagnostic::in_file(self.source.path(), message));
    }

    pub(super) fn warning(&mut self, line: u32, message: impl Into<String>) {
        if self.is_undecodable(line) {
            return;
        }
        self.warnings += 1;
        if self.warnings <= limits::WARNINGS {
            self.findings
                .warnings
                .push(self.source.diagnostic(line, message));
        }
    }

    pub(super) fn file_warning(&mut self, message: impl Into<String>) {
        self.findings
            .warnings
            .push(Diagnostic::in_file(self.source.path(), message));
    }

    /// Warns if a key's `characters` are not what they look like.
    pub(super) fn check_visible(&mut self, line: u32, mut characters: impl Iterator<Item = char>) {
        match characters.find(|&character| is_doubtful(character)) {
            None => {}
            Some(accent) if is_accent(accent) && !is_invisible(accent) => self.warning(
                line,
                format!(
                    "the key holds the combining accent U+{:04X}, so it will not match \
                     the same word \
                     with a composed letter; convert the file to NFC unless that is meant",
                    u32::from(accent)
                ),
            ),
            Some('\u{fffd}') => self.warning(
                line,
                "the key holds U+FFFD, which stands for a character lost in an earlier \
                 conversion; type the key again",
            ),
            Some(character) => self.warning(
                line,
                format!(
                    "the key holds the invisible character U+{:04X}; remove it unless it is meant",
                    u32::from(character)
                ),
            ),
        }
    }

    /// Warns if `key` has padding that the format says to keep.
    #[cfg(any(feature = "csv", feature = "json"))]
    pub(super) fn check_padding(&mut self, line: u32, key: &[u8], fix: &str) {
        if (key.starts_with(b" ") || key.ends_with(b" ")) && !key.trim_ascii().is_empty() {
            let key: String = crate::error::excerpt(key);
            self.warning(
                line,
                format!("the key \"{key}\" includes the spaces around it; {fix}"),
            );
        }
    }

    /// Reports each line that is not UTF-8. Call it before the reader runs.
    pub(super) fn refuse_undecodable_lines(&mut self, message: &str) {
        if str::from_utf8(self.source.bytes()).is_ok() {
            return;
        }
        for (line, bytes) in source::lines(self.source.bytes()) {
            if !self.is_full() && str::from_utf8(bytes).is_err() {
                self.error(line, message);
                self.undecodable_lines.push(line);
            }
        }
    }

    /// Fails if there are too many keys.
    pub(super) fn check_count(self) -> Result<(), Error> {
        if self.keys > limits::KEYS {
            let (keys, limit): (usize, usize) = (self.keys, limits::KEYS);
            let message: String = format!("the file has {keys} keys, and the limit is {limit}");
            return Err(Diagnostic::in_file(self.source.path(), message).into());
        }
        Ok(())
    }

    pub(super) fn finish(mut self) -> Findings {
        self.refuse_mixture();
        if self.is_full() {
            self.file_error(format!("reading stopped after {} errors", limits::ERRORS));
        }
        if self.warnings > limits::WARNINGS {
            self.file_warning(format!(
                "and {} more warnings",
                self.warnings - limits::WARNINGS
            ));
        }
        if self.findings.records.is_empty() && self.findings.errors.is_empty() {
            self.file_warning("the file has no keys");
        }
        self.findings
    }

    fn is_undecodable(&self, line: u32) -> bool {
        !self.undecodable_lines.is_empty() && self.undecodable_lines.binary_search(&line).is_ok()
    }

    /// Where only some keys have values, blames the rarer kind, or on a tie the later one.
    fn refuse_mixture(&mut self) {
        let total: usize = self.findings.records.len();
        if self.values == 0 || self.values == total {
            return;
        }
        let is_map: bool =
            2 * self.values + usize::from(self.findings.records[0].value.is_some()) > total;
        let (usual, odd): (Vec<Record>, Vec<Record>) = std::mem::take(&mut self.findings.records)
            .into_iter()
            .partition(|record| record.value.is_some() == is_map);
        let other: u32 = usual.first().map_or(1, |record| record.line);
        let (this_has, other_has): (&str, &str) =
            if is_map { ("no", "one") } else { ("a", "none") };
        for record in odd {
            self.error(
                record.line,
                format!(
                    "this key has {this_has} value, but the key on line {other} has {other_has}; \
                     write `=> value` after every key or after none"
                ),
            );
        }
        self.findings.records = usual;
    }
}

impl Findings {
    pub(super) fn into_document(self, source: Source) -> Document {
        Document {
            source,
            records: self.records,
            ignore_ascii_case: self.ignore_ascii_case,
            warnings: self.warnings,
            errors: self.errors,
        }
    }
}

/// Whether a key with `character` in it is probably not the key that it looks like.
pub(super) fn is_doubtful(character: char) -> bool {
    is_invisible(character) || is_accent(character) || character == '\u{fffd}'
}

/// The marks that decomposition (NFD) splits off Latin, Greek and Cyrillic letters and kana.
fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{3099}' | '\u{309a}')
}
