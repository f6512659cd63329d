//! The types that can be keys.

mod custom;
pub(crate) mod declared;
mod field;
mod sequence;

use fks_lookup::plan::{Fields, FilterHash};
use fks_lookup::steps::{Found, below, opaque_miss};

use crate::Set;

pub use custom::CustomKey;
use field::Field;
pub(crate) use field::Magnitudes;

/// A type that can be the key of a [`Set`] or a [`Map`](crate::Map).
///
/// | Key type | Written | A lookup takes |
/// |---|---|---|
/// | `&str` | `"if"`, `r"\d"`, `concat!("r", 1)`, `stringify!(word)` | `&str`, or `&string` |
/// | `&[u8]` | `b"if"`, `&[1, 2]`; the lengths may differ | `&[u8]` |
/// | `&[u8; N]` | `b"if"`, `&[1, 2]` | `&[u8]` |
/// | `[u8; N]` | `[1, 2]`, `*b"ab"` | `&[u8]` |
/// | `&[T]`, `&[T; N]`, `[T; N]` of any other integer type | `&[0x3c0, 1]`, `[0x3c0, 1]` | `&[T]` |
/// | Any integer type | `80`, `-1`, `0xffu8`, `b'x'` | `&80` |
/// | `char`, `bool` | `'x'`, `true` | `&'x'` |
/// | A tuple of 1 to 12 of the above, or of tuples | `(1, "a")`, `(1, ('x', [2]))` | `&(1, name)` |
/// | A [`CustomKey`] | In a build script | `&key` |
///
/// Strings, byte slices, integers and `char`s may also be [constants](crate::fks_set#constants).
/// `concat!` of literals and `stringify!` of one word, literal or operator count as literals. Alone
/// or under `core::` or `std::`, those two names always mean the standard macros.
///
/// ```
/// static UTF16: fks::Map<&[u16], u8> = fks::fks_map! { &[0x69, 0x66] => 1, &[0x3c0] => 2 };
/// static ROUTES: fks::Set<(u8, &str)> = fks::fks_set![(1, "/"), (2, "/login")];
///
/// let path = String::from("/login");
/// assert!(ROUTES.contains(&(2, &path)));
/// assert_eq!(UTF16.get(&"π".encode_utf16().collect::<Vec<_>>()), Some(&2));
/// ```
///
/// An integer needs no suffix, and one that the declared type cannot hold is a compile error:
///
/// ```compile_fail
/// static SMALL: fks::Set<u8> = fks::fks_set![1, 256];
/// ```
///
/// The declared type also says what an array or a slice holds. Where none is declared, elements
/// from 0 to 255 are bytes. In a table with a key of more than 64 elements, all of them from 0 to
/// 255, one element needs a suffix to make them anything else.
///
/// The trait is sealed: the generator must understand a key in order to hash it.
pub trait Key: Copy + Eq + sealed::Sealed + 'static {
    /// What a lookup takes by reference: `str` for `&'static str` keys, `[T]` for arrays and
    /// slices, and the key's own type for the rest. In a tuple, a borrowed field needs only `'q`.
    type Query<'q>: ?Sized;

    #[doc(hidden)]
    const MAGNITUDES: Magnitudes = Magnitudes::ANY;

    /// Looks in a set whose keys each stand for a `Self`.
    #[doc(hidden)]
    fn __find_in<K>(set: &Set<K>, query: &Self::Query<'_>, base: impl Fn(&K) -> Self) -> Found;

    #[doc(hidden)]
    fn __with_query<R>(self, then: impl FnOnce(&Self::Query<'_>) -> R) -> R;

    #[doc(hidden)]
    fn __filter_hash(hash: &FilterHash, query: &Self::Query<'_>) -> u64;

    #[doc(hidden)]
    #[inline(always)]
    fn __find(set: &Set<Self>, query: &Self::Query<'_>) -> Found {
        Self::__find_in(set, query, |key| *key)
    }

    #[doc(hidden)]
    #[inline]
    fn __key_at(set: &Set<Self>, entry: usize) -> Option<Self> {
        set.typed.get(entry).copied()
    }
}

mod sealed {
    pub trait Sealed {}
}

use sealed::Sealed;

/// Looks among the keys that are stored as they are typed.
#[inline(always)]
fn find_typed<K>(set: &Set<K>, fields: &impl Fields, equals: impl FnOnce(&K) -> bool) -> Found {
    let place = below(set.strings.table.index.entry(fields), set.typed.len());
    match set.typed.get(place) {
        Some(key) => Found::new(place, equals(key)),
        None => opaque_miss(),
    }
}

macro_rules! string_keys {
    ($($unsized:ty: $as_bytes:path, $key_at:ident, $filter_hash:ident);*) => {$(
        impl Sealed for &'static $unsized {}

        impl Key for &'static $unsized {
            type Query<'q> = $unsized;
            const MAGNITUDES: Magnitudes = <Self as Field>::MAGNITUDES;

            #[inline(always)]
            fn __find_in<K>(set: &Set<K>, query: &$unsized, _: impl Fn(&K) -> Self) -> Found {
                set.strings.find($as_bytes(query))
            }

            #[inline(always)]
            fn __with_query<R>(self, then: impl FnOnce(&$unsized) -> R) -> R {
                then(self)
            }

            #[inline(always)]
            fn __filter_hash(hash: &FilterHash, query: &$unsized) -> u64 {
                hash.$filter_hash(query)
            }

            // Unoptimised code would pay for the way through `__find_in`.
            #[inline(always)]
            fn __find(set: &Set<Self>, query: &$unsized) -> Found {
                set.strings.find($as_bytes(query))
            }

            #[inline]
            fn __key_at(set: &Set<Self>, entry: usize) -> Option<Self> {
                set.strings.table.$key_at(entry)
            }
        }
    )*};
}

string_keys!(str: str::as_bytes, key_str, of_str; [u8]: core::convert::identity, key_bytes, of_bytes);

/// Makes a key of a [`Field`]: alone it is looked up as it is in a tuple.
macro_rules! field_key {
    ($key:ty $(where $($field:ident)+)?) => {
        impl<$($($field: Field),+)?> Sealed for $key {}

        impl<$($($field: Field),+)?> Key for $key {
            type Query<'q> = <Self as Field>::Borrowed<'q>;
            const MAGNITUDES: Magnitudes = <Self as Field>::MAGNITUDES;

            #[inline(always)]
            fn __find_in<Held>(
                set: &Set<Held>,
                query: &Self::Query<'_>,
                base: impl Fn(&Held) -> Self,
            ) -> Found {
                find_typed(set, &Self::hashed(query), |held| base(held).equals(query))
            }

            #[inline(always)]
            fn __with_query<R>(self, then: impl FnOnce(&Self::Query<'_>) -> R) -> R {
                then(&self.borrowed())
            }

            #[inline(always)]
            fn __filter_hash(hash: &FilterHash, query: &Self::Query<'_>) -> u64 {
                hash.of_fields(&Self::hashed(query))
            }
        }
    };
}

macro_rules! scalar_keys {
    ($($scalar:ty)*) => { $(field_key!($scalar);)* };
}

scalar_keys!(char bool u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

/// A tuple of these fields, and each shorter one.
macro_rules! tuple_keys {
    () => {};
    ($first:ident $($field:ident)*) => {
        field_key!(($first, $($field,)*) where $first $($field)*);
        tuple_keys!($($field)*);
    };
}

tuple_keys!(A B C D E F G H I J K L);
