//! Keyword files in, records out.
//!
//! Bytes are decoded once ([`decode`]), so the reader of each format sees UTF-8 with LF line ends.
//! Readers hand their keys to a [`Collector`], which applies the rules that all formats share.
//! Nothing here knows about tables, or about the types of keys and values.

mod collector;
mod decode;
mod document;
mod format;
mod gperf;
#[cfg(feature = "json")]
mod json;
mod options;
mod plain;
mod source;
#[cfg(feature = "csv")]
mod spreadsheet;

#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::fs::{File, Metadata};
use std::io::{self, Read};
use std::path::Path;

use crate::error::{Diagnostic, Error};
use crate::limits;
use collector::Collector;
use decode::Decoded;

pub(crate) use document::{Document, Json, Record, Value};
pub use format::Format;
pub(crate) use options::Options;
pub(crate) use source::Source;

/// Reads the keyword file at `path`.
///
/// `Err` means that nothing could be read. Errors in single entries are in [`Document::errors`].
pub(crate) fn file(path: impl AsRef<Path>, options: &Options) -> Result<Document, Error> {
    let path: &Path = path.as_ref();
    let file: File = File::open(path).map_err(|error| unreadable(path, &error))?;
    let metadata: Metadata = file.metadata().map_err(|error| unreadable(path, &error))?;
    if metadata.len() > limits::FILE_BYTES {
        return Err(too_large(path, &metadata.len().to_string()));
    }
    stream(path, file, options)
}

/// Reads `input` as [`file()`] would read a file called `name`.
pub(crate) fn stream(
    name: impl AsRef<Path>,
    input: impl Read,
    options: &Options,
) -> Result<Document, Error> {
    let path: &Path = name.as_ref();
    let format: Option<Format> = options.format.or_else(|| Format::from_extension(path));
    options.check(path, format)?;
    let mut bytes: Vec<u8> = Vec::new();
    input
        .take(limits::FILE_BYTES + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() as u64 > limits::FILE_BYTES {
        return Err(too_large(path, &format!("at least {}", bytes.len())));
    }
    let decoded: Decoded = decode::decode(path, bytes, options.encoding.as_deref())?;
    document(path, decoded, format, options)
}

/// The message for something that this build of the crate leaves out.
#[cfg(not(all(
    feature = "csv",
    feature = "json",
    feature = "encodings",
    feature = "expressions"
)))]
pub(crate) fn missing_feature(what: &str, feature: &str) -> String {
    format!(
        "{what} needs the `{feature}` feature of fks-build; \
         add `features = [\"{feature}\"]` to that dependency in Cargo.toml"
    )
}

fn document(
    path: &Path,
    decoded: Decoded,
    format: Option<Format>,
    options: &Options,
) -> Result<Document, Error> {
    // gperf works on bytes, so its files need not be text in any encoding.
    let takes_bytes: bool = format == Some(Format::Gperf) && decoded.is_assumed;
    let source: Source = Source::new(path, decoded.bytes);
    if may_exceed_key_limit(source.bytes(), format) {
        let mut counter: Collector<'_> = Collector::counting(&source);
        read_format(&mut counter, format, options);
        counter.check_count()?;
    }
    let mut collector: Collector<'_> = Collector::new(&source);
    if let Some(warning) = decoded.warning {
        collector.file_warning(warning);
    }
    if !takes_bytes {
        collector.refuse_undecodable_lines(&decode::undecodable(decoded.encoding));
    }
    read_format(&mut collector, format, options);
    Ok(collector.finish().into_document(source))
}

fn read_format(collector: &mut Collector<'_>, format: Option<Format>, options: &Options) {
    let bytes: &[u8] = collector.source().bytes();
    let text = || -> Cow<'_, str> { String::from_utf8_lossy(bytes) };
    match format {
        None => plain::read(&text(), plain::Mode::Unambiguous, collector),
        Some(Format::Lines) => plain::read(&text(), plain::Mode::Lines, collector),
        Some(Format::Words) => plain::read(&text(), plain::Mode::Words, collector),
        Some(Format::Gperf) => gperf::read(bytes, options, collector),
        #[cfg(feature = "csv")]
        Some(Format::Csv) => spreadsheet::read(&text(), b",;\t", options, collector),
        #[cfg(feature = "csv")]
        Some(Format::Tsv) => {
            // Only a header can show that the name of the file is wrong about its delimiter.
            let delimiters: &[u8] = if options.no_header { b"\t" } else { b"\t,;" };
            spreadsheet::read(&text(), delimiters, options, collector);
        }
        #[cfg(not(feature = "csv"))]
        Some(Format::Csv | Format::Tsv) => {
            collector.file_error(missing_feature("reading CSV or TSV", "csv"));
        }
        #[cfg(feature = "json")]
        Some(Format::Json) => json::read(&text(), collector),
        #[cfg(not(feature = "json"))]
        Some(Format::Json) => collector.file_error(missing_feature("reading JSON", "json")),
    }
}

/// Whether to count the keys before storing any, so that a refusal needs no memory for them.
fn may_exceed_key_limit(bytes: &[u8], format: Option<Format>) -> bool {
    // Every key but the last takes a byte and a separator.
    if bytes.len() < 2 * limits::KEYS {
        return false;
    }
    let separator: u8 = match format {
        Some(Format::Words) => return true,
        Some(Format::Json) => b',',
        _ => b'\n',
    };
    source::count(bytes, separator) >= limits::KEYS
}

fn unreadable(path: &Path, error: &io::Error) -> Error {
    Diagnostic::in_file(path, format!("cannot read the file: {error}")).into()
}

fn too_large(path: &Path, size: &str) -> Error {
    let limit: u64 = limits::FILE_BYTES;
    let message: String =
        format!("the file is {size} bytes long, and the limit is {limit} (1 GiB)");
    Diagnostic::in_file(path, message).into()
}
