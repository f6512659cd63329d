//! Which delimiters a file may have, from its options, its extension and its `sep=` line.

use super::rows::Delimiter;
use crate::error::excerpt;
use crate::read::{Options, Problem, Reader};

/// The rows of a file, not yet split.
pub(crate) struct Body<'text> {
    pub(crate) text: &'text str,
    pub(crate) first_line: u32,
    /// The delimiters that the file may have: at least one, the likeliest first.
    pub(crate) delimiters: Vec<Delimiter<'text>>,
}

impl<'a> Delimiter<'a> {
    /// The delimiter that `--delimiter` names.
    pub(crate) fn named(name: &'a str) -> Self {
        match name {
            "space" => Self::Space,
            "tab" | "\\t" => Self::Text("\t"),
            text => Self::Text(text),
        }
    }

    /// What to give `--delimiter` to choose this delimiter.
    pub(crate) fn name(self) -> String {
        match self {
            #[cfg(feature = "csv")]
            Self::Csv(byte) => Delimiter::Text(&char::from(byte).to_string()).name(),
            Self::Text("\t") => "tab".to_owned(),
            Self::Text(text) => excerpt(text.as_bytes()),
            Self::Space => "space".to_owned(),
        }
    }
}

pub(crate) fn body<'text>(
    text: &'text str,
    reader: Reader,
    options: &'text Options,
) -> Result<Body<'text>, Problem> {
    let named = options.delimiter.as_deref().map(Delimiter::named);
    match (reader, named) {
        (Reader::Delimited, Some(delimiter)) => Ok(Body {
            text,
            first_line: 1,
            delimiters: vec![delimiter],
        }),
        #[cfg(feature = "csv")]
        _ => Ok(csv_body(text, reader, named, options)),
        #[cfg(not(feature = "csv"))]
        _ => Err((
            None,
            crate::error::missing_feature("reading CSV or TSV", "csv"),
        )),
    }
}

#[cfg(feature = "csv")]
fn csv_body<'text>(
    text: &'text str,
    reader: Reader,
    named: Option<Delimiter<'text>>,
    options: &Options,
) -> Body<'text> {
    let (bytes, text, first_line): (&[u8], _, _) = match split_declaration(text) {
        Some((declared, rest, line)) => (declared, rest, line + 1),
        None if reader == Reader::Of(crate::read::Format::Csv) => (b",;\t", text, 1),
        // Only a header can show that the name of a TSV file is wrong about its delimiter.
        None if options.no_header => (b"\t", text, 1),
        None => (b"\t,;", text, 1),
    };
    let delimiters = match named {
        Some(Delimiter::Text(one)) if one.len() == 1 => vec![Delimiter::Csv(one.as_bytes()[0])],
        Some(other) => vec![other],
        None => bytes.iter().copied().map(Delimiter::Csv).collect(),
    };
    Body {
        text,
        first_line,
        delimiters,
    }
}

/// The delimiter that a leading `sep=` line declares, the text after that line, and its number.
#[cfg(feature = "csv")]
fn split_declaration(text: &str) -> Option<(&[u8], &str, u32)> {
    let start = text.trim_start_matches('\n');
    let (line, rest) = start.split_once('\n').unwrap_or((start, ""));
    let (name, value) = line.trim_matches('"').split_once('=')?;
    let delimiter = match value.as_bytes() {
        b"\\t" => b"\t",
        // A spreadsheet pads the line like any other row.
        [first, more @ ..]
            if *first != b'"' && more.iter().all(|byte| byte == first || *byte == b' ') =>
        {
            &value.as_bytes()[..1]
        }
        _ => return None,
    };
    let number = (text.len() - start.len()) as u32 + 1;
    name.trim()
        .eq_ignore_ascii_case("sep")
        .then_some((delimiter, rest, number))
}
