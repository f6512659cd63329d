//! `generated!`, which makes a build script's file count as this macro's output.
//!
//! Lints such as `dead_code` and `unreachable_pub` then pass it by, and it is read in this crate's
//! edition whatever the user's is. Only a path that the user wrote in a type keeps its meaning.

use proc_macro2::{Group, Span, TokenStream, TokenTree};

use super::solved::relocated;
use crate::parse::tokens::{is_ident, is_punct, to_vec};

/// The same tokens, as if this macro had written them. A group after `@` holds the user's own
/// code, and is left as it is: `&@[Op::Plus]` becomes `&[Op::Plus]`.
pub(crate) fn generated(input: TokenStream) -> TokenStream {
    let (mut tokens, mut output) = (to_vec(input).into_iter(), Vec::new());
    while let Some(mut token) = tokens.next() {
        if is_punct(&token, '@') {
            output.extend(tokens.next());
            continue;
        }
        // In edition 2015, `::tokens` is a module of the user's crate.
        if let [colon, name @ TokenTree::Ident(_), ..] = tokens.as_slice()
            && is_punct(&token, ':')
            && is_punct(colon, ':')
            && !is_ident(name, "core")
        {
            output.push(token);
            output.extend(tokens.next());
            continue;
        }
        // Before edition 2024, this is a plain name.
        if is_ident(&token, "gen") {
            output.push(token);
            continue;
        }
        let span = token.span().resolved_at(Span::call_site());
        if let TokenTree::Group(group) = &token {
            let contents = match output.as_slice() {
                // No text of the user's is in a `table!`, so no error needs its lines. Without them
                // Clippy knows it for a macro's work, even in lints such as `indexing_slicing`.
                [.., name, bang] if is_ident(name, "table") && is_punct(bang, '!') => {
                    relocated(group.stream(), Span::call_site())
                }
                _ => generated(group.stream()),
            };
            token = Group::new(group.delimiter(), contents).into();
        }
        token.set_span(span);
        output.push(token);
    }
    output.into_iter().collect()
}
