//! Finds the columns that the options name, once for a file.

use super::column::{Column, NAME, VALUE};
use super::condition::{Condition, Test};
use super::{Notation, advice};
use crate::error::excerpt;
use crate::read::column::{self, Position};
use crate::read::options::{
    DELIMITER, HAS, HEX, KEY_COLUMN, NO_HEADER, RECORDS, ReadingOption, VALUE_COLUMN, WHERE,
    WHERE_NOT,
};
use crate::read::{Options, Record, Schema, Value};

/// What to take from each record.
#[derive(Default)]
pub(super) struct Plan<'a> {
    /// Several make a tuple. With none, the key is the record's name, or else the record itself.
    pub(super) keys: Vec<Choice<'a>>,
    pub(super) is_own_key_hex: bool,
    /// If there are none, a record that gives the key its name gives the value too.
    pub(super) values: Vec<Choice<'a>>,
    pub(super) conditions: Vec<Condition<'a>>,
}

/// A column that gives keys or values.
#[derive(Clone, Copy)]
pub(super) struct Choice<'a> {
    pub(super) column: Column<'a>,
    /// As the user wrote it.
    pub(super) label: &'a str,
    pub(super) notation: Notation,
}

impl<'a> Plan<'a> {
    pub(super) fn new(options: &'a Options, schema: Schema<'_>) -> Result<Self, String> {
        let choose = |label, option| {
            let (column, notation) = (find(label, option, schema)?, Notation::Text);
            Ok::<_, String>(Choice {
                column,
                label,
                notation,
            })
        };
        let keys = match &options.key_columns[..] {
            [] => Vec::from_iter(default_key(options, schema)?),
            named => named.iter().map(String::as_str).collect(),
        };
        let keys = keys.into_iter().map(|label| choose(label, KEY_COLUMN));
        let values = (options.value_columns.iter()).map(|label| choose(label, VALUE_COLUMN));
        let equal = (options.conditions.iter()).map(|(label, text)| (WHERE, label, Test::Is(text)));
        let unequal =
            (options.exclusions.iter()).map(|(label, text)| (WHERE_NOT, label, Test::IsNot(text)));
        let filled = (options.required_columns.iter()).map(|label| (HAS, label, Test::IsFilled));
        let conditions = equal
            .chain(unequal)
            .chain(filled)
            .map(|(option, label, test)| {
                find(label, option, schema)
                    .map(|column| Condition::new(option, label, column, test))
            });
        let mut plan = Self {
            keys: keys.collect::<Result<_, _>>()?,
            is_own_key_hex: false,
            values: values.collect::<Result<_, _>>()?,
            conditions: conditions.collect::<Result<_, _>>()?,
        };
        for label in &options.hex_columns {
            plan.mark_hex(label, schema)?;
        }
        Ok(plan)
    }

    fn mark_hex(&mut self, label: &'a str, schema: Schema<'_>) -> Result<(), String> {
        let (column, names_own_key) = match schema {
            Schema::Keys => (Column::Path(label), label == "1"),
            Schema::Cells { .. } => {
                let column = find(label, HEX, schema)?;
                (column, column == Column::Cells(Position::One(0)))
            }
            Schema::Tree { records, .. } => {
                let has_names = records.iter().any(|record| record.name.is_some());
                let names_value = has_names && matches!(label, "2" | VALUE);
                if names_value && self.keys.is_empty() && self.values.is_empty() {
                    let (column, notation) = (Column::Path(VALUE), Notation::Hex);
                    self.values.push(Choice {
                        column,
                        label,
                        notation,
                    });
                    return Ok(());
                }
                (
                    Column::Path(label),
                    matches!(label, "1" | NAME | VALUE) && !names_value,
                )
            }
        };
        let mut is_used = names_own_key && self.keys.is_empty();
        self.is_own_key_hex |= is_used;
        for choice in self.keys.iter_mut().chain(&mut self.values) {
            if choice.column == column {
                (choice.notation, is_used) = (Notation::Hex, true);
            }
        }
        is_used.then_some(()).ok_or_else(|| {
            let label = excerpt(label.as_bytes());
            format!("{HEX} names column `{label}`, which gives neither the keys nor the values")
        })
    }
}

/// The key's column where none is named. `None` leaves it to each record.
fn default_key(options: &Options, schema: Schema<'_>) -> Result<Option<&'static str>, String> {
    let Schema::Tree { records } = schema else {
        return Ok(None);
    };
    match records
        .first()
        .filter(|first| first.name.is_none())
        .and_then(Record::value)
    {
        Some(Value::List(_)) if !options.value_columns.is_empty() => Ok(Some("1")),
        Some(Value::List(_) | Value::Object(_)) => Err(format!(
            "a key must be a string or an integer, and these records hold several values; name \
             one with {KEY_COLUMN}; {}; try {}",
            describe_columns(records),
            advice::for_tree(records, options).advice()
        )),
        _ => Ok(None),
    }
}

fn find<'a>(
    label: &'a str,
    option: ReadingOption,
    schema: Schema<'_>,
) -> Result<Column<'a>, String> {
    let shown = excerpt(label.as_bytes());
    let choices = match schema {
        Schema::Keys => format!("this file has no columns, so remove {option}"),
        Schema::Cells { names, width, .. } => match Position::find(label, names) {
            Err(count) => {
                return Err(format!(
                    "{count} columns are named `{shown}`; give a number, or rename all but one"
                ));
            }
            // A list may start just after the last cell, and is then empty.
            Ok(Some(position @ Position::From(first))) if first <= width => {
                return Ok(Column::Cells(position));
            }
            Ok(Some(position)) if position.first() < width => return Ok(Column::Cells(position)),
            Ok(_) => {
                let numbers = match width {
                    usize::MAX => "a number from 1".to_owned(),
                    1 => format!(
                        "a number from 1 to 1, or split each row further, as {DELIMITER} does"
                    ),
                    _ => format!("a number from 1 to {width}"),
                };
                match column::list(names) {
                    _ if names.is_empty() => format!("with {NO_HEADER}, {option} takes {numbers}"),
                    list if list.is_empty() => format!("give {option} {numbers}"),
                    list => format!("give {option} one of {list}, or {numbers}"),
                }
            }
        },
        Schema::Tree { records, .. } => {
            let column = Column::Path(label);
            if records.is_empty() || records.iter().any(|&record| column.get(record).is_some()) {
                return Ok(column);
            }
            format!("give {option} another; {}", describe_columns(records))
        }
    };
    let several = if label.contains(',') {
        "; for several columns, repeat the option"
    } else {
        ""
    };
    Err(format!("no column is named `{shown}`; {choices}{several}"))
}

/// The columns of the first `records` of a tree, for a message.
fn describe_columns(records: &[Record<'_>]) -> String {
    let members = advice::member_names(records);
    let first = records.first();
    let mut text = match first.and_then(Record::value) {
        _ if !members.is_empty() => format!("the members are {}", column::list(&members)),
        Some(Value::List(_)) => format!(
            "a record is a list, which {RECORDS} can lead into; its elements go by number from 1"
        ),
        _ => format!("`{VALUE}` is a record's value"),
    };
    if first.is_some_and(|record| record.name.is_some()) {
        text += &format!(", and `{NAME}` is its name");
    }
    text
}
