//! Records in, entries out: the one stage that takes keys and values from columns, whatever the
//! format. Nothing here knows their Rust types.

pub(crate) mod advice;
mod column;
mod condition;
pub(crate) mod hex;
mod mixture;
mod plan;
pub(crate) mod range;
mod selector;

#[cfg(test)]
mod tests;

use crate::error::{Diagnostic, Error, Fault};
use crate::limits;
use crate::read::{self, Format, Input, Log, Options, Reader, Value};
use selector::Selector;

/// A key as the file writes it, and its value if the table is a map.
pub(crate) struct Entry<'a> {
    pub(crate) line: u32,
    /// The line of the row `<…, Last>`, if the key is a range of two rows.
    pub(crate) last_line: Option<u32>,
    /// One field, or those of a tuple.
    pub(crate) key: &'a [KeyField<'a>],
    /// Every entry of a file has one, or none has.
    pub(crate) value: Option<Value>,
}

/// What one column gives to a key.
#[derive(Clone, Copy)]
pub(crate) struct KeyField<'a> {
    /// UTF-8, unless it comes from gperf input or a `b"..."` key.
    pub(crate) text: &'a [u8],
    pub(crate) notation: Notation,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Notation {
    Text,
    /// The column is named by `--hex`.
    Hex,
}

/// Where the entries go, in the file's order.
pub(crate) trait Target {
    /// `Err` says why the key is outside its type.
    fn add(&mut self, entry: Entry<'_>, log: &mut Log) -> Result<(), Fault>;

    /// Fails as [`add`](Self::add) would. It is asked about a record whose value is wrong, which
    /// does not matter if its key is to be skipped.
    fn check_key(&self, _key: &[KeyField<'_>]) -> Result<(), Fault> {
        Ok(())
    }

    /// Called before any entry if the file has gperf's `%ignore-case`.
    fn ignore_ascii_case(&mut self) {}

    /// Whether a record may lack a value's column, which is then `null`.
    fn takes_missing_values(&self) -> bool {
        false
    }

    /// Whether a key that is repeated still takes only one place in the table.
    fn merges_duplicates(&self) -> bool {
        false
    }
}

/// Sends the entries of `input` to `target`.
///
/// `Err` means that none could be read. Errors in single entries are in the log.
pub(crate) fn entries(
    input: &Input,
    options: &Options,
    target: &mut dyn Target,
) -> Result<Log, Error> {
    let reader = input.reader(options)?;
    let keeps_every_key = !target.merges_duplicates() && !options.skip_bad_keys;
    if keeps_every_key && may_exceed_key_limit(input.source.bytes(), reader) {
        let mut counter = Counter(0);
        run(input, reader, options, &mut counter);
        if counter.0 > limits::KEYS {
            let (keys, limit) = (counter.0, limits::KEYS);
            let message = format!("the file has {keys} keys, and the limit is {limit}");
            return Err(Diagnostic::in_file(input.source.path(), message).into());
        }
    }
    Ok(run(input, reader, options, target))
}

fn run(input: &Input, reader: Reader, options: &Options, target: &mut dyn Target) -> Log {
    let advice = match reader {
        Reader::Text => advice::for_text(&input.text(reader, options), options),
        Reader::Delimited | Reader::Pattern | Reader::Of(_) => None,
    };
    let mut selector = Selector::new(options, advice, target);
    let mut log = input.read(reader, options, &mut selector);
    selector.finish(&mut log);
    // Rows are refused until the user has said whether they have a header.
    if reader.has_rows()
        && log.has_errors()
        && let Some(guess) = advice::for_sheet(&input.text(reader, options), reader, options)
    {
        log.advise(&format!("; the likeliest reading adds {}", guess.advice()));
    }
    log
}

/// Counts the keys before any is stored, so that refusing too many needs no memory for them.
struct Counter(usize);

impl Target for Counter {
    fn add(&mut self, _: Entry<'_>, _: &mut Log) -> Result<(), Fault> {
        self.0 += 1;
        Ok(())
    }
}

fn may_exceed_key_limit(bytes: &[u8], reader: Reader) -> bool {
    // Every key but the last takes a byte and a separator.
    if bytes.len() < 2 * limits::KEYS {
        return false;
    }
    match reader {
        Reader::Of(Format::Words) => true,
        Reader::Of(Format::Json) => read::count(bytes, b',') >= limits::KEYS,
        _ => read::count(bytes, b'\n') >= limits::KEYS,
    }
}
