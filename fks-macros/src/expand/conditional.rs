//! Tables whose entries have `#[cfg]` attributes.
//!
//! A macro cannot evaluate a `cfg`, but a derive gets its input with the false ones removed. So
//! the entries become the variants of an enum, and a derive on it makes the table of those that
//! are left: two steps, however many conditions there are.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::{packed, ranges, solved, values};
use crate::parse::entries::{self, TableInput, TableKind};
use crate::parse::tokens::{as_group, is_ident, to_stream, to_vec};
use crate::parse::{self, Errors};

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

/// The second step, a derive on that enum. A derive can only add items, so it puts the set in a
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
        solved::keys(input.keys, kind, &input.options, &mut errors).map(|(set, _)| set)
    };
    let set = set.unwrap_or_else(|| errors.into_expression());
    quote!(
        macro_rules! __fks_resolved { () => { #set }; }
    )
}

fn group_contents(token: &TokenTree, delimiter: Delimiter) -> Vec<TokenTree> {
    as_group(token, delimiter).map_or_else(Vec::new, |group| to_vec(group.stream()))
}
