//! Tables whose entries have `#[cfg]` attributes.
//!
//! A macro cannot evaluate a `cfg`, but a derive gets its input with the false ones removed. So
//! the entries become the variants of an enum, and a derive on it makes the table of those that
//! are left: two steps, however many conditions there are. `resolved.rs` is the second.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::values;
use crate::parse::entries::{TableInput, TableKind};
use crate::parse::tokens::to_stream;

/// What the second step makes.
#[derive(Clone, Copy)]
pub(super) enum Declared {
    /// The keys of a set or a map. The first step writes the values.
    Keys(TableKind),
    /// A whole map, because values can be packed only once it is known which are left.
    PackedMap,
    /// The `RangeSet` of a set or a map. The first step writes the values, and puts a number for
    /// each in its place, so that the second can tell which are alike.
    Ranges(TableKind),
}

/// The first step: the enum, and a call of the macro that the second step defines. The entry
/// `#[cfg(unix)] "a"` becomes the variant `#[cfg(unix)] #[fks_input("a",)] Entry0`.
pub(super) fn declare_entries(
    crate_path: &TokenTree,
    declared: Declared,
    input: &TableInput<'_>,
) -> TokenStream {
    let header = to_stream(input.header);
    // The first variant has the options. Its name, and `Ranges` after it, tell the second step what to make.
    let first = match declared {
        Declared::Keys(TableKind::Set) => quote!(Set),
        Declared::Keys(TableKind::Map) => quote!(Map),
        Declared::PackedMap => quote!(PackedMap),
        Declared::Ranges(TableKind::Set) => quote!(Set, Ranges),
        Declared::Ranges(TableKind::Map) => quote!(Map, Ranges),
    };
    let value_numbers = match declared {
        Declared::Ranges(_) => values::first_with_value(&input.entries),
        Declared::Keys(_) | Declared::PackedMap => Vec::new(),
    };
    let variants = input.entries.iter().enumerate().map(|(position, entry)| {
        let (conditions, pattern) = (&entry.conditions, entry.pattern);
        let name = format_ident!("Entry{position}");
        let value = match declared {
            Declared::Keys(TableKind::Set) | Declared::Ranges(TableKind::Set) => TokenStream::new(),
            Declared::Ranges(TableKind::Map) => {
                let number = value_numbers[position];
                quote!(=> #number)
            }
            Declared::Keys(TableKind::Map) => quote!(=> ()),
            Declared::PackedMap => TokenStream::from_iter([quote!(=>), to_stream(entry.value)]),
        };
        quote!(#(#conditions)* #[fks_input(#(#pattern)* #value,)] #name)
    });
    quote! {
        #[derive(#crate_path::__private::ResolveCfg)]
        enum __FksEntries { #[fks_input(#header)] #first, #(#variants),* }
        __fks_resolved!()
    }
}
