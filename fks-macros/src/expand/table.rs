//! `fks_set!` and `fks_map!`.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::conditional::{self, Declared};
use super::{filter, keys, packed, ranges, solved, values};
use crate::parse::entries::{self, TableInput, TableKind};
use crate::parse::packed::PackedValues;
use crate::parse::tokens::to_vec;
use crate::parse::{self, Errors};

pub(crate) fn set(input: TokenStream) -> TokenStream {
    expand(&to_vec(input), TableKind::Set)
}

pub(crate) fn map(input: TokenStream) -> TokenStream {
    expand(&to_vec(input), TableKind::Map)
}

fn expand(tokens: &[TokenTree], kind: TableKind) -> TokenStream {
    let [crate_path, tokens @ ..] = tokens else {
        return TokenStream::new();
    };
    let mut errors = Errors::default();
    let input = entries::parse(tokens, kind, &mut errors);
    if input.has_ranges() {
        return ranges::table(crate_path, kind, &input, errors);
    }
    let conditional = input.is_conditional();
    if let Some(values) = packed_values(&input, &mut errors) {
        let map = match conditional && errors.is_empty() {
            true => Some(conditional::declare_entries(
                crate_path,
                Declared::PackedMap,
                &input,
            )),
            false => packed::map(input.keys, &values, &input.options, &mut errors),
        };
        return map.map_or_else(
            || errors.into_expression(),
            |map| solved::constant(crate_path, &map),
        );
    }
    let set = if conditional && errors.is_empty() {
        let count = input.entries.iter().map(|entry| entry.key_count).sum();
        let declared: Vec<_> = (0..count).collect();
        Some((
            conditional::declare_entries(crate_path, Declared::Keys(kind), &input),
            declared,
        ))
    } else {
        keys::set_or_fingerprints(input.keys, kind, &input.options, &mut errors)
    };
    let Some((set, order)) = set else {
        return errors.into_expression();
    };
    let set = solved::constant(crate_path, &set);
    match (kind, input.options.values.filter) {
        (TableKind::Set, None) => set,
        (TableKind::Set, Some(bits)) => {
            let values = filter::no_values(crate_path, bits);
            quote!(#crate_path::Filter { __keys: #set, __values: #values })
        }
        // The values stay outside the block, where no generated name can shadow one of theirs.
        (TableKind::Map, Some(_)) => {
            let values = values::slice(&input.entries, &order);
            quote!(#crate_path::Filter { __keys: #set, __values: #values })
        }
        (TableKind::Map, None) => {
            let values = values::slice(&input.entries, &order);
            quote!(#crate_path::Map::<_, _> {
                __keys: #set,
                __values: #values,
                __value_type: #crate_path::__private::PhantomData,
            })
        }
    }
}

/// The values, if this is to be a `PackedMap`.
fn packed_values(input: &TableInput<'_>, errors: &mut Errors) -> Option<PackedValues> {
    let options = &input.options.values;
    (options.packed && options.filter.is_none())
        .then(|| parse::packed::parse(&input.entries, errors))
        .filter(|values| !matches!(values, PackedValues::Numbers))
}
