//! Recognises records that span several lines.

use std::collections::BTreeSet;

use super::Advice;
use super::rows::LONG_TABLE;
use crate::read::{Format, Options, Value, plain, tree};
use crate::select::hex;

/// Whether `text` is stanzas of several fields, whose names come again from one to the next.
pub(super) fn are_stanzas(text: &str) -> bool {
    let Ok(root) = tree::parse(text, Format::Stanzas, &mut Default::default()) else {
        return false;
    };
    let stanzas = root.value.elements().iter().map(|node| &node.value);
    let names = stanzas.flat_map(Value::members).map(|(name, _)| &**name);
    let (fields, distinct) = (names.clone().count(), names.collect::<BTreeSet<_>>());
    let count = root.value.elements().len();
    count > 1
        && 2 * fields > 3 * count
        && 3 * distinct.len() <= 2 * fields
        && (distinct.iter()).all(|name| name.starts_with(char::is_alphabetic))
}

/// A pattern for the first line of each record, if further lines are indented below it.
pub(super) fn outline(text: &str) -> Option<Advice> {
    let is_remark = |line: &str| line.starts_with(|first: char| "#!;/".contains(first));
    let lines = (text.lines())
        .filter(|line| !line.trim().is_empty() && !is_remark(line.trim_start()))
        .filter(|line| plain::find_arrow(line).is_none());
    let (details, heads): (Vec<_>, Vec<_>) = lines.partition(|line| line.starts_with([' ', '\t']));
    // Keys that are aligned to the right, as numbers often are, all end in one column.
    let key_end = |line: &&str| {
        let start = line.len() - line.trim_start().len();
        start + line.split_whitespace().next().map_or(0, str::len)
    };
    let usual_end = key_end(heads.first()?);
    let is_aligned = 2 * details
        .iter()
        .filter(|line| key_end(line) == usual_end)
        .count()
        > details.len();
    let heads: Vec<Vec<_>> = (heads.iter())
        .map(|line| line.split_whitespace().collect())
        .collect();
    let is_outline = heads.len() >= LONG_TABLE / 2
        && !is_aligned
        && 4 * details.len() > heads.len()
        && 10 * heads.iter().filter(|words| words.len() > 1).count() > 9 * heads.len();
    if !is_outline {
        return None;
    }
    let is_number = |key: &&str| key.chars().all(|digit| digit.is_ascii_hexdigit());
    let numbers = heads.iter().map(|words| words[0]).filter(is_number);
    let digits = numbers.clone().next().map_or(0, str::len);
    let is_hex = numbers.clone().any(hex::is_evident)
        && 3 * numbers.filter(|key| key.len() == digits).count() > 2 * heads.len();
    let key = if is_hex {
        format!("[0-9A-Fa-f]{{{digits},}}")
    } else {
        r"[^\s#!;/]\S*".to_owned()
    };
    let label = label(&heads).map_or_else(String::new, |label| format!(r"{label}\s+"));
    Some(Advice {
        kind: "records with indented lines below their first",
        options: Options {
            pattern: Some(format!(r"^({key})\s+{label}(.*\S)")),
            value_columns: vec!["2".to_owned()],
            hex_columns: is_hex.then(|| "1".to_owned()).into_iter().collect(),
            ..Options::default()
        },
        is_sure: true,
    })
}

/// A pattern for the word in brackets that marks a line of each record: `00-1B  (hex)  Name`.
fn label(heads: &[Vec<&str>]) -> Option<String> {
    let labels = (heads.iter())
        .filter_map(|words| words.get(1)?.strip_prefix('(')?.strip_suffix(')'))
        .filter(|word| word.chars().all(char::is_alphanumeric));
    let first = labels.clone().next()?;
    (3 * labels.filter(|word| *word == first).count() > heads.len())
        .then(|| format!(r"\({first}\)"))
}
