//! What to say about tokens that stand where a key should, and are none.

use proc_macro2::{Delimiter, Span, TokenTree};

use crate::parse::Location;
use crate::parse::range::find_dots;
use crate::parse::tokens::{as_group, is_ident, is_punct, starts_with_pair};

/// The likeliest mistake behind `tokens`, and its location. `fallback` stands for them if there are none.
pub(super) fn diagnose(tokens: &[TokenTree], fallback: Span) -> (Location, &'static str) {
    const CASE_WRAPPERS: [&str; 3] = ["UniCase", "Ascii", "UncasedStr"];
    let whole = Location::of(tokens, fallback);
    let names_wrapper = |token| CASE_WRAPPERS.iter().any(|name| is_ident(token, name));
    if find_dots(tokens).is_some() {
        return (whole, RANGE);
    }
    match tokens {
        [] => (
            whole,
            "expected a key here; add one, or remove the extra `,` or `|`",
        ),
        [TokenTree::Ident(name)] if name == "_" => (whole, WILDCARD),
        _ if tokens.iter().any(names_wrapper) => (whole, CASE_WRAPPER),
        [TokenTree::Ident(_) | TokenTree::Punct(_), ..] | [_] => (whole, NOT_A_LITERAL),
        [_, next, ..] if is_ident(next, "as") => (whole, CAST),
        [_, next, ..] if is_ident(next, "if") => (next.span().into(), GUARD),
        [_, next, ..] if is_punct(next, ';') => {
            (next.span().into(), "expected `,` in place of `;`")
        }
        [_, rest @ ..] if is_wrong_arrow(rest) => (rest[0].span().into(), ARROW),
        [_, TokenTree::Punct(_), ..] => (whole, NOT_A_LITERAL),
        [_, next, ..] if as_group(next, Delimiter::Bracket).is_some() => (whole, NOT_A_LITERAL),
        [_, next, ..] => (next.span().into(), "expected `,` or `|` before this"),
    }
}

/// Whether `tokens` start with `:`, `=` or `->`, which other languages put after a key.
fn is_wrong_arrow(tokens: &[TokenTree]) -> bool {
    is_punct(&tokens[0], ':') || is_punct(&tokens[0], '=') || starts_with_pair(tokens, '-', '>')
}

const NOT_A_LITERAL: &str = "keys must be literals, because a macro cannot see the value of a constant \
    or an expression; write the literal here, or compute the keys in build.rs with `fks_build::Builder`";
const RANGE: &str = "a range can only be a whole key of `fks_set!` or `fks_map!`; here, list its keys, \
    joined by `|`";
const WILDCARD: &str = "a table has no `_`; pass the default to `get_or`, or use `fks_match!`";
const GUARD: &str = "a table has no guards; use `#[cfg(..)]` on the entry, or `fks_match!`";
const CAST: &str = "a key takes its type from the table; remove the cast";
const ARROW: &str = "expected `=>` between a key and its value";
const CASE_WRAPPER: &str = "ignoring case is an option of the table; write the bare string, and put \
    `#![ignore_ascii_case]` or `#![ignore_case]` before the first key";
