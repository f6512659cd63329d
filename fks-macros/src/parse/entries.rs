//! The input of `fks_set!` and `fks_map!`.

use fks_core::generate::Key;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

use super::key::{self, Parsed};
use super::options::{self, Chosen};
use super::tokens::{
    MAX_DEPTH, bar_separated, collect, group, is_punct, is_word, outer_attributes,
    starts_with_arrow, unwrapped,
};
use super::{Errors, Place, expression};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Set,
    Map,
}

/// The keys of a table, in parallel arrays so that the core can take `values` as they are.
#[derive(Default)]
pub(crate) struct Keys {
    pub(crate) values: Vec<Key>,
    pub(crate) places: Vec<Place>,
    /// For keys that are not strings.
    pub(crate) expressions: Vec<TokenStream>,
}

impl Keys {
    pub(crate) fn push(&mut self, parsed: Parsed, place: Place) {
        self.values.push(parsed.key);
        self.places.push(place);
        if let Some(expression) = parsed.expression {
            self.expressions.push(expression);
        }
    }
}

pub(crate) struct Input<'a> {
    pub(crate) chosen: Chosen,
    /// The options as written.
    pub(crate) header: &'a [TokenTree],
    pub(crate) entries: Vec<Entry<'a>>,
    /// The keys of the entries that have no `cfg`.
    pub(crate) keys: Keys,
}

pub(crate) struct Entry<'a> {
    /// Its `#[cfg]` attributes.
    pub(crate) conditions: Vec<TokenTree>,
    /// Its keys as written.
    pub(crate) pattern: &'a [TokenTree],
    /// How many they are.
    pub(crate) count: usize,
    pub(crate) value: &'a [TokenTree],
}

pub(crate) fn parse<'a>(tokens: &'a [TokenTree], kind: Kind, errors: &mut Errors) -> Input<'a> {
    let mut chosen: Chosen = Chosen::default();
    let mut rest: &'a [TokenTree] = chosen.take(tokens, errors);
    let mut input: Input<'a> = Input {
        chosen,
        header: &tokens[..tokens.len() - rest.len()],
        entries: Vec::new(),
        keys: Keys::default(),
    };
    while let [first, after_first @ ..] = rest {
        rest = match options::skip_late(rest, errors) {
            Some(later) => later,
            // A comma after the options is harmless.
            None if is_punct(first, ',')
                && input.entries.is_empty()
                && !input.header.is_empty() =>
            {
                after_first
            }
            None => entry(rest, kind, &mut input, errors),
        };
    }
    input
}

/// Takes one entry and its comma from `tokens`, which are not empty, and returns the rest.
fn entry<'a>(
    tokens: &'a [TokenTree],
    kind: Kind,
    input: &mut Input<'a>,
    errors: &mut Errors,
) -> &'a [TokenTree] {
    let near: Span = tokens[0].span();
    let (attributes, rest): (&[TokenTree], &[TokenTree]) = outer_attributes(tokens);
    let conditions: Vec<TokenTree> = conditions(attributes, errors);
    let mut end: usize = 0;
    while !expression::is_over(&rest[end..]) {
        end += 1;
    }
    let (pattern, rest): (&[TokenTree], &[TokenTree]) = rest.split_at(end);
    // Whether the keys under a `cfg` belong to the table is decided later.
    let keys: &mut Keys = if conditions.is_empty() {
        &mut input.keys
    } else {
        &mut Keys::default()
    };
    let before: usize = keys.values.len();
    alternatives(pattern, near, 0, keys, errors);
    let count: usize = keys.values.len() - before;
    let (value, rest): (&[TokenTree], &[TokenTree]) = match (kind, starts_with_arrow(rest)) {
        (Kind::Set, false) => (&[], rest),
        (Kind::Map, true) => value(rest, errors),
        (Kind::Set, true) => {
            errors.add(
                Place::of(&rest[..2], near),
                "a set has no values; use `fks_map!`, or remove the value",
            );
            value(rest, errors)
        }
        (Kind::Map, false) => {
            if count > 0 {
                errors.add(
                    Place::of(pattern, near),
                    "this key has no value; add `=> value`, or use `fks_set!`",
                );
            }
            (&[], rest)
        }
    };
    input.entries.push(Entry {
        conditions,
        pattern,
        count,
        value,
    });
    match rest {
        [_comma, later @ ..] => later,
        [] => rest,
    }
}

/// Takes the `=>` at the start and the value after it, up to a comma or the end.
fn value<'a>(tokens: &'a [TokenTree], errors: &mut Errors) -> (&'a [TokenTree], &'a [TokenTree]) {
    let (arrow, rest): (&[TokenTree], &[TokenTree]) = tokens.split_at(2);
    let (value, mut rest): (&[TokenTree], &[TokenTree]) = rest.split_at(expression::length(rest));
    if value.is_empty() {
        errors.add(
            Place::of(arrow, Span::call_site()),
            "expected a value after `=>`",
        );
    }
    let mut taken: &[TokenTree] = value;
    while starts_with_arrow(rest) {
        let next_key: Span = taken.last().unwrap_or(&rest[0]).span();
        errors.add(next_key, "expected `,` before this entry");
        (taken, rest) = rest[2..].split_at(expression::length(&rest[2..]));
    }
    (value, rest)
}

/// Adds the keys of `"a" | "b"` to `keys`.
fn alternatives(
    pattern: &[TokenTree],
    near: Span,
    depth: usize,
    keys: &mut Keys,
    errors: &mut Errors,
) {
    for side in bar_separated(pattern) {
        // An or-pattern that came through `macro_rules` is one token.
        if let [only] = side
            && let Some(inner) = group(only, Delimiter::None)
            && depth < MAX_DEPTH
        {
            alternatives(&collect(inner.stream()), near, depth + 1, keys, errors);
        } else if let Some(parsed) = key::parse(side, near, errors) {
            keys.push(parsed, Place::of(side, near));
        }
    }
}

/// The `cfg` attributes among `attributes`. Doc comments are comments, and the rest are mistakes.
fn conditions(attributes: &[TokenTree], errors: &mut Errors) -> Vec<TokenTree> {
    let mut conditions: Vec<TokenTree> = Vec::new();
    let mut rest: &[TokenTree] = attributes;
    while let [hash, brackets, later @ ..] = rest {
        let inside: Vec<TokenTree> = group(brackets, Delimiter::Bracket)
            .map_or_else(Vec::new, |brackets: &Group| {
                unwrapped(&collect(brackets.stream()))
            });
        match inside.first() {
            Some(name) if is_word(name, "cfg") => conditions.extend([hash.clone(), brackets.clone()]),
            Some(name) if is_word(name, "doc") => {}
            _ => errors.add(
                brackets.span(),
                "an entry takes only `#[cfg(..)]`; an option is written `#![..]`, before the first key",
            ),
        }
        rest = later;
    }
    conditions
}
