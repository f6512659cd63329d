//! `fks_set!` and `fks_map!` where a key is a range, or with the option `ranges`.

use fks_core::generate::{KeyRange, Overlaps, RangeTable, emit};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::conditional::{self, Declared};
use super::{solved, values};
use crate::parse::Errors;
use crate::parse::entries::{TableInput, TableKind};

/// The `RangeSet` or the `RangeMap`.
pub(super) fn table(
    crate_path: &TokenTree,
    kind: TableKind,
    input: &TableInput<'_>,
    mut errors: Errors,
) -> TokenStream {
    let set = if input.is_conditional() && errors.is_empty() {
        Some(conditional::declare_entries(
            crate_path,
            Declared::Ranges(kind),
            input,
        ))
    } else {
        set(kind, input, &mut errors)
    };
    let Some(set) = set else {
        return errors.into_expression();
    };
    let set = solved::constant(crate_path, &set);
    match kind {
        TableKind::Set => set,
        // The values stay outside the block, where no generated name can shadow one of theirs.
        TableKind::Map => {
            let values = values::distinct_slice(&input.entries);
            quote!(#crate_path::RangeMap::<_, _> { __keys: #set, __values: #values })
        }
    }
}

/// The `RangeSet` of the entries that have no `cfg`, in a scope where `__fks` is `fks::__private`,
/// unless there is any error, old or new.
pub(super) fn set(
    kind: TableKind,
    input: &TableInput<'_>,
    errors: &mut Errors,
) -> Option<TokenStream> {
    for constant in &input.keys.constants {
        let message = "the keys of a table of ranges are literals; write the value, or make the table in \
                       build.rs with `fks_build::Builder`";
        errors.add(constant.location, message);
    }
    let (mut ranges, mut locations, mut owners) = (Vec::new(), Vec::new(), Vec::new());
    let mut expressions: Vec<_> = input.keys.expressions.iter().collect();
    let mut keys = input.keys.values.iter().zip(&input.keys.locations);
    let entries = (input.entries.iter()).zip(values::first_with_value(&input.entries));
    for (entry, owner) in entries.filter(|(entry, _)| entry.conditions.is_empty()) {
        for (key, &location) in keys.by_ref().take(entry.key_count) {
            ranges.push(KeyRange::single(key.clone()));
            locations.push(location);
        }
        for parsed in &entry.ranges {
            ranges.push(parsed.range.clone());
            locations.push(parsed.location);
            expressions.extend(&parsed.expressions);
        }
        owners.resize(ranges.len(), owner);
    }
    let table = match kind {
        TableKind::Set => RangeTable::set(&ranges, Overlaps::Refuse, &input.options.values),
        TableKind::Map => RangeTable::map(&ranges, &owners, &input.options.values),
    };
    let table =
        table.map_err(|problems| solved::report(problems, &locations, &input.options, errors));
    let table = table.ok().filter(|_| errors.is_empty())?;
    let checks = emit::range_checks(table.ends()).into_iter().map(|check| {
        let location = locations[table.range_of_end(check.key)];
        solved::relocated(solved::tokens(&check.source), location.start)
    });
    let set = solved::tokens(&emit::range_set_expression(&table));
    Some(quote!({
        let __fks_set = __fks::key_type(&[#(#expressions),*]);
        #(#checks)*
        #set
    }))
}
