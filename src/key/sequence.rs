//! Arrays and slices of integers as whole keys. A query is a slice of any length.

use fks_lookup::plan::{Element, FilterHash, KeyText};
use fks_lookup::steps::{Found, opaque_miss};

use super::{Field, Key, Magnitudes, Sealed, find_typed};
use crate::Set;

/// An integer type other than `u8`, whose slices are byte strings.
pub trait NotByte {}

macro_rules! not_bytes {
    ($($integer:ty)*) => { $(impl NotByte for $integer {})* };
}

not_bytes!(u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// `$find` is one of the functions below, and `$items` are more of the trait's.
macro_rules! sequence_key {
    ([$($generics:tt)*] $key:ty, $find:ident $(, $($items:tt)*)?) => {
        impl<$($generics)*> Sealed for $key {}

        impl<$($generics)*> Key for $key {
            type Query<'q> = [T];
            const MAGNITUDES: Magnitudes = T::MAGNITUDES;

            #[inline(always)]
            fn __find_in<K>(set: &Set<K>, query: &[T], base: impl Fn(&K) -> Self) -> Found {
                $find(set, query, base)
            }

            #[inline(always)]
            fn __with_query<R>(self, then: impl FnOnce(&[T]) -> R) -> R {
                then(&self[..])
            }

            #[inline(always)]
            fn __filter_hash(hash: &FilterHash, query: &[T]) -> u64 {
                T::with_bytes(query, |bytes| match bytes {
                    Some(bytes) => hash.of_bytes(bytes),
                    None => hash.of_fields(query),
                })
            }

            $($($items)*)?
        }
    };
}

sequence_key!([T: Field + Element, const N: usize] [T; N], find_array);
sequence_key!([T: Field + Element + NotByte] &'static [T], find_reference);
sequence_key!(
    [T: Field + Element, const N: usize] &'static [T; N],
    find_reference,
    #[inline]
    fn __key_at(set: &Set<Self>, entry: usize) -> Option<Self> {
        let in_text = || T::from_bytes(set.strings.table.key_bytes(entry)?)?.try_into().ok();
        set.typed.get(entry).copied().or_else(in_text)
    }
);

#[inline(always)]
fn find_array<K, T: Element + Eq, const N: usize>(
    set: &Set<K>,
    query: &[T],
    base: impl Fn(&K) -> [T; N],
) -> Found {
    match <&[T; N]>::try_from(query) {
        Ok(key) => find_typed(set, &key.as_slice(), |held| base(held) == *key),
        Err(_) => opaque_miss(),
    }
}

/// A macro makes a table of byte strings wherever the keys could be such, as `&[1, 2]` could.
#[inline(always)]
fn find_reference<K, T: Element + Eq, Reference: AsRef<[T]>>(
    set: &Set<K>,
    query: &[T],
    base: impl Fn(&K) -> Reference,
) -> Found {
    match set.strings.table.text {
        KeyText::Bytes(_) | KeyText::Pieces(_) => T::with_bytes(query, |bytes| {
            bytes.map_or_else(opaque_miss, |bytes| set.strings.find(bytes))
        }),
        KeyText::Str(_) => find_typed(set, &query, |held| base(held).as_ref() == query),
    }
}
