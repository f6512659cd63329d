//! Splits text into rows of cells.
//!
//! The `csv` crate accepts any quoting, and does not say which cells were quoted. So each row is
//! compared with the text that it came from: a stray quote must not swallow the rows after it.

use csv::{Reader, ReaderBuilder, StringRecord};

use crate::read::source;

/// One row. A blank line gives none.
#[derive(Clone)]
pub(super) struct Row {
    pub(super) line: u32,
    /// Trimmed, but for what was inside quotes.
    pub(super) cells: Vec<String>,
    /// Whether every quote is in its place. If not, the cells are only a guess.
    pub(super) is_well_quoted: bool,
}

pub(super) struct Rows<'text> {
    text: &'text str,
    reader: Reader<&'text [u8]>,
    record: StringRecord,
    /// Where the last row ended, and the line of that place.
    offset: usize,
    line: u32,
}

impl Row {
    /// How many cells are not empty.
    pub(super) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

impl<'text> Rows<'text> {
    pub(super) fn new(text: &'text str, first_line: u32, delimiter: u8) -> Self {
        let reader: Reader<&[u8]> = ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(delimiter)
            .from_reader(text.as_bytes());
        Self {
            text,
            reader,
            record: StringRecord::new(),
            offset: 0,
            line: first_line,
        }
    }
}

impl Iterator for Rows<'_> {
    type Item = Row;

    fn next(&mut self) -> Option<Row> {
        // A flexible reader of UTF-8 in memory, split at ASCII, has no way to fail.
        if !self.reader.read_record(&mut self.record).ok()? {
            return None;
        }
        let end: usize = self.reader.position().byte() as usize;
        let consumed: &str = &self.text[self.offset..end];
        let written: &str = consumed.trim_start_matches('\n');
        let line: u32 = self.line + (consumed.len() - written.len()) as u32;
        self.line = line + source::count(written.as_bytes(), b'\n') as u32;
        self.offset = end;
        let checked: Option<Vec<String>> = cells(&self.record, written);
        Some(Row {
            line,
            is_well_quoted: checked.is_some(),
            cells: checked.unwrap_or_else(|| {
                self.record
                    .iter()
                    .map(|field| field.trim().to_owned())
                    .collect()
            }),
        })
    }
}

/// The cells of `record`, or `None` if a quote is out of place in the text that it was `written`
/// as.
fn cells(record: &StringRecord, mut written: &str) -> Option<Vec<String>> {
    let mut cells: Vec<String> = Vec::with_capacity(record.len());
    for field in record {
        let (cell, length): (String, usize) = if written.starts_with('"') {
            let (cell, after): (String, &str) = unquote(written)?;
            let padding: &str = field
                .strip_prefix(&cell)
                .filter(|padding| padding.trim().is_empty())?;
            (cell, written.len() - after.len() + padding.len())
        } else if field.trim_start().starts_with('"') {
            // After padding the quotes did not protect delimiters, so the cell must be whole.
            let (cell, _): (String, &str) =
                unquote(field.trim()).filter(|(_, after)| after.is_empty())?;
            (cell, field.len())
        } else {
            (field.trim().to_owned(), field.len())
        };
        cells.push(cell);
        written = written.get(length + 1..).unwrap_or_default();
    }
    Some(cells)
}

/// The content of the quoted cell that starts `text`, and what follows its closing quote.
fn unquote(text: &str) -> Option<(String, &str)> {
    let mut end: usize = 1;
    loop {
        end += text[end..].find('"')?;
        if !text[end + 1..].starts_with('"') {
            return Some((text[1..end].replace("\"\"", "\""), &text[end + 1..]));
        }
        end += 2;
    }
}
