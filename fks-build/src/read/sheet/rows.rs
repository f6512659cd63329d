//! Splits text into rows of cells.

use std::borrow::Cow;

use crate::read::count;

/// What separates the cells of a row.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Delimiter<'a> {
    /// This byte, as in CSV: a quoted cell may hold line breaks, and a stray quote is an error.
    #[cfg(feature = "csv")]
    Csv(u8),
    /// This text. A row is one line, and a quote that does not enclose a whole cell is text.
    Text(&'a str),
    /// Any run of spaces and tabs. A row is one line, and only quotes around a whole cell count.
    Space,
}

/// One row. A blank line gives none.
#[derive(Clone)]
pub(crate) struct Row<'text> {
    pub(crate) line: u32,
    /// Each cell is trimmed, but for what was inside its quotes.
    pub(crate) cells: Vec<Cow<'text, str>>,
    /// The indices of the cells that were trimmed of a space outside ASCII, such as U+00A0.
    pub(super) lost_spaces: Vec<usize>,
    /// Whether every quote is in its place. If not, the cells are only a guess.
    pub(super) is_well_quoted: bool,
}

pub(crate) struct Rows<'text> {
    rest: &'text str,
    /// The line on which `rest` starts.
    line: u32,
    delimiter: Delimiter<'text>,
    #[cfg(feature = "csv")]
    csv: Option<csv_core::Reader>,
}

impl<'text> Row<'text> {
    /// How many cells are not empty.
    pub(crate) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    fn push_unquoted(&mut self, written: &'text str) {
        let cell = written.trim();
        if cell.len() < written.len() && cell.len() < written.trim_ascii().len() {
            self.lost_spaces.push(self.cells.len());
        }
        self.cells.push(cell.into());
    }
}

impl<'text> Rows<'text> {
    pub(crate) fn new(text: &'text str, first_line: u32, delimiter: Delimiter<'text>) -> Self {
        Self {
            rest: text,
            line: first_line,
            delimiter,
            #[cfg(feature = "csv")]
            csv: None,
        }
    }

    /// Fills `row`, and returns how many bytes it took.
    #[cfg(feature = "csv")]
    fn split_csv(&mut self, delimiter: u8, row: &mut Row<'text>) -> usize {
        use csv_core::{ReadFieldResult, ReaderBuilder};

        let reader =
            (self.csv).get_or_insert_with(|| ReaderBuilder::new().delimiter(delimiter).build());
        // The library finds where each cell ends. It accepts any quoting and does not say which
        // cells were quoted, so its copy of them is thrown away.
        let mut scratch = [0; 256];
        let (mut start, mut end) = (0, 0);
        loop {
            let (result, taken, _) = reader.read_field(&self.rest.as_bytes()[end..], &mut scratch);
            end += taken;
            match result {
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
                ReadFieldResult::End => return end,
                ReadFieldResult::Field { record_end } => {
                    // A delimiter or a line break ends the cell, unless the text ends first.
                    let written = &self.rest[start..end - taken.min(1)];
                    let trimmed = written.trim();
                    if let Some((cell, "")) = unquote(trimmed) {
                        row.cells.push(cell);
                    } else {
                        row.is_well_quoted &= !trimmed.starts_with('"');
                        row.push_unquoted(written);
                    }
                    if record_end {
                        return end;
                    }
                    start = end;
                }
            }
        }
    }

    /// Fills `row` from one line, and returns how many bytes that has. `None` is white space.
    fn split_line(&self, delimiter: Option<&str>, row: &mut Row<'text>) -> usize {
        let line = self.rest.split('\n').next().unwrap_or_default();
        let is_blank = |letter: char| letter.is_ascii_whitespace();
        let split = |text: &'text str| match delimiter {
            Some(delimiter) => text.split_once(delimiter),
            None => (text.split_once(is_blank)).map(|(cell, rest)| (cell, rest.trim_ascii_start())),
        };
        let mut next = Some(delimiter.map_or(line.trim_ascii(), |_| line));
        while let Some(text) = next {
            let first_cell = |text| split(text).map_or((text, None), |(a, b)| (a, Some(b)));
            let (cell, rest) = first_cell(text);
            let quoted = (cell.trim_start().starts_with('"'))
                .then(|| unquote(text.trim_start()))
                .flatten()
                .map(|(cell, after)| (cell, first_cell(after)))
                .filter(|(_, (padding, _))| padding.trim().is_empty());
            if let Some((cell, (_, rest))) = quoted {
                row.cells.push(cell);
                next = rest;
            } else {
                row.push_unquoted(cell);
                next = rest;
            }
        }
        line.len()
    }
}

impl<'text> Iterator for Rows<'text> {
    type Item = Row<'text>;

    fn next(&mut self) -> Option<Row<'text>> {
        let start = self.rest.trim_start_matches('\n');
        self.line += (self.rest.len() - start.len()) as u32;
        self.rest = start;
        if start.is_empty() {
            return None;
        }
        let mut row = Row {
            line: self.line,
            cells: Vec::new(),
            lost_spaces: Vec::new(),
            is_well_quoted: true,
        };
        let length = match self.delimiter {
            #[cfg(feature = "csv")]
            Delimiter::Csv(delimiter) => self.split_csv(delimiter, &mut row),
            Delimiter::Text(delimiter) => self.split_line(Some(delimiter), &mut row),
            Delimiter::Space => self.split_line(None, &mut row),
        };
        self.line += count(&start.as_bytes()[..length], b'\n') as u32;
        self.rest = &start[length..];
        Some(row)
    }
}

/// The content of the quoted cell that starts `text`, and what follows its closing quote.
fn unquote(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let inside = text.strip_prefix('"')?;
    let mut end = 0;
    loop {
        end += inside[end..].find('"')?;
        if !inside[end + 1..].starts_with('"') {
            let cell = inside[..end].replace("\"\"", "\"");
            return Some((cell.into(), &inside[end + 1..]));
        }
        end += 2;
    }
}
