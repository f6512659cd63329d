//! `--where`, `--where-not` and `--has`: which records are kept.

use super::column::Column;
use crate::error::{Tally, excerpt};
use crate::read::options::ReadingOption;
use crate::read::{Log, Record, Value, column};

/// How many of a column's values are kept for a message.
const VALUES_SHOWN: usize = 10;

/// One condition, and what it has left out so far.
pub(super) struct Condition<'a> {
    option: ReadingOption,
    /// The column as the user wrote it.
    label: &'a str,
    column: Column<'a>,
    test: Test<'a>,
    left_out: Tally,
    has_kept_any: bool,
    /// The first distinct values of the records that were left out.
    values: Vec<String>,
}

/// What a record's column must be. A list is a text if it holds that text.
#[derive(Clone, Copy)]
pub(super) enum Test<'a> {
    Is(&'a str),
    IsNot(&'a str),
    IsFilled,
}

impl<'a> Condition<'a> {
    pub(super) fn new(
        option: ReadingOption,
        label: &'a str,
        column: Column<'a>,
        test: Test<'a>,
    ) -> Self {
        Self {
            option,
            label,
            column,
            test,
            left_out: Tally::default(),
            has_kept_any: false,
            values: Vec::new(),
        }
    }

    /// Whether `record` passes. One that does not is counted.
    pub(super) fn keeps(&mut self, record: Record<'_>) -> bool {
        let value = self.column.get(record).unwrap_or(Value::Null);
        let parts = || (value.elements().iter().map(|node| &node.value)).chain([&value]);
        let holds = |wanted| {
            parts().any(|part| match part {
                Value::Null => matches!(wanted, "" | "null"),
                _ => part.text() == Some(wanted),
            })
        };
        let is_kept = match self.test {
            Test::Is(text) => holds(text),
            Test::IsNot(text) => !holds(text),
            Test::IsFilled if value.is_container() => value.children().next().is_some(),
            Test::IsFilled => !value.is_null() && value.text() != Some(""),
        };
        self.has_kept_any |= is_kept;
        if !is_kept {
            self.left_out.add(record.line);
            for text in parts()
                .filter_map(Value::text)
                .filter(|text| !text.is_empty())
            {
                if self.values.len() < VALUES_SHOWN && !self.values.iter().any(|seen| seen == text)
                {
                    self.values.push(text.to_owned());
                }
            }
        }
        is_kept
    }

    /// Counts what was left out, with a warning if that was every record that came this far.
    pub(super) fn report(&self, log: &mut Log) {
        let Some(records) = self.left_out.describe("record") else {
            return;
        };
        let flag = self.option.flag();
        log.note(format!("`--{flag}` left out {records}"));
        if !self.has_kept_any {
            let label = excerpt(self.label.as_bytes());
            let values = match &self.values[..] {
                [] => "is empty in all of them".to_owned(),
                values => format!("has values such as {}", column::list(values)),
            };
            log.file_warning(format!(
                "`--{flag}` leaves no record; column `{label}` {values}"
            ));
        }
    }
}
