//! A range among the keys: `'a'..='z'`, `0..10`, `..=9`, `10..` or `..`.

use std::ops::Bound;

use fks_core::generate::KeyRange;
use proc_macro2::{Span, TokenStream, TokenTree};

use super::tokens::{is_ident, is_punct};
use super::{Errors, Location, key};

pub(crate) struct ParsedRange {
    pub(crate) range: KeyRange,
    pub(crate) location: Location,
    /// Its ends as written, whose suffixes rustc checks against the key type.
    pub(crate) expressions: Vec<TokenStream>,
}

/// Parses all of `tokens` as a range whose `..` is at `dots`.
pub(super) fn parse(tokens: &[TokenTree], dots: usize, errors: &mut Errors) -> Option<ParsedRange> {
    let location = Location::of(tokens, Span::call_site());
    let (end, is_inclusive) = match &tokens[dots + 2..] {
        [equals] if is_punct(equals, '=') => {
            errors.add(location, "`..=` needs an end; add one, or write `..`");
            return None;
        }
        [dot, ..] if is_punct(dot, '.') => {
            errors.add(location, "a range is not written with `...`; write `..=`");
            return None;
        }
        [equals, end @ ..] if is_punct(equals, '=') => (end, true),
        end => (end, false),
    };
    let mut expressions = Vec::new();
    // The outer `None` is a mistake, and the inner one an open end.
    let [first, end] = [&tokens[..dots], end].map(|tokens| match tokens {
        [] => Some(None),
        [.., name] if is_ident(name, "MIN") || is_ident(name, "MAX") => {
            errors.add(Location::of(tokens, location.start), LIMIT);
            None
        }
        _ => key::parse(tokens, location.start, errors).map(|parsed| {
            expressions.extend(parsed.expression);
            Some(parsed.key)
        }),
    });
    let end = match end? {
        Some(end) if is_inclusive => Bound::Included(end),
        Some(end) => Bound::Excluded(end),
        None => Bound::Unbounded,
    };
    Some(ParsedRange {
        range: KeyRange { first: first?, end },
        location,
        expressions,
    })
}

const LIMIT: &str = "the end of a range must be a literal; for the least or the greatest key, \
    leave the end out, as in `..0` or `1..`";
