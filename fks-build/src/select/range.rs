//! Recognises a key that stands for a range of keys.

use super::hex;

/// Whether `key` is two numbers in order, as `0041..005A`, `1..=9` and `209-225` are.
pub(crate) fn is_range(key: &str) -> bool {
    let ends = ["..=", "..", "-"]
        .iter()
        .find_map(|mark| key.split_once(mark));
    let number = |end: &str| match hex::numbers(end).as_deref() {
        Ok(&[number]) if end.contains(|digit: char| digit.is_ascii_digit()) || end.len() >= 4 => {
            Some(number)
        }
        _ => None,
    };
    let numbers = ends.and_then(|(first, last)| number(first).zip(number(last)));
    numbers.is_some_and(|(first, last)| first < last)
}
