//! Checks that text is one Rust expression or type before it is pasted into generated code.
//!
//! An error is a message without a place: the caller knows where the text came from.

#[cfg(feature = "expressions")]
mod nesting;
#[cfg(feature = "expressions")]
mod parse;
mod pieces;
mod types;

#[cfg(all(test, feature = "expressions"))]
mod tests;

use crate::limits;

pub(crate) use pieces::{
    is_one_group, slice_elements, split_list, tuple_fields, with_static_lifetimes,
};
pub(crate) use types::{DataType, Type};

/// The strict and reserved keywords of every edition but `Self`, sorted.
#[rustfmt::skip]
const KEYWORDS: &[&[u8]] = &[
    b"_", b"abstract", b"as", b"async", b"await", b"become", b"box", b"break", b"const",
    b"continue", b"crate", b"do", b"dyn", b"else", b"enum", b"extern", b"false", b"final", b"fn",
    b"for", b"gen", b"if", b"impl", b"in", b"let", b"loop", b"macro", b"match", b"mod", b"move",
    b"mut", b"override", b"priv", b"pub", b"ref", b"return", b"self", b"static", b"struct",
    b"super", b"trait", b"true", b"try", b"type", b"typeof", b"unsafe", b"unsized", b"use",
    b"virtual", b"where", b"while", b"yield",
];

/// Returns the expression trimmed, and without its comments or a trailing comma.
pub(crate) fn check_expression(code: &str) -> Result<String, String> {
    check_length(code, "expression")?;
    check_own_expression(code)
}

/// Like [`check_expression`], for code of any length: a build script may pass a whole table.
pub(crate) fn check_own_expression(code: &str) -> Result<String, String> {
    // Most values are a number, a string or a variant, and an unoptimised parser is slow.
    #[cfg(feature = "expressions")]
    return match is_plain_literal(code) || is_plain_path(code) {
        true => Ok(code.to_owned()),
        false => parse::check(code, "expression", |_: syn::Expr, code| code.to_owned()),
    };
    #[cfg(not(feature = "expressions"))]
    needs_parser(code, "a Rust expression as a value")
}

/// The type that `code` spells. A plain path, `&str` and `&'static str` need no feature.
pub(crate) fn parse_type(code: &str) -> Result<Type, String> {
    let code = code.trim();
    if is_plain_path(code) || matches!(code, "&str" | "&'static str") {
        return Ok(Type::plain(code));
    }
    check_length(code, "type")?;
    #[cfg(feature = "expressions")]
    return parse::check(code, "type", |syntax, name| Type {
        name: name.to_owned(),
        data_type: DataType::of(&syntax, name),
    });
    #[cfg(not(feature = "expressions"))]
    needs_parser(code, "a Rust type other than a plain path")
}

/// Returns the attribute with its `#[` and `]`, which `code` may leave out.
pub(crate) fn check_attribute(code: &str) -> Result<String, String> {
    let code = code.trim();
    let bracketed = code.strip_prefix('#').map(str::trim_start);
    let inside = bracketed.and_then(|rest| rest.strip_prefix('[')?.strip_suffix(']'));
    let meta = inside.unwrap_or(code);
    check_length(meta, "attribute")?;
    #[cfg(feature = "expressions")]
    return parse::check(meta, "attribute", |_: syn::Meta, meta| format!("#[{meta}]"));
    #[cfg(not(feature = "expressions"))]
    needs_parser(meta, "an attribute")
}

/// Without a parser, no code can be vouched for.
#[cfg(not(feature = "expressions"))]
fn needs_parser<T>(_code: &str, what: &str) -> Result<T, String> {
    Err(crate::error::missing_feature(what, "expressions"))
}

fn check_length(code: &str, noun: &str) -> Result<(), String> {
    if code.len() <= limits::CODE_BYTES {
        return Ok(());
    }
    Err(format!(
        "the {noun} is {} bytes long, and the limit is {}; move it into your code and name it here",
        code.len(),
        limits::CODE_BYTES
    ))
}

/// A path without the spaces that `quote!` prints, as in `Token :: If`.
pub(crate) fn compact_path(path: &str) -> String {
    let segments: Vec<_> = path.split("::").map(str::trim).collect();
    segments.join("::")
}

/// Whether `name` can name an item in every edition.
pub(crate) fn is_identifier(name: &str) -> bool {
    let mut letters = name.chars();
    let starts = |first| first == '_' || unicode_ident::is_xid_start(first);
    letters.next().is_some_and(starts)
        && letters.all(unicode_ident::is_xid_continue)
        && (name.is_ascii() || name.chars().all(is_known_to_compiler))
        && !is_keyword(name.as_bytes())
}

/// Whether the compiler that built this code has `letter` in its version of Unicode, which may be
/// older than that of `unicode_ident`. Within a string, it escapes a character that it lacks.
fn is_known_to_compiler(letter: char) -> bool {
    let is_joiner = matches!(letter, '\u{200c}' | '\u{200d}');
    is_joiner || letter.is_alphanumeric() || format!("a{letter}").escape_debug().count() == 2
}

/// A tuple of these types or expressions.
pub(crate) fn tuple(fields: &[String]) -> String {
    let comma = if fields.len() == 1 { "," } else { "" };
    format!("({}{comma})", fields.join(", "))
}

/// Whether `r#name` is an identifier, for a `name` that is a keyword.
pub(crate) fn is_raw_name(name: &str) -> bool {
    is_keyword(name.as_bytes()) && !matches!(name, "_" | "crate" | "self" | "Self" | "super")
}

/// Whether `code` is the path of a module or of a type without parameters.
pub(crate) fn is_path(code: &str) -> bool {
    let is_segment = |name| matches!(name, "crate" | "self" | "super") || is_identifier(name);
    code.strip_prefix("::")
        .unwrap_or(code)
        .split("::")
        .all(is_segment)
}

/// Whether `code` is decimal digits, or a string of printable ASCII without escapes.
#[cfg(feature = "expressions")]
fn is_plain_literal(code: &str) -> bool {
    match code.as_bytes() {
        [] => false,
        [b'"', inner @ .., b'"'] => inner
            .iter()
            .all(|&byte| matches!(byte, b' '..=b'~') && byte != b'"' && byte != b'\\'),
        digits => digits.iter().all(u8::is_ascii_digit),
    }
}

/// Whether `code` is ASCII names joined by `::`. It runs for each value, and when not optimised it
/// is much quicker than [`is_path`].
fn is_plain_path(code: &str) -> bool {
    let mut rest = code.strip_prefix("crate::").unwrap_or(code).as_bytes();
    loop {
        let mut end = 0;
        while end < rest.len()
            && matches!(rest[end], b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_')
        {
            end += 1;
        }
        if end == 0 || rest[0].is_ascii_digit() || is_keyword(&rest[..end]) {
            return false;
        }
        match &rest[end..] {
            [] => return true,
            [b':', b':', tail @ ..] => rest = tail,
            _ => return false,
        }
    }
}

fn is_keyword(word: &[u8]) -> bool {
    match word {
        [b'A'..=b'Z', ..] => word == b"Self",
        _ => KEYWORDS.binary_search(&word).is_ok(),
    }
}
