//! `fks_set!` and `fks_map!` with the option `filter`.

use fks_core::generate::{FilterTable, FilterUse, emit};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::{declared, solved};
use crate::parse::Errors;
use crate::parse::entries::{Keys, TableKind};
use crate::parse::options::OptionList;

/// An expression for the fingerprints of these keys, and the order in which to write their values.
pub(super) fn fingerprints(
    mut keys: Keys,
    kind: TableKind,
    options: &OptionList,
    errors: &mut Errors,
) -> Option<(TokenStream, Vec<usize>)> {
    let purpose = match kind {
        TableKind::Set => FilterUse::Membership,
        TableKind::Map => FilterUse::Values,
    };
    let filter = solved::checked(&mut keys, options, errors, |keys, options| {
        FilterTable::new(keys, options, purpose)
    })?;
    let set = solved::typed(
        &emit::key_type_expression(filter.keys()),
        filter.keys(),
        &keys,
    );
    let fingerprints = solved::tokens(&emit::fingerprints_expression(&filter));
    let fingerprints = quote!({ let __fks_set = #set; #fingerprints });
    Some((
        declared::with_key_type(filter.keys(), &keys, fingerprints),
        filter.order().collect(),
    ))
}

/// What a filter of keys alone has in place of values.
pub(super) fn no_values(crate_path: &TokenTree, bits: u32) -> TokenStream {
    match bits {
        0 => quote!(#crate_path::__private::INDICES),
        _ => quote!(&[()]),
    }
}
