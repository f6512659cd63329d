//! The columns and the records of a file, as one reading finds them.

use std::borrow::Cow;
use std::ops::ControlFlow;

use crate::cli::listing;
use crate::error::{Tally, excerpt};
use crate::read::column::Position;
use crate::read::{Fields, Input, Log, Options, Reader, Record, Schema, Sink, Value};
use crate::select::advice::header::most;
use crate::select::range::{Edge, is_range};
use crate::select::{advice, hex};

/// How many records are shown.
const SHOWN: usize = 5;

pub(super) struct Survey<'a> {
    options: &'a Options,
    /// The names of the columns, or of the members of a document's records.
    pub(super) names: Vec<String>,
    pub(super) is_document: bool,
    pub(super) header_line: Option<u32>,
    /// The most cells in a record.
    pub(super) widest: usize,
    pub(super) count: usize,
    /// The first records as text, with their lines.
    pub(super) first: Vec<(u32, String)>,
    /// Every record, unless the file is a document.
    pub(super) rows: Vec<Row>,
    /// The records of a document that hold further records outside the columns that are taken.
    pub(super) nested: Tally,
}

/// A record of cells. A key of plain text is one cell.
pub(super) struct Row {
    pub(super) line: u32,
    pub(super) cells: Vec<Cow<'static, str>>,
}

impl<'a> Survey<'a> {
    pub(super) fn new(input: &Input, reader: Reader, options: &'a Options) -> Self {
        let mut survey = Self {
            options,
            names: Vec::new(),
            is_document: false,
            header_line: None,
            widest: 0,
            count: 0,
            first: Vec::new(),
            rows: Vec::new(),
            nested: Tally::default(),
        };
        input.read(reader, options, &mut survey);
        survey
    }

    /// The same records, with the columns that `options` take from them.
    pub(super) fn with_columns(self, options: &'a Options) -> Self {
        Self { options, ..self }
    }

    /// The cells that `label` names.
    pub(super) fn position(&self, label: &str) -> Option<Position> {
        Position::find(label, &self.names).ok().flatten()
    }

    /// The index of the first cell of the key.
    pub(super) fn key_index(&self) -> usize {
        let named = self.options.key_columns.first();
        (named.and_then(|label| self.position(label))).map_or(0, Position::first)
    }

    /// How the user would name the column at `index`.
    pub(super) fn label(&self, index: usize) -> String {
        let name = self.names.get(index).filter(|name| !name.is_empty());
        name.cloned().unwrap_or_else(|| (index + 1).to_string())
    }

    pub(super) fn column(&self, index: usize) -> impl Iterator<Item = &str> + Clone {
        (self.rows.iter()).filter_map(move |row| Some(&**row.cells.get(index)?))
    }

    /// The lines on which a range starts. A key such as `2020-2021` is one only among numbers.
    pub(super) fn range_lines(&self) -> Vec<u32> {
        let index = self.key_index();
        let has_numbers = most(self.column(index), |key| {
            is_range(key) || hex::numbers(key).is_ok()
        });
        let is_range = |key: &str| is_range(key) && (has_numbers || key.contains(".."));
        let rows = self.rows.iter().filter(|row| {
            row.cells.get(index).is_some_and(|key| is_range(key))
                || Edge::of(&row.cells) == Some(Edge::First)
        });
        rows.map(|row| row.line).collect()
    }

    /// The indices of the columns or members that give no key and no value, and test no record.
    pub(super) fn unused(&self) -> Vec<usize> {
        let is_used = |index: usize| match self.is_document {
            true => self.uses_member(&self.names[index]),
            false => {
                let mut taken = self
                    .options
                    .columns()
                    .filter_map(|label| self.position(label));
                index == self.key_index() || taken.any(|position| position.contains(index))
            }
        };
        let indices = 0..self.widest.max(self.names.len());
        indices.filter(|&index| !is_used(index)).collect()
    }

    /// Where no column is named, a record is taken whole.
    fn uses_member(&self, name: &str) -> bool {
        let leads_in = |path: &str| path == name || path.split('.').next() == Some(name);
        self.options.columns().next().is_none() || self.options.columns().any(leads_in)
    }

    /// Whether `value` has an unused member that is an object or a list of them, or is a list
    /// with more than a key and a value.
    fn holds_unused_records(&self, value: &Value) -> bool {
        let holds_records = |inner: &Value| {
            !inner.members().is_empty()
                || inner
                    .elements()
                    .iter()
                    .any(|node| node.value.is_container())
        };
        let mut unused = value
            .members()
            .iter()
            .filter(|(name, _)| !self.uses_member(name));
        unused.any(|(_, node)| holds_records(&node.value))
            || (value.elements().len() > 2 && !self.options.value_columns.is_empty())
    }
}

impl Sink for Survey<'_> {
    fn start(&mut self, schema: Schema<'_>, _: &mut Log) -> ControlFlow<()> {
        match schema {
            Schema::Keys => {}
            Schema::Cells {
                names, header_line, ..
            } => (self.names, self.header_line) = (names.to_vec(), header_line),
            Schema::Tree { records } => {
                self.is_document = true;
                self.names =
                    Vec::from_iter(advice::member_names(records).into_iter().map(str::to_owned));
            }
        }
        ControlFlow::Continue(())
    }

    fn record(&mut self, record: Record<'_>, _: &mut Log) {
        self.count += 1;
        let line = record.line;
        let name = record.name.map(String::from_utf8_lossy).unwrap_or_default();
        match record.fields {
            Fields::Value(value) if self.is_document => {
                if self.holds_unused_records(value) {
                    self.nested.add(line);
                }
            }
            Fields::Cells(cells @ [_, ..]) => {
                self.widest = self.widest.max(cells.len());
                let cells = cells.iter().map(|cell| cell.to_string().into()).collect();
                self.rows.push(Row { line, cells });
            }
            _ => {
                let cells = vec![name.to_string().into()];
                self.rows.push(Row { line, cells });
            }
        }
        if self.count > SHOWN {
            return;
        }
        let text = match record.fields {
            Fields::None | Fields::Cells([]) => name.into_owned(),
            Fields::Cells(cells) => cells.join(" | "),
            Fields::Value(value) if record.name.is_some() => {
                format!("{name}: {}", listing::value(value, None))
            }
            Fields::Value(value) => listing::value(value, None),
        };
        self.first.push((line, excerpt(text.as_bytes())));
    }
}
