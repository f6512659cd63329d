//! Ranges as keys: their ends as values of their type, and their table.

use std::ops::Bound;

use fks_core::generate::{Key, KeyRange, KeyType, Options, Overlaps, Problem, RangeTable};

use super::{keys, scalar};
use crate::error::Fault;
use crate::read::options::RANGES;
use crate::select::{KeyField, Notation};
use crate::settings::{DUPLICATES, Duplicates, KEY_TYPE, Settings};

/// The code points that are no `char`.
const SURROGATES: std::ops::RangeInclusive<u128> = 0xd800..=0xdfff;

/// The keys of a table of ranges, in the order of its entries.
pub(crate) struct Ranges {
    pub(crate) all: Vec<KeyRange>,
    /// What a set does about them. A map always refuses them.
    pub(super) overlaps: Overlaps,
}

impl Ranges {
    /// The map to `values` if there is one for each range, or else the set.
    pub(crate) fn table(
        &self,
        values: Option<&[String]>,
        key_type: &KeyType,
        options: &Options,
    ) -> Result<RangeTable, Vec<Problem>> {
        let table = match values.filter(|values| values.len() == self.all.len()) {
            Some(values) => RangeTable::map(&self.all, values, options)?,
            None => RangeTable::set(&self.all, self.overlaps, options)?,
        };
        // The written ends fit the type, but the last key of `..0u8` is -1.
        let misfits = table.ends().iter().enumerate().filter_map(|(end, key)| {
            keys::convert(key.clone(), key_type, false).err()?;
            let range = table.range_of_end(end);
            let message = format!(
                "`{}` holds no key; `..` leaves its end out, and `..=` takes it in",
                self.all[range]
            );
            Some(Problem {
                key: Some(range),
                earlier: None,
                option: None,
                message,
            })
        });
        let problems = Vec::from_iter(misfits);
        problems.is_empty().then_some(table).ok_or(problems)
    }
}

/// Why these settings, with keys of this type, can make no table of ranges.
pub(super) fn mistake(settings: &Settings, key_type: Option<&KeyType>) -> Option<String> {
    let is_ordered = matches!(key_type, None | Some(KeyType::Integer(_) | KeyType::Char));
    if !settings.reading.ranges {
        None
    } else if !is_ordered || settings.reading.key_columns.len() > 1 {
        Some(format!(
            "with a range or {RANGES}, each key is one integer or `char`; name such a type with \
             {KEY_TYPE}, or make a table with no ranges"
        ))
    } else if settings.duplicates != Duplicates::Error {
        Some(format!(
            "{DUPLICATES} does not apply to a table of ranges; remove it"
        ))
    } else {
        None
    }
}

/// The first and the last key that `ends` spell, or `None` if all between them are surrogates and
/// the type is `char`. Where no type is named, they are any unsigned integers.
pub(super) fn parse(
    ends: [KeyField<'_>; 2],
    key_type: Option<&KeyType>,
) -> Result<Option<[Key; 2]>, Fault> {
    let widest = KeyType::Integer(scalar::integer_type("u128"));
    let key_type = key_type.unwrap_or(&widest);
    if (key_type, ends[0].notation) != (&KeyType::Char, Notation::Hex) {
        let [first, last] = ends.map(|end| keys::parse_field(&end, Some(key_type)));
        return Ok(Some([first?, last?]));
    }
    let [first, last] = ends.map(|end| scalar::one_hex(&String::from_utf8_lossy(end.text)));
    let (first, last) = (first?, last?);
    if first <= last && SURROGATES.contains(&first) && SURROGATES.contains(&last) {
        return Ok(None);
    }
    let clipped = |end, nearest| match SURROGATES.contains(&end) {
        true => Ok(Key::Char(nearest)),
        false => scalar::code_point(end).map(Key::Char),
    };
    Ok(Some([
        clipped(first, '\u{e000}')?,
        clipped(last, '\u{d7ff}')?,
    ]))
}

/// A range from memory, with its ends as values of the type that the user named.
pub(super) fn convert(range: &KeyRange, key_type: &KeyType) -> Result<KeyRange, Fault> {
    let convert = |end: &Key| keys::convert(end.clone(), key_type, false);
    Ok(KeyRange {
        first: range.first.as_ref().map(convert).transpose()?,
        end: match &range.end {
            Bound::Included(last) => Bound::Included(convert(last)?),
            Bound::Excluded(end) => Bound::Excluded(convert(end)?),
            Bound::Unbounded => Bound::Unbounded,
        },
    })
}
