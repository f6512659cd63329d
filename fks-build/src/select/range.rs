//! Recognises a key that stands for a range of keys, and the rows that start and end one.

use std::borrow::Cow;

use super::{KeyField, hex};

/// What a row stands for, in a file that gives a range two rows as `UnicodeData.txt` does.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Edge {
    /// It has a cell such as `<Hangul Syllable, First>`.
    First,
    /// It has a cell such as `<Hangul Syllable, Last>`.
    Last,
}

impl Edge {
    pub(crate) fn of(cells: &[Cow<'_, str>]) -> Option<Self> {
        let has = |end| (cells.iter()).any(|cell| cell.starts_with('<') && cell.ends_with(end));
        (has(", First>").then_some(Self::First)).or_else(|| has(", Last>").then_some(Self::Last))
    }
}

/// The two sides of `A..=B`, `A..B` or `A-B`. Neither is empty, so `-5` is no range and `-5--1` is.
pub(crate) fn split(key: &str) -> Option<[&str; 2]> {
    let second = key.chars().next()?.len_utf8();
    ["..=", "..", "-"].iter().find_map(|mark| {
        let at = second + key[second..].find(mark)?;
        let sides = [&key[..at], &key[at + mark.len()..]];
        // A space alone is a `char`, and beside anything else it is padding.
        let trimmed = sides.map(|side| if side == " " { side } else { side.trim_ascii() });
        (!trimmed.contains(&"")).then_some(trimmed)
    })
}

/// The first and the last key of a range. A single key is both.
pub(crate) fn ends(key: KeyField<'_>) -> [KeyField<'_>; 2] {
    let sides = str::from_utf8(key.text).ok().and_then(split);
    let texts = sides.map_or([key.text; 2], |sides| sides.map(str::as_bytes));
    texts.map(|text| KeyField { text, ..key })
}

/// Whether `key` is two numbers in order, as `0041..005A`, `1..=9` and `209-225` are.
pub(crate) fn is_range(key: &str) -> bool {
    let number = |end: &str| match hex::numbers(end).as_deref() {
        Ok(&[number]) if end.contains(|digit: char| digit.is_ascii_digit()) || end.len() >= 4 => {
            Some(number)
        }
        _ => None,
    };
    let numbers = split(key).and_then(|[first, last]| number(first).zip(number(last)));
    numbers.is_some_and(|(first, last)| first < last)
}
