//! The variants of a generated enum, and their names.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use fks_core::generate::emit::Variant;
use fks_core::generate::{Key, KeyType};
use unicode_normalization::UnicodeNormalization;

use crate::check::Entries;
use crate::check::scalar::quoted;
use crate::read::Value;
use crate::rust::is_identifier;
use crate::settings::Settings;

const FIX: &str = "name the variants yourself, with `key => Name` or a value column";

/// The variants in order, and for each key the position of its variant.
#[derive(Default)]
pub(crate) struct Variants {
    pub(crate) variants: Vec<Variant>,
    pub(crate) entries: Vec<usize>,
}

/// The variants of the enum `name`. Keys that are given one name are spellings of one variant.
pub(crate) fn gather(name: &str, entries: &mut Entries, settings: &Settings) -> Variants {
    let mut found = Variants::default();
    if entries.key_type != KeyType::Str {
        let message = "an enum needs keys that are UTF-8 strings; make a set or a map instead";
        entries.report.table_error(message);
        return found;
    }
    if settings.value_type.is_some() || settings.values_as_code || settings.table.packed {
        let message = "the values of an enum's keys are the names of its variants, and have \
                       no type; remove the enum or the options for values";
        entries.report.table_error(message);
    }
    let mut first_entries = HashMap::new();
    let mut errors = Vec::new();
    for (entry, key) in entries.keys.iter().enumerate() {
        let Key::Str(spelling) = key else { continue };
        let value = entries.values.get(entry);
        let variant = match value {
            Some(value) => given_name(value, name),
            None => derived_name(spelling),
        };
        // rustc compares names in NFC, where the ohm sign and the capital omega are one letter.
        let normal = |name: &str| match name.is_ascii() {
            true => name.to_owned(),
            false => name.nfc().collect(),
        };
        match variant.map(|name| (first_entries.entry(normal(&name)), name)) {
            Err(message) => errors.push((entry, message)),
            Ok((Entry::Vacant(vacant), name)) => {
                found.entries.push(found.variants.len());
                vacant.insert((entry, found.variants.len()));
                found.variants.push(Variant {
                    name,
                    spelling: spelling.clone(),
                });
            }
            Ok((Entry::Occupied(taken), _)) => {
                let (first, variant) = *taken.get();
                found.entries.push(variant);
                if value.is_none() {
                    let (name, place) = (quoted(taken.key()), entries.report.place(first));
                    errors.push((
                        entry,
                        format!(
                            "this key and that of {place} would both be the variant {name}; {FIX}"
                        ),
                    ));
                }
            }
        }
    }
    entries.report.errors(errors);
    found
}

/// Takes `Plus`, and in the enum `Op` also `Op::Plus`.
fn given_name(value: &Value, enum_name: &str) -> Result<String, String> {
    let Some(text) = value.text() else {
        return Err("the value is to name a variant; write a string such as \"Plus\"".to_owned());
    };
    let name = match text.split_once("::") {
        Some((owner, name)) if owner.trim_end() == enum_name => name.trim_start(),
        _ => text,
    };
    // The enum's methods start with a small letter, and these are its constants.
    let is_taken = name.starts_with(char::is_lowercase) || matches!(name, "VARIANTS" | "KEYWORDS");
    if is_identifier(name) && !is_taken {
        Ok(name.to_owned())
    } else {
        Err(format!(
            "{} cannot name a variant of `{enum_name}`; write a name such as `Plus`",
            quoted(text)
        ))
    }
}

/// The key's words in upper camel case, with its symbols spelled out.
fn derived_name(key: &str) -> Result<String, String> {
    match key {
        "" => return Ok("Empty".to_owned()),
        "self" | "SELF" => return Ok("SelfValue".to_owned()),
        "Self" => return Ok("SelfType".to_owned()),
        _ => {}
    }
    let mut name = String::new();
    let mut rest = key;
    while let Some(first) = rest.chars().next() {
        let end = rest
            .find(|letter: char| !letter.is_alphanumeric())
            .unwrap_or(rest.len());
        if end > 0 {
            push_word(&rest[..end], &mut name);
            rest = &rest[end..];
            if rest.starts_with(['_', '-', ' ']) && rest[1..].starts_with(char::is_alphanumeric) {
                rest = &rest[1..];
            }
        } else {
            name.push_str(symbol(first).ok_or_else(|| {
                format!(
                    "no variant can be named after U+{:04X}; {FIX}",
                    u32::from(first)
                )
            })?);
            rest = &rest[first.len_utf8()..];
        }
    }
    if name.starts_with(char::is_numeric) {
        name.insert(0, '_');
    }
    if is_identifier(&name) && !matches!(name.as_str(), "VARIANTS" | "KEYWORDS") {
        Ok(name)
    } else {
        Err(format!("{} cannot name a variant; {FIX}", quoted(&name)))
    }
}

/// `select` and `SELECT` become `Select`, and `typeOf` becomes `TypeOf`.
fn push_word(word: &str, name: &mut String) {
    let mut letters = word.chars();
    name.extend(letters.next().into_iter().flat_map(char::to_uppercase));
    if word.contains(char::is_lowercase) {
        name.extend(letters);
    } else {
        name.extend(letters.flat_map(char::to_lowercase));
    }
}

fn symbol(character: char) -> Option<&'static str> {
    #[rustfmt::skip]
    const NAMES: [(char, &str); 36] = [
        ('\t', "Tab"), ('\n', "Newline"), ('\r', "CarriageReturn"), (' ', "Space"), ('!', "Bang"),
        ('"', "Quote"), ('#', "Hash"), ('$', "Dollar"), ('%', "Percent"), ('&', "Amp"),
        ('\'', "Apostrophe"), ('(', "OpenParen"), (')', "CloseParen"), ('*', "Star"), ('+', "Plus"),
        (',', "Comma"), ('-', "Minus"), ('.', "Dot"), ('/', "Slash"), (':', "Colon"),
        (';', "Semicolon"), ('<', "Lt"), ('=', "Eq"), ('>', "Gt"), ('?', "Question"), ('@', "At"),
        ('[', "OpenBracket"), ('\\', "Backslash"), (']', "CloseBracket"), ('^', "Caret"),
        ('_', "Underscore"), ('`', "Backtick"), ('{', "OpenBrace"), ('|', "Pipe"),
        ('}', "CloseBrace"), ('~', "Tilde"),
    ];
    NAMES
        .iter()
        .find_map(|&(known, name)| (known == character).then_some(name))
}
