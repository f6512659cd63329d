//! The Rust values that a builder takes as keys.

use std::ops::{Bound, Range, RangeBounds, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};

use fks_core::generate::{Integer, Key as AnyKey, KeyRange, KeyType};

use crate::check::scalar::integer_type;
use sealed::{Element, Sealed};

/// A value that can be a key of a table made from memory. The trait is sealed.
///
/// | Given | The table's key type |
/// |---|---|
/// | `&str`, `String` | `&str` |
/// | `b"if"`, `&[u8]`, `Vec<u8>` | `&[u8]` |
/// | `*b"if"`, `[u8; N]` | `[u8; N]` |
/// | `&[u16]`, `Vec<u16>`, `[u16; N]`, and so for any integer type | `&[u16]`, `&[u16]`, `[u16; N]` |
/// | any integer, `char`, `bool` | the same |
/// | `'a'..='z'`, `1..5`, `..0x20`, `..=9`, `128..` | that of the ends, in a table of [ranges](crate::Builder::ranges) |
/// | a tuple of up to 12 of these, or of tuples | the tuple of their key types |
/// | [`KeyExpression`](crate::KeyExpression) | a type of your own |
///
/// A reference is taken as what it points to, except that one to an array is a slice. A sequence
/// of `i32`, as `[1, 2]` is to Rust, is taken as bytes if it is from 0 to 255 in every key.
/// [`key_type`](crate::Builder::key_type) names any other type, such as `&[u8; 2]`.
pub trait Key: Sealed {}

impl<K: Sealed + ?Sized> Key for K {}

pub(crate) mod sealed {
    use super::{AnyKey, Integer, KeyRange, KeyType};

    /// `is_borrowed` tells `b"if"` from `*b"if"`.
    pub trait Sealed {
        /// Whether it is a `KeyExpression`, or a tuple with one.
        const HAS_EXPRESSION: bool = false;

        /// Whether it is a range, or has one inside.
        const HAS_RANGE: bool = false;

        fn key_type(is_borrowed: bool) -> KeyType;

        /// A range gives one of its ends.
        fn to_key(&self, is_borrowed: bool) -> AnyKey;

        fn to_range(&self) -> Option<KeyRange> {
            None
        }

        fn into_key(self) -> AnyKey
        where
            Self: Sized,
        {
            self.to_key(false)
        }

        fn custom_expression(&self) -> Option<&str> {
            None
        }
    }

    /// An integer in a slice or an array.
    pub trait Element: Copy {
        const NAME: &str;

        fn widened(&self) -> Integer;
    }
}

impl<K: Sealed + ?Sized> Sealed for &K {
    const HAS_EXPRESSION: bool = K::HAS_EXPRESSION;
    const HAS_RANGE: bool = K::HAS_RANGE;

    fn key_type(_: bool) -> KeyType {
        K::key_type(true)
    }

    fn to_key(&self, _: bool) -> AnyKey {
        K::to_key(self, true)
    }

    fn to_range(&self) -> Option<KeyRange> {
        K::to_range(self)
    }

    fn custom_expression(&self) -> Option<&str> {
        K::custom_expression(self)
    }
}

impl<T: Element, const N: usize> Sealed for [T; N] {
    fn key_type(is_borrowed: bool) -> KeyType {
        match is_borrowed {
            true => <[T]>::key_type(true),
            false => KeyType::array_of(integer_type(T::NAME), N),
        }
    }

    fn to_key(&self, is_borrowed: bool) -> AnyKey {
        sequence(self, is_borrowed)
    }
}

impl<T: Element> Sealed for [T] {
    fn key_type(_: bool) -> KeyType {
        KeyType::slice_of(integer_type(T::NAME))
    }

    fn to_key(&self, _: bool) -> AnyKey {
        sequence(self, true)
    }
}

impl<T: Element> Sealed for Vec<T> {
    fn key_type(_: bool) -> KeyType {
        <[T]>::key_type(true)
    }

    fn to_key(&self, _: bool) -> AnyKey {
        sequence(self, true)
    }
}

macro_rules! plain_keys {
    ($($type:ty: $variant:ident $(, $into_key:ident)?;)*) => {$(
        impl Sealed for $type {
            fn key_type(_: bool) -> KeyType {
                KeyType::$variant
            }

            fn to_key(&self, _: bool) -> AnyKey {
                AnyKey::$variant(self.to_owned())
            }

            $(fn $into_key(self) -> AnyKey {
                AnyKey::$variant(self)
            })?
        }
    )*};
}

plain_keys! {
    str: Str;
    String: Str, into_key;
    char: Char;
    bool: Bool;
}

macro_rules! integer_keys {
    ($widest:ty: $($integer:ident)*) => {$(
        impl Sealed for $integer {
            fn key_type(_: bool) -> KeyType {
                KeyType::Integer(integer_type(Self::NAME))
            }

            fn to_key(&self, _: bool) -> AnyKey {
                AnyKey::Integer(self.widened())
            }
        }

        impl Element for $integer {
            const NAME: &str = stringify!($integer);

            fn widened(&self) -> Integer {
                Integer::from(*self as $widest)
            }
        }
    )*};
}

integer_keys!(u128: u8 u16 u32 u64 u128 usize);
integer_keys!(i128: i8 i16 i32 i64 i128 isize);

/// Implements the trait for these kinds of range, each of which has a start or an end.
macro_rules! range_keys {
    ($($range:ident)*) => {$(
        impl<K: Sealed> Sealed for $range<K> {
            const HAS_EXPRESSION: bool = K::HAS_EXPRESSION;
            const HAS_RANGE: bool = true;

            fn key_type(_: bool) -> KeyType {
                K::key_type(false)
            }

            fn to_key(&self, _: bool) -> AnyKey {
                let end = key_at(self.start_bound()).or_else(|| key_at(self.end_bound()));
                end.expect("only `..` has neither end")
            }

            fn to_range(&self) -> Option<KeyRange> {
                let first = key_at(self.start_bound());
                let end = self.end_bound().map(|end| end.to_key(false));
                Some(KeyRange { first, end })
            }
        }
    )*};
}

range_keys!(Range RangeInclusive RangeFrom RangeTo RangeToInclusive);

fn key_at(bound: Bound<&impl Sealed>) -> Option<AnyKey> {
    match bound {
        Bound::Included(key) | Bound::Excluded(key) => Some(key.to_key(false)),
        Bound::Unbounded => None,
    }
}

/// These elements as a key that is a slice, or else an array.
fn sequence<T: Element>(elements: &[T], is_slice: bool) -> AnyKey {
    let integers = elements.iter().map(T::widened);
    let byte = |integer: Integer| integer.bits() as u8;
    match (T::NAME, is_slice) {
        ("u8", true) => AnyKey::Bytes(integers.map(byte).collect()),
        ("u8", false) => AnyKey::Array(integers.map(byte).collect()),
        (_, true) => AnyKey::IntegerSlice(integers.collect()),
        (_, false) => AnyKey::IntegerArray(integers.collect()),
    }
}

/// Implements the trait for a tuple of these fields, and for each shorter one.
macro_rules! tuple_keys {
    () => {};
    ($first:ident $($field:ident)*) => {
        impl<$first: Sealed, $($field: Sealed),*> Sealed for ($first, $($field),*) {
            const HAS_EXPRESSION: bool = $first::HAS_EXPRESSION $(| $field::HAS_EXPRESSION)*;
            const HAS_RANGE: bool = $first::HAS_RANGE $(| $field::HAS_RANGE)*;

            fn key_type(_: bool) -> KeyType {
                KeyType::Tuple(vec![$first::key_type(false), $($field::key_type(false)),*])
            }

            #[allow(non_snake_case, reason = "each field is named after its type")]
            fn to_key(&self, _: bool) -> AnyKey {
                let ($first, $($field),*) = self;
                AnyKey::Tuple(vec![$first.to_key(false), $($field.to_key(false)),*])
            }
        }

        tuple_keys!($($field)*);
    };
}

tuple_keys!(A B C D E F G H I J K L);
