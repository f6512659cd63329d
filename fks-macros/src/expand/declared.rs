//! Tables whose keys hold arrays or slices, where the declared type says of what. `fks` has the
//! other half, in `key/declared.rs`.

use fks_core::generate::emit::{self, RangeCheck};
use fks_core::generate::{Key, NARROW_LEN};
use proc_macro2::TokenStream;
use quote::quote;

use crate::parse::entries::Keys;

/// Gives a field the wider kind in every key, if any key has it: `[1, 2]` beside `[1, 300]`.
pub(super) fn widen_mixed(keys: &mut Keys) {
    // A byte string such as `b"ab"` has no expression, and is never anything but bytes.
    if keys.expressions.len() < keys.values.len() {
        keys.expressions.clear();
        return;
    }
    let mut wide_fields = Vec::new();
    for key in &keys.values {
        key.visit_fields(&mut |position, field| {
            let is_wide = matches!(field, Key::IntegerSlice(_) | Key::IntegerArray(_));
            if is_wide && !wide_fields.contains(&position) {
                wide_fields.push(position);
            }
        });
    }
    if !wide_fields.is_empty() {
        for key in &mut keys.values {
            *key = key.widened(&|position| wide_fields.contains(&position));
        }
    }
}

/// Whether the key's tokens leave its type open.
pub(super) fn is_open(key: &Key) -> bool {
    match key {
        Key::Bytes(_) | Key::Array(_) | Key::IntegerSlice(_) | Key::IntegerArray(_) => true,
        Key::Tuple(fields) => fields.iter().any(is_open),
        _ => false,
    }
}

/// `table` in a scope where `__fks_type` stands for the type of its keys.
pub(super) fn with_key_type(values: &[Key], keys: &Keys, table: TokenStream) -> TokenStream {
    let Some(first) = values.first().filter(|first| is_open(first)) else {
        return table;
    };
    let example: TokenStream = first.example().parse().expect("an example is valid Rust");
    // Long runs of bytes hash otherwise than the same integers of a wider type.
    let key_type = match !keys.expressions.is_empty() && has_long_bytes(values) {
        true => quote!(of(#example)),
        false => quote!(UNKNOWN),
    };
    quote!({
        let __fks_type = __fks::KeyType::#key_type;
        if false {
            __fks_type.declared()
        } else {
            use __fks::Settle as _;
            let _ = || (&__fks_type.or(#example)).__fks_settle();
            #table
        }
    })
}

/// `set`, a table of byte strings, as one of the declared type. `keys` is a slice of them.
pub(super) fn retyped(set: &TokenStream, values: &[Key], keys: &TokenStream) -> TokenStream {
    let lengths = values.iter().filter_map(Key::text).map(<[u8]>::len);
    let (shortest, longest) = (lengths.clone().min(), lengths.max());
    quote!(__fks_type.retyped(#set, #keys, [#shortest, #longest]))
}

/// The checks that each integer fits its type. What counts as a byte may be declared an `i8`.
pub(super) fn range_checks(values: &[Key]) -> Vec<RangeCheck> {
    if !values.first().is_some_and(is_open) {
        return emit::range_checks(values);
    }
    let widened: Vec<_> = values.iter().map(|key| key.widened(&|_| true)).collect();
    emit::range_checks(&widened)
}

fn has_long_bytes(values: &[Key]) -> bool {
    let mut found = false;
    for key in values {
        key.visit_fields(&mut |_, field| {
            found |=
                matches!(field, Key::Bytes(bytes) | Key::Array(bytes) if bytes.len() > NARROW_LEN);
        });
    }
    found
}
