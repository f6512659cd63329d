//! What to say about tokens that stand where a key should, and are none.

use proc_macro2::{Delimiter, Spacing, Span, TokenTree};

use crate::parse::Location;
use crate::parse::expression::{Expecting, next_piece};
use crate::parse::tokens::{as_group, find_dots, is_ident, starts_with_pair};

/// The likeliest mistake behind `tokens` and its location, unless they look like an expression.
/// `fallback` stands for them if there are none.
pub(super) fn diagnose(tokens: &[TokenTree], fallback: Span) -> Option<(Location, &'static str)> {
    const CASE_WRAPPERS: [&str; 3] = ["UniCase", "Ascii", "UncasedStr"];
    let whole = Location::of(tokens, fallback);
    let is_wrapper = |pair: &[TokenTree]| {
        CASE_WRAPPERS.iter().any(|name| is_ident(&pair[0], name))
            && matches!(pair[3], TokenTree::Ident(_))
            && matches!(pair[4], TokenTree::Group(_))
    };
    match tokens {
        _ if find_dots(tokens).is_some() => return Some((whole, RANGE)),
        [] => return Some((whole, NO_KEY)),
        [TokenTree::Ident(name)] if name == "_" => return Some((whole, WILDCARD)),
        // `(1, 2) (3, 4)` is no call.
        [TokenTree::Literal(_), next, ..] | [TokenTree::Group(_), next]
            if as_group(next, Delimiter::Parenthesis).is_some()
                && as_group(&tokens[0], Delimiter::None).is_none() =>
        {
            return Some((next.span().into(), NO_SEPARATOR));
        }
        // `UniCase::ascii("a")` is five tokens.
        _ if tokens.windows(5).any(is_wrapper) => return Some((whole, CASE_WRAPPER)),
        _ => {}
    }
    let (mut rest, mut expecting) = (tokens, Expecting::Operand);
    while let [next, ..] = rest {
        if let Some(message) = after_operand(rest).filter(|_| expecting == Expecting::Operator) {
            return Some((next.span().into(), message));
        }
        let taken;
        (taken, expecting) = next_piece(rest, expecting);
        rest = &rest[taken..];
    }
    None
}

/// What is wrong if `tokens` follow a whole operand, unless they can go on with its expression.
fn after_operand(tokens: &[TokenTree]) -> Option<&'static str> {
    match &tokens[0] {
        TokenTree::Ident(word) if word == "as" || word == "else" => None,
        TokenTree::Ident(word) if word == "if" => Some(GUARD),
        TokenTree::Ident(_) | TokenTree::Literal(_) => Some(NO_SEPARATOR),
        // Other languages put `:`, `=` or `->` after a key.
        TokenTree::Punct(sign) => match (sign.as_char(), sign.spacing()) {
            (';', _) => Some("expected `,` in place of `;`"),
            (':' | '=', Spacing::Alone) => Some(ARROW),
            _ => starts_with_pair(tokens, '-', '>').then_some(ARROW),
        },
        TokenTree::Group(_) => None,
    }
}

const NO_SEPARATOR: &str = "expected `,` or `|` before this";
const NO_KEY: &str = "expected a key here; add one, or remove the extra `,` or `|`";
const RANGE: &str = "a range can only be a whole key of `fks_set!` or `fks_map!`; here, list its keys, \
    joined by `|`";
const WILDCARD: &str = "a table has no `_`; pass the default to `get_or`, or use `fks_match!`";
const GUARD: &str = "a table has no guards; use `#[cfg(..)]` on the entry, or `fks_match!`";
const ARROW: &str = "expected `=>` between a key and its value";
const CASE_WRAPPER: &str = "ignoring case is an option of the table; write the bare string, and put \
    `#![ignore_ascii_case]` or `#![ignore_case]` before the first key";
