//! `fks_map!` with the option `packed`.

use fks_core::generate::emit;
use proc_macro2::TokenStream;
use quote::quote;

use super::keys;
use super::solved::tokens;
use crate::parse::Errors;
use crate::parse::entries::Keys;
use crate::parse::options::OptionList;
use crate::parse::packed::PackedValues;

/// The path to `fks` in a scope where `__fks` is `fks::__private`.
const CRATE_PATH: &str = "__fks::scope::fks";

/// An expression for the whole map in such a scope.
pub(super) fn map(
    keys: Keys,
    values: &PackedValues,
    options: &OptionList,
    errors: &mut Errors,
) -> Option<TokenStream> {
    let (set, order) = keys::set(keys, options, errors)?;
    let path = tokens(CRATE_PATH);
    let with_function = |function| quote!(&#path::packed::Packed { __value_at: #function });
    let values = match values {
        PackedValues::Text(values) => tokens(&emit::packed_expression(
            values,
            order.into_iter(),
            CRATE_PATH,
        )),
        PackedValues::NumberLists(numbers, lists) => {
            let placed: Vec<_> = order.iter().map(|&entry| &lists[entry][..]).collect();
            let (array, range) = emit::packed_ranges(&placed, CRATE_PATH);
            let array = array.iter().map(|&position| &numbers[position as usize]);
            let range = tokens(&range);
            with_function(quote!(|__fks_place| {
                __fks::lookup::array_piece(const { &[#(#array),*] }, (#range)(__fks_place))
            }))
        }
        // Numbers make an ordinary map, and never come here.
        PackedValues::Empty | PackedValues::Numbers => {
            with_function(quote!(|_| ::core::default::Default::default()))
        }
    };
    Some(quote!(#path::PackedMap::<_, _> {
        __keys: #set,
        __values: #values,
        __value_type: __fks::PhantomData,
    }))
}
