//! Joins a row `<…, First>` and the next, `<…, Last>`, into one range.

use super::{Selector, Taken};
use crate::read::options::RANGES;
use crate::read::{Fields, Log, Record};
use crate::select::KeyField;
use crate::select::range::Edge;

/// A row `<…, First>` that waits for the next row.
pub(super) struct FirstRow {
    line: u32,
    key: Vec<u8>,
    value: Taken,
}

impl Selector<'_> {
    /// Notes which edge of a range `record` is, if any, before its key is taken.
    pub(super) fn note_edge(&mut self, record: Record<'_>, log: &mut Log) {
        let edge = match record.fields {
            Fields::Cells(cells) => Edge::of(cells),
            Fields::None | Fields::Value(_) => None,
        };
        if self.options.ranges {
            self.edge = edge;
            if edge != Some(Edge::Last) {
                self.refuse_lone_first_row(log);
            }
        } else if edge == Some(Edge::First) {
            let message = format!(
                "`<…, First>` starts a range in {{}}, and no key within it will be found; read \
                 ranges with {RANGES}"
            );
            log.tally_warning(record.line, "row", &message);
        }
    }

    /// Holds the key of a first row, or adds the range that the key of a last row ends.
    pub(super) fn add_edge(&mut self, line: u32, key: KeyField<'_>, value: Taken, log: &mut Log) {
        if self.edge.take() == Some(Edge::First) {
            let key = key.text.to_vec();
            self.first_row = Some(FirstRow { line, key, value });
            return;
        }
        let Some(first) = self.first_row.take() else {
            let message = "this row ends a range that no row `<…, First>` just before it starts; \
                           keep both rows or neither";
            return log.error(line, message);
        };
        if first.value != value {
            let message = "`<…, Last>` has another value than `<…, First>` in {}; the whole range \
                           gets the value of its first row";
            log.tally_warning(line, "row", message);
        }
        let text = &[&first.key, key.text].join(&b"..="[..]);
        self.send(
            first.line,
            Some(line),
            &[KeyField { text, ..key }],
            first.value,
            log,
        );
    }

    pub(super) fn refuse_lone_first_row(&mut self, log: &mut Log) {
        if let Some(first) = self.first_row.take() {
            let message = "this row starts a range that no row `<…, Last>` just after it ends; \
                           keep both rows or neither";
            log.error(first.line, message);
        }
    }
}
