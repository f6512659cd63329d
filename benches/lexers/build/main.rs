//! Writes, for each language, the parts of the lexers that list its keywords and operators.

mod languages;
mod logos;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use harness::{codegen, lookups};
use languages::Language;

fn main() {
    println!("cargo::rerun-if-changed=build");
    let source: String = languages::all().iter().map(module).collect();
    std::fs::write(codegen::out_path("languages.rs"), source).expect("OUT_DIR takes files");
}

fn module(language: &Language) -> String {
    let (name, word_bytes) = (language.name, language.word_bytes);
    let module = name.to_lowercase();
    let lookups = lookups::source(&language.keywords, "u8");
    let logos = logos::source(language);
    let operators: Vec<_> = language.operator_kinds().collect();
    let openers: Vec<_> = language.openers.iter().map(|opener| opener.0).collect();
    let arms = punctuation_arms(language);
    let operator_searches = operator_searches(language);
    let unicode_names = name == "Rust";
    let word_set = word_set(language, unicode_names);
    format!(
        "mod {module} {{
            use super::*;
            {lookups}
            {logos}
            {operator_searches}
            const UNICODE_NAMES: bool = {unicode_names};
            {word_set}
            language!({name:?}, b{word_bytes:?}, {operators:?}, {openers:?}, |source, start| {{
                match source[start] {{ {arms} _ => (OTHER, start + 1) }}
            }});
        }}\n"
    )
}

/// The set `WORD`, of the characters or the bytes that a word is a run of.
fn word_set(language: &Language, unicode_names: bool) -> String {
    let (key_type, ranges) = if unicode_names {
        let members = ('\0'..=char::MAX).filter(|&key| unicode_ident::is_xid_continue(key));
        let members: Vec<_> = members.collect();
        let runs = members.chunk_by(|&left, &right| left as u32 + 1 == right as u32);
        let range = |run: &[char]| format!("{:?}..={:?},", run[0], run[run.len() - 1]);
        ("char", runs.map(range).collect())
    } else {
        let usual = "b'0'..=b'9', b'A'..=b'Z', b'_', b'a'..=b'z', 0x80..,".to_owned();
        let own = language.word_bytes.bytes();
        (
            "u8",
            own.fold(usual, |ranges, byte| format!("{ranges} {byte},")),
        )
    };
    format!("const WORD: fks::RangeSet<{key_type}> = fks::fks_set![{ranges}];")
}

/// The table `OPERATORS`, and the function `operator_by_match`, which finds the longest of them.
fn operator_searches(language: &Language) -> String {
    let mut operators: Vec<_> = language.operator_kinds().collect();
    operators.sort_by_key(|(text, _)| Reverse(text.len()));
    let (pairs, arms): (String, String) = (operators.iter())
        .map(|(text, kind)| {
            let (pattern, length) = (prefix_pattern(text.as_bytes()), text.len());
            (
                format!("{text:?} => {kind},"),
                format!("{pattern} => Some(({length}, {kind})),"),
            )
        })
        .collect();
    format!(
        "const OPERATORS: fks::Map<&str, Kind> = fks::fks_map! {{ {pairs} }};
        #[inline(always)] fn operator_by_match(text: &[u8]) -> Option<(usize, Kind)> {{
            match text {{ {arms} _ => None }}
        }}"
    )
}

/// An arm for each first byte, with a `match` on what follows it, the longest token first.
fn punctuation_arms(language: &Language) -> String {
    let operators = (language.operator_kinds())
        .map(|(text, kind)| (text, format!("({kind}, start + {})", text.len())));
    let openers = (language.openers.iter())
        .map(|&(text, kind, end)| (text, format!("({kind}, ends::{end}(source, start))")));
    let mut tokens: Vec<_> = operators.chain(openers).collect();
    tokens.sort_by_key(|(text, _)| Reverse(text.len()));
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for (text, token) in tokens {
        let (first, rest) = text.as_bytes().split_first().expect("no token is empty");
        groups.entry(first).or_default().push((rest, token));
    }
    let arm = |(first, mut group): (_, Vec<(&[u8], String)>)| {
        let alone = group.pop_if(|(rest, _)| rest.is_empty());
        let alone = alone.map_or("(OTHER, start + 1)".into(), |(_, token)| token);
        if group.is_empty() {
            return format!("{first} => {alone},\n");
        }
        let arms: String = (group.iter())
            .map(|(rest, token)| format!("{} => {token},\n", prefix_pattern(rest)))
            .collect();
        format!("{first} => match source[start + 1..] {{ {arms} _ => {alone} }},\n")
    };
    groups.into_iter().map(arm).collect()
}

/// The pattern of the slices that start with `bytes`, such as `[60, 61, ..]`.
fn prefix_pattern(bytes: &[u8]) -> String {
    format!("{bytes:?}").replace(']', ", ..]")
}
