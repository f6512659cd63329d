//! Files in, records out.
//!
//! Bytes are decoded once ([`decode`]), so the reader of each format sees UTF-8 with LF line ends.
//! Every reader hands [`Record`]s to a [`Sink`], one at a time. Nothing here takes keys or values
//! from columns, or knows their types.

pub(crate) mod column;
pub(crate) mod comments;
mod decode;
pub(crate) mod flags;
mod format;
mod gperf;
mod log;
pub(crate) mod lookalikes;
mod misnamed;
pub(crate) mod options;
#[cfg(feature = "pattern")]
mod pattern;
pub(crate) mod plain;
mod record;
pub(crate) mod sheet;
mod source;
pub(crate) mod tree;

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::rc::Rc;

use crate::error::{Diagnostic, Error};
use crate::limits;
use comments::Quotes;

pub use format::Format;
pub(crate) use log::{Log, Remarks};
pub(crate) use options::{Options, Reader};
pub(crate) use record::{Fields, Member, Node, Record, Schema, Sink, Value};
pub(crate) use source::{Source, count};

/// A decoded file, ready to be read any number of times.
#[derive(Debug)]
pub(crate) struct Input {
    pub(crate) source: Rc<Source>,
    pub(crate) encoding: &'static str,
    /// Whether neither the file nor the user named the encoding.
    is_encoding_assumed: bool,
    encoding_warning: Option<String>,
}

impl Input {
    pub(crate) fn from_file(path: &Path, options: &Options) -> Result<Self, Error> {
        let file = File::open(path).map_err(|error| unreadable(path, &error))?;
        let metadata = file.metadata().map_err(|error| unreadable(path, &error))?;
        if metadata.len() > limits::FILE_BYTES {
            return Err(too_large(path, &metadata.len().to_string()));
        }
        Self::from_stream(path, file, options)
    }

    /// Takes `stream` as a file called `path`.
    pub(crate) fn from_stream(
        path: &Path,
        stream: impl Read,
        options: &Options,
    ) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        (stream.take(limits::FILE_BYTES + 1))
            .read_to_end(&mut bytes)
            .map_err(|error| unreadable(path, &error))?;
        if bytes.len() as u64 > limits::FILE_BYTES {
            return Err(too_large(path, &format!("at least {}", bytes.len())));
        }
        bytes.shrink_to_fit();
        decode::decode(path, bytes, options.encoding.as_deref())
    }

    /// The reader that the options, the file's name and its text call for.
    pub(crate) fn reader(&self, options: &Options) -> Result<Reader, Error> {
        let named = match Format::from_extension(self.source.path()) {
            Some(format @ (Format::Toml | Format::Yaml))
                if options.format.is_none() && misnamed::is_plain_text(self, format, options) =>
            {
                None
            }
            named => named,
        };
        options.reader(self.source.path(), named)
    }

    /// The file's text without the comments that `--comment` marks.
    pub(crate) fn text(&self, reader: Reader, options: &Options) -> Cow<'_, str> {
        let text = String::from_utf8_lossy(self.source.bytes());
        let quotes = match reader {
            Reader::Of(Format::Csv | Format::Tsv) => Quotes::Csv,
            Reader::Delimited => Quotes::Doubled,
            Reader::Text | Reader::Pattern | Reader::Of(_) => Quotes::Backslash,
        };
        match &options.comment {
            Some(marker) => comments::remove(&text, marker, quotes).into(),
            None => text,
        }
    }

    /// Sends the file's records to `sink`, and returns what was wrong with them.
    pub(crate) fn read(&self, reader: Reader, options: &Options, sink: &mut dyn Sink) -> Log {
        let mut log = Log::new(Rc::clone(&self.source));
        if let Some(warning) = &self.encoding_warning {
            log.file_warning(warning.as_str());
        }
        if let (Reader::Text, Some(named)) = (reader, Format::from_extension(self.source.path())) {
            log.file_warning(misnamed::warning(named));
        }
        // gperf works on bytes, so its files need not be text in any encoding.
        if reader != Reader::Of(Format::Gperf) || !self.is_encoding_assumed {
            log.refuse_undecodable_lines(self.source.bytes(), &decode::undecodable(self.encoding));
        }
        self.run_reader(reader, options, sink, &mut log);
        log
    }

    fn run_reader(&self, reader: Reader, options: &Options, sink: &mut dyn Sink, log: &mut Log) {
        let text = || self.text(reader, options);
        match reader {
            Reader::Text | Reader::Of(Format::Lines | Format::Words) => {
                plain::read(&text(), reader, sink, log);
            }
            Reader::Of(Format::Gperf) => gperf::read(self.source.bytes(), options, sink, log),
            Reader::Delimited | Reader::Of(Format::Csv | Format::Tsv) => {
                sheet::read(&text(), reader, options, sink, log);
            }
            Reader::Of(format @ (Format::Json | Format::Toml | Format::Yaml | Format::Stanzas)) => {
                tree::read(&text(), format, options, sink, log);
            }
            #[cfg(feature = "pattern")]
            Reader::Pattern => pattern::read(&text(), options, sink, log),
            #[cfg(not(feature = "pattern"))]
            Reader::Pattern => log.stop(crate::error::missing_feature("a pattern", "pattern")),
        }
    }
}

/// What is wrong, and the line that shows it if one does.
pub(crate) type Problem = (Option<u32>, String);

fn report((line, message): Problem, log: &mut Log) {
    match line {
        Some(line) => log.error(line, message),
        None => log.file_error(message),
    }
}

fn unreadable(path: &Path, error: &io::Error) -> Error {
    Diagnostic::in_file(path, format!("cannot read the file: {error}")).into()
}

fn too_large(path: &Path, size: &str) -> Error {
    let limit = limits::FILE_BYTES;
    let message = format!("the file is {size} bytes long, and the limit is {limit} (1 GiB)");
    Diagnostic::in_file(path, message).into()
}
