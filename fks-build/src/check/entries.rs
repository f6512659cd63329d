//! A table's entries with their keys typed, whether they came from a file or from memory.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::mem;

use fks_core::generate::{
    CustomType, FilterTable, FilterUse, Key, KeyRange, KeyType, Options, RangeTable, Table, check,
};

use super::gather::Gatherer;
use super::ranges::{self, Ranges};
use super::{Memory, Report, key_type, keys};
use crate::error::{Diagnostic, Error};
use crate::messages::Messages;
use crate::read::{Input, Log, Remarks, Value};
use crate::settings::{KEY_TYPE, Settings};
use crate::{rust, select};

/// The entries whose keys are good and distinct. The others are errors in the report.
pub(crate) struct Entries {
    pub(super) keys: Vec<Key>,
    /// These take the place of `keys` in a table of ranges.
    pub(super) ranges: Option<Ranges>,
    pub(super) options: Options,
    pub(crate) key_type: KeyType,
    /// The user's own type of keys, whose bases are of `key_type`.
    pub(crate) custom_type: Option<CustomType>,
    /// One for each key in a map, and none in a set.
    pub(crate) values: Vec<Value>,
    pub(crate) report: Report,
    pub(super) messages: Messages,
}

/// Entries that have no errors, and their table.
#[allow(dead_code, reason = "only the command reads more than the table")]
pub(crate) struct Solved {
    pub(crate) table: AnyTable,
    pub(crate) key_type: KeyType,
    pub(crate) values: Vec<Value>,
}

/// A finished table of any kind.
#[allow(dead_code, reason = "only the command reads the ranges again")]
pub(crate) enum AnyTable {
    Keys(Table),
    Filter(FilterTable),
    Ranges(RangeTable, Ranges),
}

impl Entries {
    pub(crate) fn from_file(
        input: &Input,
        settings: &Settings,
        messages: Messages,
    ) -> Result<Self, Error> {
        let mut gatherer = gatherer(settings, named_type(settings)?)?;
        let log = select::entries(input, &settings.reading, &mut gatherer)?;
        Ok(gatherer.finish(log, messages))
    }

    pub(crate) fn from_memory(
        mut memory: Cow<'_, Memory>,
        settings: &Settings,
        messages: Messages,
    ) -> Result<Self, Error> {
        if let Some(mistake) = memory.mistake(settings) {
            return Err(Diagnostic::new(mistake).into());
        }
        let (named, mut custom_type) = match &settings.key_type {
            Some(name) if memory.is_custom => {
                let name = rust::parse_type(name).map_err(Diagnostic::new)?.name;
                let expressions = BTreeMap::new();
                (None, Some(CustomType { name, expressions }))
            }
            _ => (named_type(settings)?, None),
        };
        let named = named.or_else(|| memory.implied_type());
        let mut gatherer = gatherer(settings, named.clone().or(memory.key_type.clone()))?;
        // A table owns its keys, so they alone are copied from a builder that is only lent.
        let keys = match &mut memory {
            Cow::Owned(memory) => mem::take(&mut memory.keys),
            Cow::Borrowed(memory) => memory.keys.clone(),
        };
        let mut custom_keys = memory.custom_keys.iter();
        let mut log = Log::default();
        let mut expressions = memory.values.iter().map(String::as_str);
        for (number, key) in (1..).zip(keys) {
            let code = expressions.next().map(rust::check_own_expression);
            let mut key = match &named {
                Some(key_type) => keys::convert(key, key_type, memory.has_i32_sequence),
                None => Ok(key),
            };
            if let (Some(custom_type), Some(own_key)) = (&mut custom_type, custom_keys.next()) {
                key = key.and_then(|base| {
                    let own_key = rust::check_expression(own_key)?;
                    let known = custom_type.expressions.entry(base.clone());
                    known.or_insert(own_key);
                    Ok(base)
                });
            }
            match (key, code.transpose()) {
                (Ok(key), Ok(code)) if settings.reading.ranges => {
                    let range = match (memory.ranges.get(&(number as usize - 1)), &named) {
                        (Some(range), Some(key_type)) => ranges::convert(range, key_type),
                        (Some(range), None) => Ok(range.clone()),
                        (None, _) => Ok(KeyRange::single(key)),
                    };
                    match range {
                        Ok(range) => gatherer.insert_range(number, range, code.map(Value::Code)),
                        Err(fault) => log.error(number, fault),
                    }
                }
                (Ok(key), Ok(code)) => {
                    gatherer.insert(number, key, code.map(Value::Code), &mut log)
                }
                (_, Err(message)) => log.error(number, message),
                (Err(fault), _) => log.error(number, fault),
            }
            if log.is_stopped() {
                break;
            }
        }
        Ok(Self {
            custom_type,
            ..gatherer.finish(log, messages)
        })
    }

    /// How many keys or ranges there are.
    pub(crate) fn count(&self) -> usize {
        (self.ranges.as_ref()).map_or(self.keys.len(), |ranges| ranges.all.len())
    }

    /// Makes the table and passes the warnings on, unless there is any error, old or new.
    ///
    /// `values` is `None` unless the table is a map. Only a table of ranges reads their text, to
    /// store equal ones once.
    pub(crate) fn solve(
        self,
        settings: &Settings,
        values: Option<&[String]>,
    ) -> Result<Solved, Error> {
        let messages = self.messages;
        let (solved, remarks) = self.solve_quietly(settings, values)?;
        messages.tell(&remarks);
        Ok(solved)
    }

    /// Does what [`solve`](Self::solve) does, but returns the warnings.
    pub(crate) fn solve_quietly(
        mut self,
        settings: &Settings,
        values: Option<&[String]>,
    ) -> Result<(Solved, Remarks), Error> {
        let (log, options) = (&self.report.log, &self.options);
        let outcome = if log.is_stopped() {
            Err(Vec::new())
        } else if let Some(ranges) = self.ranges {
            let table = ranges.table(values, &self.key_type, options);
            table.map(|table| AnyTable::Ranges(table, ranges))
        } else if log.has_errors() {
            Err(check(&self.keys, options))
        } else if options.filter.is_some() && settings.enum_name.is_none() {
            let purpose = values.map_or(FilterUse::Membership, |_| FilterUse::Values);
            FilterTable::new(self.keys, options, purpose).map(AnyTable::Filter)
        } else {
            Table::new(self.keys, options).map(AnyTable::Keys)
        };
        let table = outcome.map_err(|problems| {
            for problem in problems {
                self.report.problem(problem);
            }
        });
        let remarks = self.report.log.finish()?;
        let solved = Solved {
            table: table.expect("a table is refused only for a problem, which is an error"),
            key_type: self.key_type,
            values: self.values,
        };
        Ok((solved, remarks))
    }
}

fn gatherer(settings: &Settings, key_type: Option<KeyType>) -> Result<Gatherer<'_>, Diagnostic> {
    match ranges::mistake(settings, key_type.as_ref()) {
        Some(mistake) => Err(Diagnostic::new(mistake)),
        None => Ok(Gatherer::new(settings, key_type)),
    }
}

fn named_type(settings: &Settings) -> Result<Option<KeyType>, Diagnostic> {
    let named = settings.key_type.as_deref().map(key_type::named);
    let named = named.transpose().map_err(Diagnostic::new)?;
    let columns = settings.reading.key_columns.len();
    match &named {
        Some(KeyType::Tuple(types)) if types.len() == columns => Ok(named),
        Some(_) if columns > 1 => Err(Diagnostic::new(format!(
            "the key has {columns} columns, so give {KEY_TYPE} a tuple of {columns} types, such as `({})`",
            vec!["&str"; columns].join(", ")
        ))),
        _ => Ok(named),
    }
}
