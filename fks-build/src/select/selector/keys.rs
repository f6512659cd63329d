//! Takes the key or the keys of a record, and hands each on with the record's value.

use super::{Selector, Taken};
use crate::error::{Fault, Kind, excerpt};
use crate::limits;
use crate::read::options::{HAS, KEY_COLUMN, RANGES, SKIP_BAD_KEYS};
use crate::read::{Fields, Log, Record, Value, lookalikes};
use crate::select::{Entry, KeyField, Notation, hex, range};

/// What one column gives to a key, before it is known to be text.
type Field<'a> = (&'a Value, Notation);

impl Selector<'_> {
    pub(super) fn add_own_key(&mut self, record: Record<'_>, value: Taken, log: &mut Log) {
        let line = record.line;
        let notation = if self.plan.is_own_key_hex {
            Notation::Hex
        } else {
            Notation::Text
        };
        let key = match (record.name, record.fields) {
            (Some(text), _) if self.are_names_checked => {
                return self.add(line, &[KeyField { text, notation }], value, log);
            }
            (Some(name), _) => &Value::String(String::from_utf8_lossy(name).into()),
            (None, Fields::Value(key)) => key,
            (None, Fields::Cells([first, ..])) if !first.is_empty() => {
                &Value::Cell(first.as_ref().into())
            }
            (None, _) => return self.bad_key(line, absent("1", "empty").into(), log),
        };
        self.add_fields(line, &[(key, notation)], value, log);
    }

    /// A list of keys gives an entry for each, and lists in a tuple one for each combination.
    pub(super) fn add_columns(&mut self, record: Record<'_>, value: &Taken, log: &mut Log) {
        let choices = self.plan.keys.clone();
        let mut columns = Vec::new();
        for choice in &choices {
            let Some(keys) = choice.column.get(record) else {
                return self.bad_key(record.line, absent(choice.label, "missing").into(), log);
            };
            columns.push(flattened(record.line, keys));
        }
        let count = (columns.iter().map(Vec::len)).fold(1, usize::saturating_mul);
        if count == 0 {
            self.keyless.add(record.line);
        }
        let value_size = value.iter().flatten().map(Value::size).sum::<usize>();
        for combination in 0..count {
            // `combination` has a digit for each column, and the last column's runs fastest.
            let (mut digits, mut line, mut fields) = (combination, 0, Vec::new());
            for (keys, choice) in columns.iter().zip(&choices).rev() {
                let (key_line, key) = &keys[digits % keys.len()];
                (digits, line) = (digits / keys.len(), line.max(*key_line));
                fields.insert(0, (key, choice.notation));
            }
            if combination > 0 {
                let shared = fields.iter().filter(|_| fields.len() > 1);
                self.copied_bytes += value_size + shared.map(|(key, _)| key.size()).sum::<usize>();
            }
            let is_empty = |(key, _): &Field<'_>| key.text() == Some("") || **key == Value::Null;
            if self.copied_bytes > limits::COPIED_BYTES {
                let limit = limits::COPIED_BYTES;
                log.stop(format!(
                    "lists of keys repeat their values over more than {limit} bytes, which is the \
                     limit; choose a shorter value"
                ));
            } else if fields.iter().all(is_empty) {
                self.bad_key(line, absent(choices[0].label, "empty").into(), log);
            } else {
                self.add_fields(line, &fields, value.clone(), log);
            }
            if log.is_stopped() {
                return;
            }
        }
    }

    fn add_fields(&mut self, line: u32, fields: &[Field<'_>], value: Taken, log: &mut Log) {
        let mut key = Vec::with_capacity(fields.len());
        let respelled: Vec<_> = fields
            .iter()
            .map(|(field, _)| hex::respelled(field))
            .collect();
        for (&(field, notation), respelled) in fields.iter().zip(&respelled) {
            let respelled = respelled.as_ref().filter(|_| notation == Notation::Hex);
            let text = match key_text(respelled.unwrap_or(field)) {
                Ok("") if fields.len() == 1 && self.options.skip_bad_keys => {
                    return self.bad_key(line, "the key is empty".into(), log);
                }
                Ok(text) => text,
                Err(message) => return self.bad_key(line, message.into(), log),
            };
            if !text.bytes().all(|byte| byte.is_ascii_graphic()) {
                // A quoted string has ASCII's controls as escapes, which are in plain sight.
                let is_escaped =
                    |letter: &char| letter.is_ascii() && matches!(field, Value::String(_));
                lookalikes::check_visible(
                    line,
                    text.chars().filter(|letter| !is_escaped(letter)),
                    log,
                );
                lookalikes::check_padding(line, text, log);
            }
            let text = text.as_bytes();
            key.push(KeyField { text, notation });
        }
        self.add(line, &key, value, log);
    }

    pub(super) fn add(&mut self, line: u32, key: &[KeyField<'_>], value: Taken, log: &mut Log) {
        match self.edge {
            Some(_) => self.add_edge(line, key[0], value, log),
            None => self.send(line, None, key, value, log),
        }
    }

    /// Sends an entry to the target. `last_line` is that of the second row of a range.
    pub(super) fn send(
        &mut self,
        line: u32,
        last_line: Option<u32>,
        key: &[KeyField<'_>],
        value: Taken,
        log: &mut Log,
    ) {
        for field in key {
            let (length, limit) = (field.text.len(), limits::KEY_BYTES);
            if length > limit {
                let message = format!("the key is {length} bytes long, and the limit is {limit}");
                return log.error(line, message);
            }
        }
        let outcome = match value {
            Ok(value) if self.kinds.admit(line, value.as_ref()) => self.target.add(
                Entry {
                    line,
                    last_line,
                    key,
                    value,
                },
                log,
            ),
            Ok(_) => Ok(()),
            Err(fault) => self.target.check_key(key).map(|()| log.error(line, fault)),
        };
        let Err(fault) = outcome else {
            return;
        };
        let mut texts = key
            .iter()
            .filter_map(|field| str::from_utf8(field.text).ok());
        match texts.find(|text| range::is_range(text)) {
            // Skipping a range would lose every key in it, so that is never advised.
            Some(_) if self.options.ranges && !self.options.skip_bad_keys => log.error(line, fault),
            Some(range) if !self.options.skip_bad_keys => {
                let message = format!(
                    "`{}` is a range, and not one key; read ranges with {RANGES}",
                    excerpt(range.as_bytes())
                );
                log.error(line, Fault { message, ..fault });
            }
            _ => self.bad_key(line, fault, log),
        }
    }

    fn bad_key(&mut self, line: u32, mut fault: Fault, log: &mut Log) {
        if self.options.skip_bad_keys {
            self.skipped.add(line);
            self.first_skipped.get_or_insert(fault.message);
        } else if fault.is(Kind::NeedsHex) {
            log.error(line, fault);
        } else {
            fault.message += &format!(", or leave out all bad keys with {SKIP_BAD_KEYS}");
            log.error(line, Kind::BadKey.of(fault));
        }
    }
}

/// The message for a key whose column is "missing" or "empty".
fn absent(label: &str, state: &str) -> String {
    let label = excerpt(label.as_bytes());
    format!("the key (column `{label}`) is {state}; keep only the records that have one with {HAS}")
}

/// The keys in `keys`, which is one or lists of them at any depth, each with its line.
fn flattened(line: u32, keys: Value) -> Vec<(u32, Value)> {
    let Value::List(elements) = keys else {
        return vec![(line, keys)];
    };
    (elements.iter())
        .flat_map(|node| flattened(node.line, node.value.clone()))
        .collect()
}

fn key_text(key: &Value) -> Result<&str, String> {
    let is_integer = |text: &str| (text.bytes()).all(|byte| byte.is_ascii_digit() || byte == b'-');
    let found = match key {
        Value::Number(text) if !is_integer(text) => format!("`{}`", excerpt(text.as_bytes())),
        Value::Bool(truth) => format!("`{truth}`"),
        Value::Unquoted(text) if text.is_empty() => "nothing".to_owned(),
        Value::Null => "`null`".to_owned(),
        _ => match key.text() {
            Some(text) => return Ok(text),
            None => "a list or an object".to_owned(),
        },
    };
    let fix = if key.is_container() {
        format!("name a part of it with {KEY_COLUMN}")
    } else {
        "put it in double quotes".to_owned()
    };
    Err(format!(
        "a key must be a string or an integer, not {found}; {fix}"
    ))
}
