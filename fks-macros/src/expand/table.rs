//! `fks_set!` and `fks_map!`.

use proc_macro2::{Delimiter, Group, Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

use super::{conditional, solved};
use crate::parse::Errors;
use crate::parse::entries::{self, Entry, Input, Kind};
use crate::parse::expression::preserved;
use crate::parse::tokens::collect;

pub(crate) fn set(input: TokenStream) -> TokenStream {
    expand(&collect(input), Kind::Set)
}

pub(crate) fn map(input: TokenStream) -> TokenStream {
    expand(&collect(input), Kind::Map)
}

fn expand(tokens: &[TokenTree], kind: Kind) -> TokenStream {
    let [crate_path, tokens @ ..] = tokens else {
        return TokenStream::new();
    };
    let mut errors: Errors = Errors::default();
    let input: Input<'_> = entries::parse(tokens, kind, &mut errors);
    let conditional: bool = input
        .entries
        .iter()
        .any(|entry: &Entry<'_>| !entry.conditions.is_empty());
    let set: Option<(TokenStream, Vec<usize>)> = if conditional && errors.is_empty() {
        let count: usize = input
            .entries
            .iter()
            .map(|entry: &Entry<'_>| entry.count)
            .sum();
        let declared: Vec<usize> = (0..count).collect();
        Some((conditional::deferred(crate_path, &input), declared))
    } else {
        solved::set(input.keys, &input.chosen, &mut errors)
    };
    let Some((set, order)) = set else {
        return errors.into_expression();
    };
    let set: TokenStream = solved::constant(crate_path, &set);
    match kind {
        Kind::Set => set,
        // The values stay outside the block, where no generated name can shadow one of theirs.
        Kind::Map => {
            let values: TokenStream = values(&input.entries, &order);
            quote!(#crate_path::Map { __keys: #set, __values: &[#values] })
        }
    }
}

/// The elements of the array of values: one for each key, under its entry's conditions.
fn values(entries: &[Entry<'_>], order: &[usize]) -> TokenStream {
    let mut of_keys: Vec<(&[TokenTree], TokenTree)> = Vec::with_capacity(order.len());
    for entry in entries {
        // In parentheses it is one element for certain, and an attribute covers all of it.
        let value: TokenTree = match entry.value {
            [literal @ TokenTree::Literal(_)] => literal.clone(),
            tokens => Group::new(Delimiter::Parenthesis, preserved(tokens)).into(),
        };
        of_keys.resize(of_keys.len() + entry.count, (&entry.conditions, value));
    }
    let comma: TokenTree = Punct::new(',', Spacing::Alone).into();
    let mut elements: Vec<TokenTree> = Vec::new();
    for &key in order {
        let (conditions, value): &(&[TokenTree], TokenTree) = &of_keys[key];
        elements.extend_from_slice(conditions);
        elements.push(value.clone());
        elements.push(comma.clone());
    }
    elements.into_iter().collect()
}
