//! The input of `fks_set!` and `fks_map!`.

use fks_core::generate::Key;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use super::fragments::keep_grouping;
use super::key::{self, NoLiteral, ParsedKey};
use super::options::{self, OptionList};
use super::range::{self, ParsedRange};
use super::tokens::{
    MAX_DEPTH, as_group, bar_separated, find_dots, fragment_contents, is_ident, is_punct,
    outer_attributes, starts_with_arrow, to_vec,
};
use super::{Errors, Location, expression};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum TableKind {
    Set,
    Map,
}

/// The keys of a table, in parallel arrays so that the core can take `values` as they are.
#[derive(Default)]
pub(crate) struct Keys {
    pub(crate) values: Vec<Key>,
    pub(crate) locations: Vec<Location>,
    /// Each key as a Rust expression. Empty for strings, which are stored as text.
    pub(crate) expressions: Vec<TokenStream>,
    /// The keys that are not among those, because only the compiler can know their values.
    pub(crate) constants: Vec<Constant>,
}

/// A key that is any other expression than a literal.
pub(crate) struct Constant {
    /// Its position among all the keys.
    pub(crate) position: usize,
    pub(crate) expression: TokenStream,
    pub(crate) location: Location,
}

impl Keys {
    fn len(&self) -> usize {
        self.values.len() + self.constants.len()
    }

    pub(crate) fn push(&mut self, parsed: ParsedKey, location: Location) {
        self.values.push(parsed.key);
        self.locations.push(location);
        if let Some(expression) = parsed.expression {
            self.expressions.push(expression);
        }
    }
}

pub(crate) struct TableInput<'a> {
    pub(crate) options: OptionList,
    /// The `#![..]` options as written.
    pub(crate) header: &'a [TokenTree],
    pub(crate) entries: Vec<Entry<'a>>,
    /// The keys of the entries that have no `cfg`.
    pub(crate) keys: Keys,
}

impl TableInput<'_> {
    /// Whether any entry has a `cfg`.
    pub(crate) fn is_conditional(&self) -> bool {
        (self.entries.iter()).any(|entry| !entry.conditions.is_empty())
    }

    /// Whether this is a table of ranges. A range counts even under a `cfg` that is false, so that
    /// the table has one type in every build.
    pub(crate) fn has_ranges(&self) -> bool {
        self.options.location("ranges").is_some()
            || self.entries.iter().any(|entry| !entry.ranges.is_empty())
    }
}

pub(crate) struct Entry<'a> {
    /// Its `#[cfg]` attributes.
    pub(crate) conditions: Vec<TokenTree>,
    /// Its keys as written.
    pub(crate) pattern: &'a [TokenTree],
    /// How many keys it has, ranges aside: 2 for `"a" | "b"`.
    pub(crate) key_count: usize,
    pub(crate) ranges: Vec<ParsedRange>,
    pub(crate) value: &'a [TokenTree],
}

pub(crate) fn parse<'a>(
    tokens: &'a [TokenTree],
    kind: TableKind,
    errors: &mut Errors,
) -> TableInput<'a> {
    let mut options = OptionList::of_table();
    let mut rest = options.take(tokens, errors);
    if kind == TableKind::Set {
        options.refuse_packed("a set", errors);
    }
    let mut input = TableInput {
        options,
        header: &tokens[..tokens.len() - rest.len()],
        entries: Vec::new(),
        keys: Keys::default(),
    };
    while let [first, after_first @ ..] = rest {
        rest = match options::skip_misplaced(rest, errors) {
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
    kind: TableKind,
    input: &mut TableInput<'a>,
    errors: &mut Errors,
) -> &'a [TokenTree] {
    let fallback = tokens[0].span();
    let (attributes, rest) = outer_attributes(tokens);
    let conditions = conditions(attributes, errors);
    let (pattern, rest) = rest.split_at(expression::pattern_length(rest));
    // Whether the keys under a `cfg` belong to the table is decided later.
    let keys = if conditions.is_empty() {
        &mut input.keys
    } else {
        &mut Keys::default()
    };
    let (before, mut ranges) = (keys.len(), Vec::new());
    alternatives(pattern, fallback, 0, keys, &mut ranges, errors);
    let key_count = keys.len() - before;
    let (value, rest) = match (kind, starts_with_arrow(rest)) {
        (TableKind::Set, false) => rest.split_at(0),
        (TableKind::Map, true) => value(rest, errors),
        (TableKind::Set, true) => {
            errors.add(
                Location::of(&rest[..2], fallback),
                "a set has no values; use `fks_map!`, or remove the value",
            );
            value(rest, errors)
        }
        (TableKind::Map, false) => {
            if key_count > 0 || !ranges.is_empty() {
                errors.add(
                    Location::of(pattern, fallback),
                    "this key has no value; add `=> value`, or use `fks_set!`",
                );
            }
            rest.split_at(0)
        }
    };
    input.entries.push(Entry {
        conditions,
        pattern,
        key_count,
        ranges,
        value,
    });
    match rest {
        [_comma, later @ ..] => later,
        [] => rest,
    }
}

/// Takes the `=>` at the start and the value after it, up to a comma or the end.
fn value<'a>(tokens: &'a [TokenTree], errors: &mut Errors) -> (&'a [TokenTree], &'a [TokenTree]) {
    let (arrow, rest) = tokens.split_at(2);
    let (value, mut rest) = rest.split_at(expression::length(rest));
    if value.is_empty() {
        errors.add(
            Location::of(arrow, Span::call_site()),
            "expected a value after `=>`",
        );
    }
    let mut taken = value;
    while starts_with_arrow(rest) {
        let next_key = taken.last().unwrap_or(&rest[0]).span();
        errors.add(next_key, "expected `,` before this entry");
        (taken, rest) = rest[2..].split_at(expression::length(&rest[2..]));
    }
    (value, rest)
}

/// Adds the keys of `"a" | "b"` to `keys`, and the ranges of `1..5 | 7..` to `ranges`.
fn alternatives(
    pattern: &[TokenTree],
    fallback: Span,
    depth: usize,
    keys: &mut Keys,
    ranges: &mut Vec<ParsedRange>,
    errors: &mut Errors,
) {
    for side in bar_separated(pattern) {
        // An or-pattern that came through `macro_rules` is one token.
        if let [only] = side
            && let Some(inner) = as_group(only, Delimiter::None)
            && depth < MAX_DEPTH
        {
            alternatives(
                &to_vec(inner.stream()),
                fallback,
                depth + 1,
                keys,
                ranges,
                errors,
            );
        } else if let Some(dots) = find_dots(side) {
            ranges.extend(range::parse(side, dots, errors));
        } else {
            let location = Location::of(side, fallback);
            match key::parse_or_defer(side, fallback, errors) {
                Ok(parsed) => keys.push(parsed, location),
                Err(NoLiteral::Constant) => keys.constants.push(Constant {
                    position: keys.len(),
                    expression: keep_grouping(side),
                    location,
                }),
                Err(NoLiteral::Mistake) => {}
            }
        }
    }
}

/// The `cfg` attributes among `attributes`. Doc comments are comments, and the rest are mistakes.
fn conditions(attributes: &[TokenTree], errors: &mut Errors) -> Vec<TokenTree> {
    let mut conditions = Vec::new();
    let mut rest = attributes;
    while let [hash, brackets, later @ ..] = rest {
        let inside = as_group(brackets, Delimiter::Bracket).map_or_else(Vec::new, |brackets| {
            fragment_contents(&to_vec(brackets.stream()))
        });
        match inside.first() {
            Some(name) if is_ident(name, "cfg") => conditions.extend([hash.clone(), brackets.clone()]),
            Some(name) if is_ident(name, "doc") => {}
            _ => errors.add(
                brackets.span(),
                "an entry takes only `#[cfg(..)]`; an option is written `#![..]`, before the first key",
            ),
        }
        rest = later;
    }
    conditions
}
