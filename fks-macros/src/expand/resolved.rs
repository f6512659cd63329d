//! The second step for a table whose entries have `#[cfg]` attributes. `conditional.rs` is the first.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::quote;

use super::{keys, packed, ranges};
use crate::parse::entries::{self, TableKind};
use crate::parse::tokens::{as_group, is_ident, to_vec};
use crate::parse::{self, Errors};

/// The derive on the enum of the entries. A derive can only add items, so it puts the set in a
/// macro, `__fks_resolved!`.
pub(crate) fn resolved(input: TokenStream) -> TokenStream {
    let variants = input
        .into_iter()
        .last()
        .map_or_else(Vec::new, |last| group_contents(&last, Delimiter::Brace));
    let mut tokens = Vec::new();
    for token in &variants {
        if let [name, arguments] = group_contents(token, Delimiter::Bracket).as_slice()
            && is_ident(name, "fks_input")
        {
            tokens.extend(group_contents(arguments, Delimiter::Parenthesis));
        }
    }
    let mut errors = Errors::default();
    let is_declared = |name| variants.iter().any(|token| is_ident(token, name));
    let kind = match is_declared("Set") {
        true => TableKind::Set,
        false => TableKind::Map,
    };
    let mut input = entries::parse(&tokens, kind, &mut errors);
    let set = if is_declared("PackedMap") {
        let values = parse::packed::parse(&input.entries, &mut errors);
        packed::map(input.keys, &values, &input.options, &mut errors)
    } else if is_declared("Ranges") {
        ranges::set(kind, &input, &mut errors)
    } else {
        // The first step has written the values already.
        input.options.values.fixed_order = true;
        keys::set_or_fingerprints(input.keys, kind, &input.options, &mut errors).map(|(set, _)| set)
    };
    let set = set.unwrap_or_else(|| errors.into_expression());
    quote!(
        macro_rules! __fks_resolved { () => { #set }; }
    )
}

fn group_contents(token: &TokenTree, delimiter: Delimiter) -> Vec<TokenTree> {
    as_group(token, delimiter).map_or_else(Vec::new, |group| to_vec(group.stream()))
}
