//! Runs `syn` on untrusted text, within the limits.

extern crate proc_macro;

use proc_macro2::TokenStream;
use syn::parse::Parse;

use super::{nesting, pieces};
use crate::error::{excerpt, visible};
use crate::limits;
use crate::stack::on_large_stack;

/// Code up to this deep is parsed on the caller's stack.
const SHALLOW: usize = 8;

/// Checks that `code` is one `Node`, which messages call a `noun`, and returns what `keep` makes
/// of its tree and of the code, trimmed and without its comments or a trailing comma.
pub(super) fn check<Node: Parse, Kept: Send>(
    code: &str,
    noun: &str,
    keep: fn(Node, &str) -> Kept,
) -> Result<Kept, String> {
    let bare = pieces::without_comments(code);
    let code = bare.trim();
    let code = code.strip_suffix(',').unwrap_or(code).trim_end();
    if code.is_empty() {
        return Err(format!("a Rust {noun} is missing; write one"));
    }
    // rustc refuses these even inside a literal, because they can disguise the code around them.
    let sets_direction =
        |letter: &char| matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if let Some(mark) = code.chars().find(sets_direction) {
        return Err(format!(
            "the {noun} holds U+{:04X}, which changes the direction of text; write it as `{}` in a \
             string that is not raw",
            u32::from(mark),
            mark.escape_unicode()
        ));
    }
    let invalid = |reason| {
        let is_prose = code
            .chars()
            .all(|letter| letter.is_alphabetic() || letter == ' ');
        let fix = match noun {
            "expression" if is_prose => "; if it is text, put it in double quotes",
            _ => "",
        };
        format!(
            "`{}` is not a Rust {noun}: {reason}{fix}",
            excerpt(code.as_bytes())
        )
    };
    let tokens = tokenize(code).map_err(invalid)?;
    let depth = nesting::depth(tokens.clone());
    if depth > limits::NESTING {
        return Err(format!(
            "the {noun} is nested {depth} deep, counting brackets and chained operators, and the \
             limit is {}; move it into your code and name it here",
            limits::NESTING
        ));
    }
    let parse = |tokens| match syn::parse2(tokens) {
        Ok(node) => Ok(keep(node, code)),
        Err(error) => Err(invalid(visible(&error.to_string()))),
    };
    // In a procedural macro, tokens exist only on the compiler's thread, whose stack is large.
    if depth <= SHALLOW || proc_macro::is_available() {
        return parse(tokens);
    }
    // Tokens cannot move between threads, so they are made again.
    on_large_stack(|| parse(tokenize(code)?))?
}

fn tokenize(code: &str) -> Result<TokenStream, String> {
    // The tokenizer would skip a leading byte-order mark, which rustc refuses inside a file.
    let tokens = code.parse().ok().filter(|_| !code.starts_with('\u{feff}'));
    tokens.ok_or_else(|| "it has an unmatched bracket or quote, or a stray character".to_owned())
}
