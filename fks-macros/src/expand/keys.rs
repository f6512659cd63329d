//! The half of a table that holds its keys: a `Set` of literals or of constants, or fingerprints.

use fks_core::generate::emit;
use proc_macro2::TokenStream;

use super::{constants, declared, filter, solved};
use crate::parse::Errors;
use crate::parse::entries::{Keys, TableKind};
use crate::parse::options::OptionList;

/// An expression for the `Set` of these keys, in a scope where `__fks` is `fks::__private`; and
/// the order in which their values are to be written.
pub(super) fn set(
    mut keys: Keys,
    options: &OptionList,
    errors: &mut Errors,
) -> Option<(TokenStream, Vec<usize>)> {
    if !keys.constants.is_empty() {
        return constants::set(&keys, options, errors);
    }
    let table = solved::table(&mut keys, options, errors)?;
    let set = solved::typed(&emit::set_expression(&table), table.keys(), &keys);
    let set = declared::with_key_type(table.keys(), &keys, set);
    Some((set, table.order().collect()))
}

/// The `Set`, or under the option `filter` the fingerprints, of a set or a map.
pub(super) fn set_or_fingerprints(
    keys: Keys,
    kind: TableKind,
    options: &OptionList,
    errors: &mut Errors,
) -> Option<(TokenStream, Vec<usize>)> {
    match options.values.filter {
        Some(_) if keys.constants.is_empty() => filter::fingerprints(keys, kind, options, errors),
        _ => set(keys, options, errors),
    }
}
