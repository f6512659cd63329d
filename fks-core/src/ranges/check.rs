//! Everything that can be wrong with ranges. What passes here becomes runs.

use std::fmt;
use std::ops::Bound;

use super::Run;
use crate::check::check_signs;
use crate::key::{Integer, Key};
use crate::limits::MAX_KEYS;
use crate::options::Options;
use crate::order;
use crate::problem::{self, Problem};

/// A range of integers or of characters, in any of Rust's forms. Its `Display` form is Rust's too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct KeyRange {
    /// Its first key, or `None` for the least of the key type.
    pub first: Option<Key>,
    /// Its end.
    pub end: Bound<Key>,
}

/// What to do about two ranges of a set that share a key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Overlaps {
    /// Report both.
    Refuse,
    /// Join them.
    Merge,
}

/// Ranges with no mistake, as the class of every key.
pub(super) struct Checked {
    /// The first and the last key of each range that has them, and the position of that range.
    pub(super) ends: (Vec<Key>, Vec<usize>),
    /// The least of those keys, from which offsets count.
    pub(super) base: Integer,
    /// The class of the keys below the base.
    pub(super) below: u32,
    /// In order from offset 0. Neighbours differ in class.
    pub(super) runs: Vec<Run>,
}

pub(super) fn runs(
    ranges: &[KeyRange],
    classes: &[u32],
    overlaps: Overlaps,
    options: &Options,
) -> Result<Checked, Vec<Problem>> {
    let mut problems = options.range_mistakes();
    if ranges.len() > MAX_KEYS {
        let count = ranges.len();
        let message =
            format!("a table holds at most {MAX_KEYS} ranges, and this one has {count}; split it");
        return Err(vec![Problem::of_table(message)]);
    }
    let model = (ranges.iter().flat_map(KeyRange::written)).find(|key| number(key).is_some());
    let (mut keys, mut owners, mut closed) = (Vec::new(), Vec::new(), Vec::new());
    for (position, range) in ranges.iter().enumerate() {
        match range.first_and_last(model) {
            Ok(ends) => {
                closed.push((ends.each_ref().map(|end| number(end.as_ref()?)), position));
                keys.extend(ends.into_iter().flatten());
                owners.resize(keys.len(), position);
            }
            Err(message) => problems.push(Problem::of_key(position, message)),
        }
    }
    let mut sign_problems = Vec::new();
    check_signs(&keys, &mut sign_problems);
    if let Some(mut problem) = sign_problems.pop() {
        problem.key = problem.key.map(|end| owners[end]);
        problem.earlier = problem.earlier.map(|(end, note)| (owners[end], note));
        problems.push(problem);
        return Err(problems);
    }

    let firsts: Vec<_> = closed.iter().map(|&([first, _], _)| first).collect();
    let base = (keys.iter().filter_map(number).min()).unwrap_or(0u128.into());
    let offset = |key: Integer| key.bits().wrapping_sub(base.bits());
    let is_char = matches!(model, Some(Key::Char(_)));
    let (mut runs, mut below) = (vec![Run { start: 0, class: 0 }], 0);
    // The greatest offset that a range has held so far, and the position of that range.
    let mut reach: Option<(u128, usize)> = None;
    for at in order::ascending(&firsts) {
        let ([first, last], position) = closed[at];
        let class = classes[position];
        if first.is_none() {
            below = class;
        }
        let start = first.map_or(0, offset);
        // No `char` is a surrogate or above `char::MAX`, so those may join the range before them.
        let last = match last {
            Some(last) if is_char && last.bits() == 0xd7ff => offset(0xdfffu128.into()),
            Some(last) if !is_char || last.bits() < char::MAX.into() => offset(last),
            _ => u128::MAX,
        };
        match reach {
            Some((reached, other)) if start <= reached => {
                if overlaps == Overlaps::Refuse {
                    problems.push(overlap(ranges, position.min(other), position.max(other)));
                }
                if last <= reached {
                    continue;
                }
                set_class_from(&mut runs, reached + 1, class);
            }
            _ => set_class_from(&mut runs, start, class),
        }
        if let Some(after) = last.checked_add(1) {
            set_class_from(&mut runs, after, 0);
        }
        reach = Some((last, position));
    }
    if !problems.is_empty() {
        return Err(problem::in_order(&problems));
    }
    Ok(Checked {
        ends: (keys, owners),
        base,
        below,
        runs,
    })
}

/// Gives `class` to every offset from `start` on. No run starts later than that.
pub(super) fn set_class_from(runs: &mut Vec<Run>, start: u128, class: u32) {
    runs.pop_if(|last| last.start == start);
    if runs.last().is_none_or(|last| last.class != class) {
        runs.push(Run { start, class });
    }
}

/// An integer itself, or the code point of a `char`.
pub(super) fn number(key: &Key) -> Option<Integer> {
    match *key {
        Key::Integer(integer) => Some(integer),
        Key::Char(character) => Some(u128::from(character).into()),
        _ => None,
    }
}

fn overlap(ranges: &[KeyRange], earlier: usize, later: usize) -> Problem {
    let (old, new) = (&ranges[earlier], &ranges[later]);
    let message = format!("`{new}` overlaps `{old}`; give each key to only one of the two");
    Problem::of_key(later, message).with_earlier(earlier, format!("`{old}` is declared here"))
}

impl KeyRange {
    /// The range of one key.
    pub fn single(key: Key) -> Self {
        Self::inclusive(key.clone(), key)
    }

    /// `first..=last`.
    pub fn inclusive(first: Key, last: Key) -> Self {
        Self {
            first: Some(first),
            end: Bound::Included(last),
        }
    }

    /// The keys that stand before and after the dots.
    fn written(&self) -> impl Iterator<Item = &Key> {
        let end = match &self.end {
            Bound::Included(end) | Bound::Excluded(end) => Some(end),
            Bound::Unbounded => None,
        };
        self.first.iter().chain(end)
    }

    /// Its first and its last key, with `None` for an open end. They must be of the kind of `model`.
    fn first_and_last(&self, model: Option<&Key>) -> Result<[Option<Key>; 2], String> {
        for key in self.written() {
            let model = model.filter(|_| number(key).is_some()).ok_or_else(|| {
                let kind = key.kind();
                format!("a table of ranges holds integers or `char`s, and this is {kind}; put it in a table with no ranges")
            })?;
            if !key.same_kind(model) {
                let (kind, first) = (key.kind(), model.kind());
                return Err(format!(
                    "this key is {kind}, and the first is {first}; give all keys one type"
                ));
            }
        }
        let empty =
            || format!("`{self}` holds no key; `..` leaves its end out, and `..=` takes it in");
        let last = match &self.end {
            Bound::Included(end) | Bound::Excluded(end) if self.first.as_ref() > Some(end) => {
                return Err(format!("`{self}` runs backwards; put the lesser end first"));
            }
            Bound::Excluded(end) if self.first.as_ref() == Some(end) => return Err(empty()),
            Bound::Excluded(end) => Some(key_before(end).ok_or_else(empty)?),
            Bound::Included(last) => Some(last.clone()),
            Bound::Unbounded => None,
        };
        Ok([self.first.clone(), last])
    }
}

fn key_before(key: &Key) -> Option<Key> {
    match *key {
        Key::Char(character) => ('\0'..character).next_back().map(Key::Char),
        Key::Integer(integer) if integer > 0u128.into() => {
            Some(Key::Integer((integer.bits() - 1).into()))
        }
        _ => Integer::new(true, number(key)?.magnitude() + 1).map(Key::Integer),
    }
}

impl fmt::Display for KeyRange {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(first) = &self.first {
            first.fmt(formatter)?;
        }
        match &self.end {
            Bound::Included(last) if Some(last) == self.first.as_ref() => Ok(()),
            Bound::Included(last) => write!(formatter, "..={last}"),
            Bound::Excluded(end) => write!(formatter, "..{end}"),
            Bound::Unbounded => formatter.write_str(".."),
        }
    }
}
