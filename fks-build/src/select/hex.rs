//! Columns that `--hex` names.

use crate::error::excerpt;
use crate::read::{Node, Value};

/// The numbers in `text`, which has spaces between them as in `0073 0073`.
pub(crate) fn numbers(text: &str) -> Result<Vec<u128>, String> {
    let parse = |word| {
        number(word).ok_or_else(|| {
            let word = excerpt(word.as_bytes());
            format!("`{word}` is not a hexadecimal number; write it as `1F`, `0x1F` or `U+001F`")
        })
    };
    text.split_whitespace().map(parse).collect()
}

/// Whether `text` is hexadecimal and shows it: `U+41`, `00E9` or `0041`, but not `cafe` or `41`.
pub(crate) fn is_evident(text: &str) -> bool {
    let has_digit = text.contains(|letter: char| letter.is_ascii_digit());
    let is_decimal = text.bytes().all(|byte| byte.is_ascii_digit());
    match number(text) {
        // `0007` is seven either way.
        Some(number) if is_decimal => text.len() >= 4 && text.starts_with('0') && number > 9,
        Some(_) => has_digit,
        None => false,
    }
}

/// Marks the text of `value`, or of its elements, as hexadecimal.
pub(super) fn mark(value: Value) -> Result<Value, String> {
    if let Value::List(elements) = &value {
        let marked = elements.iter().map(|Node { line, value }| {
            let (line, value) = (*line, mark(value.clone())?);
            Ok(Node { line, value })
        });
        return marked.collect::<Result<_, _>>().map(Value::list);
    }
    let value = respelled(&value).unwrap_or(value);
    match value.text().filter(|_| !value.is_null()) {
        Some(text) => numbers(text).map(|_| Value::Hex(text.into())),
        None => Ok(value),
    }
}

/// A TOML integer such as `0x41` or `0o101` in hexadecimal, since its text is the decimal `65`.
pub(super) fn respelled(value: &Value) -> Option<Value> {
    let Value::PrefixedInteger(decimal) = value else {
        return None;
    };
    let number: u128 = decimal.parse().ok()?;
    Some(Value::String(format!("{number:#X}").into()))
}

fn number(word: &str) -> Option<u128> {
    let digits = ["0x", "0X", "U+", "u+"]
        .iter()
        .find_map(|prefix| word.strip_prefix(prefix))
        .unwrap_or(word);
    (u128::from_str_radix(digits, 16).ok()).filter(|_| !digits.starts_with('+'))
}
