//! Tables whose entries have `#[cfg]` attributes.
//!
//! A macro cannot evaluate a `cfg`, but a derive gets its input with the false ones removed. So
//! the entries become the variants of an enum, and a derive on it makes the table of those that
//! are left: two steps, however many conditions there are.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::solved;
use crate::parse::Errors;
use crate::parse::entries::{self, Entry, Input, Kind};
use crate::parse::tokens::{collect, group, is_word, stream};

/// The first step: statements and a last expression, which is the set.
pub(super) fn deferred(crate_path: &TokenTree, input: &Input<'_>) -> TokenStream {
    let header: TokenStream = stream(input.header);
    let variants =
        input
            .entries
            .iter()
            .enumerate()
            .map(|(position, entry): (usize, &Entry<'_>)| {
                let (conditions, pattern): (&[TokenTree], &[TokenTree]) =
                    (&entry.conditions, entry.pattern);
                let name: Ident = format_ident!("Entry{position}");
                quote!(#(#conditions)* #[fks_input(#(#pattern)*,)] #name)
            });
    quote! {
        #[derive(#crate_path::__private::ResolveCfg)]
        enum __FksEntries { #[fks_input(#header)] Options, #(#variants),* }
        __fks_resolved!()
    }
}

/// The second step. A derive can only add items, so it defines the macro that the first calls.
pub(crate) fn resolved(input: TokenStream) -> TokenStream {
    let variants: Vec<TokenTree> = input
        .into_iter()
        .last()
        .map_or_else(Vec::new, |last: TokenTree| inside(&last, Delimiter::Brace));
    let mut tokens: Vec<TokenTree> = Vec::new();
    for token in &variants {
        if let [name, arguments] = inside(token, Delimiter::Bracket).as_slice()
            && is_word(name, "fks_input")
        {
            tokens.extend(inside(arguments, Delimiter::Parenthesis));
        }
    }
    let mut errors: Errors = Errors::default();
    let mut input: Input<'_> = entries::parse(&tokens, Kind::Set, &mut errors);
    // The first step has written the values already.
    input.chosen.options.fixed_order = true;
    let set: TokenStream = match solved::set(input.keys, &input.chosen, &mut errors) {
        Some((set, _)) => set,
        None => errors.into_expression(),
    };
    quote!(
        macro_rules! __fks_resolved { () => { #set }; }
    )
}

fn inside(token: &TokenTree, delimiter: Delimiter) -> Vec<TokenTree> {
    group(token, delimiter).map_or_else(Vec::new, |group: &Group| collect(group.stream()))
}
