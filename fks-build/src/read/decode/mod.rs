//! Turns a file's bytes into UTF-8 with LF line ends and no byte-order marks.

#[cfg(feature = "encodings")]
mod legacy;
mod utf16;

use std::path::Path;
use std::rc::Rc;

use super::Input;
use super::options::ENCODING;
use super::source::{self, Source};
use crate::error::{Diagnostic, Error, excerpt};
use utf16::Order;

/// Stands for input that could not be decoded. It is never valid UTF-8, so its line is reported.
const UNDECODABLE: u8 = 0xff;

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Utf8,
    Utf16(Order),
    #[cfg(feature = "encodings")]
    Legacy(&'static encoding_rs::Encoding),
}

/// The text is UTF-8, except on the lines that were not valid in the file's encoding.
pub(super) fn decode(path: &Path, bytes: Vec<u8>, label: Option<&str>) -> Result<Input, Error> {
    let known = choose(&bytes, label).map_err(|message| Diagnostic::in_file(path, message))?;
    let encoding = known.unwrap_or(Encoding::Utf8);
    let (mut bytes, warning) = match encoding {
        Encoding::Utf8 => (bytes, None),
        Encoding::Utf16(order) => utf16::decode(&bytes, order),
        #[cfg(feature = "encodings")]
        Encoding::Legacy(legacy) => (
            legacy::decode(&bytes, legacy),
            legacy::doubt(&bytes, legacy),
        ),
    };
    tidy(&mut bytes);
    let source = Source::new(path, bytes);
    if source.bytes().contains(&0) {
        return Err(not_text(&source));
    }
    Ok(Input {
        source: Rc::new(source),
        encoding: encoding.name(),
        is_encoding_assumed: known.is_none(),
        encoding_warning: warning,
    })
}

/// The message for a line that is not valid in `encoding`.
pub(super) fn undecodable(encoding: &str) -> String {
    format!(
        "this line is not valid {encoding}; save the file as UTF-8, or name its encoding, \
         as in `--encoding windows-1252` (in build.rs, `.encoding(\"windows-1252\")`)"
    )
}

impl Encoding {
    fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16(Order::Little) => "UTF-16LE",
            Self::Utf16(Order::Big) => "UTF-16BE",
            #[cfg(feature = "encodings")]
            Self::Legacy(legacy) => legacy.name(),
        }
    }
}

/// The encoding that the file or the user names, if either does.
fn choose(bytes: &[u8], label: Option<&str>) -> Result<Option<Encoding>, String> {
    let marked = from_signature(bytes)?;
    let detected = marked.or_else(|| utf16::detect(bytes).map(Encoding::Utf16));
    let Some(label) = label else {
        return Ok(detected);
    };
    let named = match (label.trim().to_ascii_lowercase().as_str(), detected) {
        ("utf-8" | "utf8" | "utf-8-sig", _) => Encoding::Utf8,
        ("utf-16" | "utf16", Some(Encoding::Utf16(order))) => Encoding::Utf16(order),
        ("utf-16" | "utf16" | "utf-16le" | "utf16le", _) => Encoding::Utf16(Order::Little),
        ("utf-16be" | "utf16be", _) => Encoding::Utf16(Order::Big),
        _ => from_label(label)?,
    };
    match marked {
        Some(marked) if marked != named => Err(format!(
            "the file's byte-order mark says {}, not {}; remove {ENCODING}",
            marked.name(),
            named.name()
        )),
        _ => Ok(Some(named)),
    }
}

fn from_signature(bytes: &[u8]) -> Result<Option<Encoding>, String> {
    let (kind, fix) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => ("UTF-32", "save it as UTF-8"),
        [0xef, 0xbb, 0xbf, ..] => return Ok(Some(Encoding::Utf8)),
        [0xff, 0xfe, ..] => return Ok(Some(Encoding::Utf16(Order::Little))),
        [0xfe, 0xff, ..] => return Ok(Some(Encoding::Utf16(Order::Big))),
        [b'P', b'K', 3, 4, ..] => (
            "a workbook or a zip archive",
            "export it as CSV, or unpack it",
        ),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => ("an Office document", "export it as CSV or text"),
        [0x1f, 0x8b, ..] => ("compressed with gzip", "unpack it"),
        [b'{', b'\\', b'r', b't', b'f', b'1', ..] => ("rich text (RTF)", "save it as plain text"),
        _ => return Ok(None),
    };
    Err(format!("the file is {kind}; {fix}"))
}

#[cfg(feature = "encodings")]
fn from_label(label: &str) -> Result<Encoding, String> {
    match encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()) {
        Some(found) if found == encoding_rs::UTF_8 => Ok(Encoding::Utf8),
        Some(found) if found == encoding_rs::UTF_16LE => Ok(Encoding::Utf16(Order::Little)),
        Some(found) if found == encoding_rs::UTF_16BE => Ok(Encoding::Utf16(Order::Big)),
        Some(found) => Ok(Encoding::Legacy(found)),
        None => Err(format!(
            "unknown encoding `{}`; give {ENCODING} a label of the Encoding Standard, \
             such as windows-1252, iso-8859-2, macintosh, shift_jis or gbk",
            excerpt(label.as_bytes())
        )),
    }
}

#[cfg(not(feature = "encodings"))]
fn from_label(label: &str) -> Result<Encoding, String> {
    let what = format!("the encoding `{}`", excerpt(label.as_bytes()));
    Err(crate::error::missing_feature(&what, "encodings"))
}

/// Makes every line end in LF, and drops byte-order marks that start a line and a final Ctrl-Z.
fn tidy(buffer: &mut Vec<u8>) {
    if buffer.last() == Some(&0x1a) {
        buffer.pop();
    }
    if !buffer.contains(&b'\r') && !buffer.contains(&0xef) {
        return;
    }
    // A slice and a plain loop, because build scripts are not optimised.
    let bytes: &mut [u8] = buffer;
    let end = bytes.len();
    let (mut from, mut to) = (0, 0);
    while from < end {
        let byte = bytes[from];
        from += 1;
        match byte {
            b'\r' if from < end && bytes[from] == b'\n' => {}
            0xef if (to == 0 || bytes[to - 1] == b'\n')
                && bytes[from..].starts_with(b"\xbb\xbf") =>
            {
                from += 2
            }
            _ => {
                bytes[to] = if byte == b'\r' { b'\n' } else { byte };
                to += 1;
            }
        }
    }
    buffer.truncate(to);
}

fn not_text(source: &Source) -> Error {
    let line = source::lines(source.bytes())
        .find(|(_, bytes)| bytes.contains(&0))
        .map_or(1, |(line, _)| line);
    let message = format!(
        "this line holds a NUL byte, so the file is binary or in another encoding, or mixes two; \
         save it as UTF-8, or give {ENCODING} a label such as utf-16le"
    );
    source.diagnostic(line, message).into()
}
