//! Keys and values that a builder is handed.

use std::collections::BTreeMap;

use fks_core::generate::{Key, KeyRange, KeyType};

use crate::check::key_type::preferring_bytes;
use crate::read;
use crate::settings::{Form, Settings};

/// The entries so far.
#[derive(Clone, Default)]
pub(crate) struct Memory {
    pub(crate) keys: Vec<Key>,
    /// The keys that are ranges, by their position. For each, `keys` has one of its ends.
    pub(crate) ranges: BTreeMap<usize, KeyRange>,
    /// Not yet checked to be expressions.
    pub(crate) values: Vec<String>,
    pub(crate) is_map: bool,
    pub(crate) key_type: Option<KeyType>,
    /// Whether the keys are of a type of the user's own. Then `keys` has their bases.
    pub(crate) is_custom: bool,
    /// An expression for each key of such a type, not yet checked.
    pub(crate) custom_keys: Vec<String>,
    /// Whether any key has a slice or an array of `i32`, which may mean bytes.
    pub(super) has_i32_sequence: bool,
    /// The position from which keys first had another type.
    other_type: Option<usize>,
}

impl Memory {
    /// Notes the type of the keys that come next.
    pub(crate) fn expect(&mut self, key_type: KeyType, is_custom: bool) {
        let as_bytes = preferring_bytes(&key_type, &[]);
        self.has_i32_sequence |= as_bytes != key_type;
        self.is_custom |= is_custom;
        match &self.key_type {
            None => self.key_type = Some(key_type),
            Some(first) if *first == key_type => {}
            Some(first) if preferring_bytes(first, &[]) == as_bytes => {}
            Some(_) => self.other_type = self.other_type.or(Some(self.keys.len())),
        }
    }

    /// The type to convert the keys to where none is named, if they do not keep their own.
    pub(crate) fn implied_type(&self) -> Option<KeyType> {
        let key_type = self.key_type.as_ref().filter(|_| self.has_i32_sequence)?;
        Some(preferring_bytes(key_type, &Vec::from_iter(&self.keys)))
    }

    /// What is wrong with the calls that added the entries, if anything.
    pub(crate) fn mistake(&self, settings: &Settings) -> Option<String> {
        let is_typed = settings.value_type.is_some()
            || settings.enum_name.is_some()
            || settings.form == Form::Expression;
        let without_file = read::Options {
            ranges: settings.reading.ranges,
            ..read::Options::default()
        };
        let message = if settings.reading != without_file {
            "a format, a column or another reading option is set, and there is no file to read; \
             start with `Builder::from_file`"
        } else if self.is_map && self.values.len() != self.keys.len() {
            "only some keys have values; add all with `.entry(..)` for a map, or all with \
             `.key(..)` for a set"
        } else if self.is_map && self.keys.is_empty() && !is_typed {
            "a map with no entries needs `.value_type(..)`"
        } else if self.is_custom && self.custom_keys.len() != self.keys.len() {
            "only some keys are a `KeyExpression`, or one is a field of a tuple; make each whole \
             key a `KeyExpression`"
        } else if self.is_custom && settings.key_type.is_none() {
            "a `KeyExpression` needs the name of its type; give it to `.key_type(..)`"
        } else {
            let mistake = if self.is_custom {
                "the key's base is not of the type of the first; give all bases one type"
            } else if settings.key_type.is_none() {
                "the key's type is not that of the first; give all keys one type, or name it with \
                 `.key_type(..)`"
            } else {
                return None;
            };
            &format!("entry {}: {mistake}", self.other_type? + 1)
        };
        Some(message.to_owned())
    }
}
