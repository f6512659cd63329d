//! Text from a file as an integer, a `char` or a `bool`. Keys and values share these rules.
//!
//! An error is a message without a place: the caller knows where the text came from.

use std::num::IntErrorKind;

use fks_core::generate::{Integer, IntegerType};

use crate::error::{Fault, Kind, excerpt};
use crate::read::Log;
use crate::read::options::HEX;
use crate::select::hex;

const IF_HEX: &str = "if its column is hexadecimal, give that to";

/// Why text is no integer of any type.
pub(crate) enum NoInteger {
    Malformed,
    TooLarge,
}

/// Takes a sign, then decimal digits or `0x`, `0o` or `0b` and theirs, with `_` between them.
pub(crate) fn integer(text: &str, integer_type: IntegerType) -> Result<Integer, Fault> {
    match any_integer(text) {
        Ok(integer) => in_range(integer, integer_type),
        Err(NoInteger::TooLarge) => Err(out_of_range(&quoted(text), integer_type)),
        Err(NoInteger::Malformed) if hex::is_evident(text) => Err(needs_hex(text, "an integer")),
        Err(NoInteger::Malformed) => {
            Err(misfit(text, "an integer, as `1200`, `-7` and `0x1f` are"))
        }
    }
}

/// Reads what [`integer`] reads, for whichever type holds it.
pub(crate) fn any_integer(text: &str) -> Result<Integer, NoInteger> {
    let (negative, unsigned) = match text.as_bytes() {
        [sign @ (b'-' | b'+'), ..] => (*sign == b'-', &text[1..]),
        _ => (false, text),
    };
    let (radix, digits) = match unsigned.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &unsigned[2..]),
        [b'0', b'o', ..] => (8, &unsigned[2..]),
        [b'0', b'b', ..] => (2, &unsigned[2..]),
        _ => (10, unsigned),
    };
    if let [b'+' | b'_', ..] = digits.as_bytes() {
        return Err(NoInteger::Malformed);
    }
    let magnitude = u128::from_str_radix(digits, radix)
        .or_else(|_| u128::from_str_radix(&digits.replace('_', ""), radix))
        .map_err(|error| match error.kind() {
            IntErrorKind::PosOverflow => NoInteger::TooLarge,
            _ => NoInteger::Malformed,
        })?;
    Integer::new(negative, magnitude).ok_or(NoInteger::TooLarge)
}

pub(crate) fn in_range(integer: Integer, integer_type: IntegerType) -> Result<Integer, Fault> {
    if integer_type.range().contains(&integer) {
        Ok(integer)
    } else {
        Err(out_of_range(&integer.to_string(), integer_type))
    }
}

pub(crate) fn character(text: &str) -> Result<char, Fault> {
    text.parse().map_err(|_| {
        if hex::is_evident(text)
            || (text.len() >= 4 && hex::numbers(text).is_ok() && text.starts_with(char::is_numeric))
        {
            return needs_hex(text, "one character");
        }
        let count = text.chars().count();
        let text = quoted(text);
        format!("{text} has {count} characters, and a `char` is one; use the type `&str`").into()
    })
}

/// `true` or `false` in any letter case, because spreadsheets write `TRUE`.
pub(crate) fn truth(text: &str) -> Result<bool, Fault> {
    match text.to_ascii_lowercase().as_str() {
        "true" => Ok(true),
        "false" => Ok(false),
        _ => Err(misfit(text, "a `bool`, as `true` and `false` are")),
    }
}

/// A `bool` as a value, which spreadsheets also write as `yes`, `Y`, `on` or `1`.
pub(crate) fn yes_or_no(text: &str) -> Result<bool, Fault> {
    match text.to_ascii_lowercase().as_str() {
        "yes" | "y" | "t" | "on" | "1" => Ok(true),
        "no" | "n" | "f" | "off" | "0" => Ok(false),
        _ => truth(text),
    }
}

/// Warns of a decimal number, such as `0041`, that is padded as code points are. Returns whether
/// `text` is one.
pub(super) fn warn_if_hex(text: &str, line: u32, log: &mut Log) -> bool {
    let is_padded = text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_doubtful = is_padded && hex::is_evident(text);
    if is_doubtful {
        let message = format!("{} was read as decimal; {IF_HEX} {HEX}", quoted(text));
        log.warning(line, message);
    }
    is_doubtful
}

/// The hexadecimal numbers in `text`.
pub(crate) fn hex_numbers(text: &str) -> Result<Vec<u128>, Fault> {
    hex::numbers(text).map_err(|message| Kind::NotHex.of(message))
}

/// The one hexadecimal number in `text`.
pub(crate) fn one_hex(text: &str) -> Result<u128, Fault> {
    match hex_numbers(text)?[..] {
        [number] => Ok(number),
        _ => Err(Kind::SeveralNumbers.of(format!(
            "{} is not one number; for a sequence of code points use the type `&str`",
            quoted(text)
        ))),
    }
}

pub(crate) fn code_point(number: u128) -> Result<char, Fault> {
    (u32::try_from(number).ok().and_then(char::from_u32)).ok_or_else(|| {
        format!("U+{number:04X} is a surrogate or beyond Unicode, so no `char`; use the type `u32`")
            .into()
    })
}

/// The string whose characters `text` lists in hexadecimal.
pub(crate) fn code_points(text: &str) -> Result<String, Fault> {
    hex_numbers(text)?.into_iter().map(code_point).collect()
}

/// The type of hexadecimal numbers up to `most`, where none is named.
pub(crate) fn unsigned_type(most: Integer) -> IntegerType {
    first_type_with(&["u32", "u64"], most, most)
}

/// The first of the types that `names` has to hold both numbers, or else `u128`.
pub(crate) fn first_type_with(names: &[&str], least: Integer, most: Integer) -> IntegerType {
    let mut types = names.iter().map(|name| integer_type(name));
    let found = types.find(|found| [least, most].iter().all(|end| found.range().contains(end)));
    found.unwrap_or(integer_type("u128"))
}

/// The type with a `name` that is known to be an integer type's.
pub(crate) fn integer_type(name: &str) -> IntegerType {
    IntegerType::named(name).expect("the core knows every integer type")
}

/// `text` as a message shows it.
pub(crate) fn quoted(text: &str) -> String {
    match text {
        "" => "the empty text".to_owned(),
        _ => format!("`{}`", excerpt(text.as_bytes())),
    }
}

/// The fault of `text` that is not the `wanted` thing. The file may be someone else's, so the
/// remedy is a type.
pub(super) fn misfit(text: &str, wanted: &str) -> Fault {
    format!(
        "{} is not {wanted}; choose another type, such as `&str`",
        quoted(text)
    )
    .into()
}

fn needs_hex(text: &str, wanted: &str) -> Fault {
    Kind::NeedsHex.of(format!("{} is not {wanted}; {IF_HEX} {HEX}", quoted(text)))
}

fn out_of_range(shown: &str, integer_type: IntegerType) -> Fault {
    let (name, (least, most)) = (integer_type.name(), integer_type.range().into_inner());
    format!("{shown} is out of range for `{name}`, which holds {least} to {most}; choose a type that holds it").into()
}
