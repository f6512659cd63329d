//! Gives each key its type as it arrives, and settles repeated keys.

use std::rc::Rc;
use std::{mem, slice};

use fks_core::generate::{Case, Key, KeyRange, KeyType, Overlaps};

use super::duplicates::KeyIndex;
use super::ranges::{self, Ranges};
use super::{Entries, Report, keys, scalar, values};
use crate::error::{Fault, Kind, Tally, excerpt};
use crate::limits::{self, KEYS};
use crate::messages::Messages;
use crate::read::{self, Log, Node, Value};
use crate::select::{Entry, KeyField, Notation, Target, range};
use crate::settings::{Duplicates, Settings};

const DUPLICATES: &str =
    "`--duplicates first`, `last` or `collect` (in build.rs, `.duplicates(..)`)";

/// The entries so far.
pub(super) struct Gatherer<'a> {
    settings: &'a Settings,
    /// `None` until a key shows the default to be wrong.
    pub(super) key_type: Option<KeyType>,
    case: Case,
    keys: Vec<Key>,
    /// These take the place of `keys` in a table of ranges.
    ranges: Vec<KeyRange>,
    values: Vec<Value>,
    lines: Vec<u32>,
    index: KeyIndex,
    key_bytes: usize,
    repeats: Tally,
    /// The ranges that are left out because no `char` is in them.
    surrogates: Tally,
    /// Whether a key that may be hexadecimal has been pointed out.
    has_warned: bool,
}

impl<'a> Gatherer<'a> {
    pub(super) fn new(settings: &'a Settings, key_type: Option<KeyType>) -> Self {
        Self {
            settings,
            key_type,
            case: settings.table.case,
            keys: Vec::new(),
            ranges: Vec::new(),
            values: Vec::new(),
            lines: Vec::new(),
            index: KeyIndex::new(),
            key_bytes: 0,
            repeats: Tally::default(),
            surrogates: Tally::default(),
            has_warned: false,
        }
    }

    pub(super) fn insert(&mut self, line: u32, key: Key, value: Option<Value>, log: &mut Log) {
        let policy = self.settings.duplicates;
        let Some(earlier) = self.index.find_or_insert(&key, &self.keys, self.case) else {
            if self.keys.len() == KEYS {
                log.stop(format!(
                    "there are more than {KEYS} keys, which is the limit"
                ));
            }
            self.key_bytes += key.text().map_or(0, <[u8]>::len);
            if self.key_bytes > limits::ALL_KEY_BYTES {
                return log.stop(format!(
                    "the keys of a table have at most {} bytes in all, and these pass that at {}; \
                     split the table",
                    limits::ALL_KEY_BYTES,
                    log.place(line)
                ));
            }
            self.keys.push(key);
            self.lines.push(line);
            match (value, policy) {
                (Some(value), Duplicates::Collect) => {
                    self.values.push(Value::list(vec![Node { line, value }]))
                }
                (Some(value), _) => self.values.push(value),
                (None, _) => {}
            }
            return;
        };
        match (policy, value, self.values.get_mut(earlier)) {
            (Duplicates::Error, ..) => {
                let fault = Kind::DuplicateKey.of(self.duplicate(&key, earlier, line, log));
                log.error(line, fault);
            }
            (Duplicates::Collect, Some(value), Some(Value::List(list))) => {
                Rc::make_mut(list).push(Node { line, value });
            }
            (Duplicates::Last, value, held) => {
                self.repeats
                    .add(mem::replace(&mut self.lines[earlier], line));
                self.keys[earlier] = key;
                if let (Some(held), Some(value)) = (held, value) {
                    *held = value;
                }
            }
            (Duplicates::First | Duplicates::Collect, ..) => self.repeats.add(line),
        }
    }

    /// Ranges that overlap are found when the table is made.
    pub(super) fn insert_range(&mut self, line: u32, range: KeyRange, value: Option<Value>) {
        self.ranges.push(range);
        self.lines.push(line);
        self.values.extend(value);
    }

    pub(super) fn finish(mut self, mut log: Log, messages: Messages) -> Entries {
        match (self.repeats.describe("repeated key"), log.path()) {
            (None, _) => {}
            (Some(repeats), Some(_)) => log.note(format!("left out {repeats}")),
            (Some(_), None) => {
                log.note(format!("repeated keys left out: {}", self.repeats.count()))
            }
        }
        if let Some(records) = self.surrogates.describe("record") {
            log.note(format!(
                "left out the surrogates, which are no `char`s, in {records}"
            ));
        }
        if self.settings.duplicates == Duplicates::Collect && self.values.len() < self.keys.len() {
            log.file_error(
                "`--duplicates collect` gathers values, and the keys have none; give them a value \
                 column, or keep one of each with `--duplicates first`",
            );
        }
        // The command lists values as the table has them. Errors are reported when it is made.
        values::make_code(&mut self.values, self.settings);
        let mut options = self.settings.table.clone();
        options.case = self.case;
        let ranges = self.settings.reading.ranges.then(|| Ranges {
            all: self.ranges,
            overlaps: log.path().map_or(Overlaps::Refuse, |_| Overlaps::Merge),
        });
        let usual_type = match ranges {
            Some(_) => KeyType::Integer(scalar::integer_type("u32")),
            None => KeyType::Str,
        };
        Entries {
            key_type: self.key_type.unwrap_or(usual_type),
            ranges,
            custom_type: None,
            keys: self.keys,
            options,
            values: self.values,
            report: Report::new(log, self.lines),
            messages,
        }
    }

    fn duplicate(&self, key: &Key, earlier: usize, line: u32, log: &Log) -> String {
        let shown = |key: &Key| excerpt(key.to_string().as_bytes());
        let held = &self.keys[earlier];
        let likeness = if held == key {
            String::new()
        } else {
            format!(", which is {} when case is ignored", shown(held))
        };
        let (key, first, second) = (shown(key), log.place(self.lines[earlier]), log.place(line));
        // A file that needs options to be read was made for another use, and is not to be edited.
        let fix = match self.settings.reading == read::Options::default() {
            true => format!("; remove one of the two ({first} and {second}), or"),
            false => format!(" ({first} and {second});"),
        };
        format!("duplicate key {key}{likeness}{fix} choose with {DUPLICATES}")
    }

    fn named_type(&self) -> Option<&KeyType> {
        (self.key_type.as_ref()).filter(|_| self.settings.key_type.is_some())
    }

    fn add_range(&mut self, entry: Entry<'_>, log: &mut Log) -> Result<(), Fault> {
        let written = range::ends(entry.key[0]);
        let Some(ends) = ranges::parse(written, self.named_type())? else {
            self.surrogates.add(entry.line);
            return Ok(());
        };
        if self.settings.key_type.is_none() {
            ends.iter().for_each(|end| self.widen_type(end));
        }
        self.warn_if_hex(&ends, &written, entry.line, log);
        let [first, last] = ends;
        if first <= last {
            self.insert_range(entry.line, KeyRange::inclusive(first, last), entry.value);
            return Ok(());
        }
        let lines = match entry.last_line {
            Some(last) => format!(" ({} and {})", log.place(entry.line), log.place(last)),
            None => String::new(),
        };
        let range = excerpt(entry.key[0].text);
        let message = format!("`{range}` runs backwards; put the lesser end first{lines}");
        log.error(entry.line, message);
        Ok(())
    }

    /// Points out the first of a file's integers that is `written` as code points are: `0041`.
    fn warn_if_hex(&mut self, keys: &[Key], written: &[KeyField<'_>], line: u32, log: &mut Log) {
        for (key, KeyField { text, notation }) in keys.iter().zip(written) {
            if let (Key::Integer(_), Notation::Text, false) = (key, notation, self.has_warned) {
                self.has_warned = scalar::warn_if_hex(&String::from_utf8_lossy(text), line, log);
            }
        }
    }

    /// The key that one column spells, or the tuple that several do.
    fn parse(&self, fields: &[KeyField<'_>]) -> Result<Key, Fault> {
        let (named, parse) = (self.named_type(), keys::parse_field);
        let types = match (fields, named) {
            ([only], _) if only.notation == Notation::Hex => return parse(only, named),
            ([only], _) => return parse(only, self.key_type.as_ref()),
            (_, Some(KeyType::Tuple(types))) => &types[..],
            _ => &[],
        };
        let fields = (fields.iter().enumerate()).map(|(at, field)| parse(field, types.get(at)));
        fields.collect::<Result<_, _>>().map(Key::Tuple)
    }

    /// Where no type is named, it is `&str` until a key is not UTF-8, and for hexadecimal keys the
    /// narrowest of `u32`, `u64` and `u128` that holds them.
    fn widen_type(&mut self, key: &Key) {
        match (key, &self.key_type) {
            (Key::Bytes(_), None) => {
                self.key_type = Some(KeyType::Bytes);
                for held in &mut self.keys {
                    *held = Key::Bytes(held.text().unwrap_or_default().to_vec());
                }
            }
            (Key::Integer(_) | Key::Tuple(_), held) => {
                self.key_type = Some(type_to_hold(key, held.as_ref()));
            }
            _ => {}
        }
    }
}

/// The type for `key`, from a file, and for the earlier keys, whose type is `held`.
fn type_to_hold(key: &Key, held: Option<&KeyType>) -> KeyType {
    match (key, held) {
        (Key::Integer(integer), Some(KeyType::Integer(held))) if held.range().contains(integer) => {
            KeyType::Integer(*held)
        }
        (Key::Integer(integer), _) => KeyType::Integer(scalar::unsigned_type(*integer)),
        (Key::Tuple(fields), _) => {
            let held = |at: usize| match held {
                Some(KeyType::Tuple(types)) => types.get(at),
                _ => None,
            };
            let types =
                (fields.iter().enumerate()).map(|(at, field)| type_to_hold(field, held(at)));
            KeyType::Tuple(types.collect())
        }
        _ => KeyType::Str,
    }
}

impl Target for Gatherer<'_> {
    fn add(&mut self, entry: Entry<'_>, log: &mut Log) -> Result<(), Fault> {
        if self.settings.reading.ranges {
            return self.add_range(entry, log);
        }
        let key = self.parse(entry.key)?;
        if self.settings.key_type.is_none() {
            self.widen_type(&key);
        } else {
            let fields = match &key {
                Key::Tuple(fields) => fields,
                single => slice::from_ref(single),
            };
            self.warn_if_hex(fields, entry.key, entry.line, log);
        }
        self.insert(entry.line, key, entry.value, log);
        Ok(())
    }

    fn check_key(&self, key: &[KeyField<'_>]) -> Result<(), Fault> {
        match self.settings.reading.ranges {
            true => ranges::parse(range::ends(key[0]), self.named_type()).map(drop),
            false => self.parse(key).map(drop),
        }
    }

    fn ignore_ascii_case(&mut self) {
        if self.case == Case::Sensitive {
            self.case = Case::IgnoreAscii;
        }
    }

    fn takes_missing_values(&self) -> bool {
        let fields = self.settings.fields.iter().map(|field| &field.rust_type);
        (self.settings.value_type.iter().chain(fields)).any(|name| name.contains("Option"))
    }

    fn merges_duplicates(&self) -> bool {
        self.settings.duplicates != Duplicates::Error
    }
}
