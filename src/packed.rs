//! Maps whose values share a few literals.

use core::hint::select_unpredictable;

pub use fks_lookup::list::{StrList, StrListIter};
use fks_lookup::steps::{Found, value, value_or};

use crate::Map;

/// A [`Map`] made with the option `#![packed]`. Its values are pieces of a few literals, with equal
/// ones stored once and no relocation. It gives each as a `V`, where another map gives a `&V`.
///
/// ```
/// static FIXES: fks::PackedMap<&str, &str> = fks::fks_map! { #![packed] "teh" => "the" };
/// static TYPES: fks::PackedMap<&str, fks::StrList> = fks::fks_map! {
///     #![packed]
///     "image/jpeg" => &["jpg", "jpeg"],
/// };
///
/// assert_eq!(FIXES.get("teh"), Some("the"));
/// assert_eq!(TYPES.get("image/jpeg").unwrap(), ["jpg", "jpeg"]);
/// ```
///
/// | Values | The table's type | `get` gives |
/// |---|---|---|
/// | Strings | `PackedMap<K, &str>` | `Option<&'static str>` |
/// | Byte strings | `PackedMap<K, &[u8]>` | `Option<&'static [u8]>` |
/// | Lists of numbers | `PackedMap<K, &[T]>` | `Option<&'static [T]>` |
/// | Lists of strings | `PackedMap<K, StrList>` | An `Option` of a [`StrList`] |
/// | Numbers | `Map<K, T>` | `Option<&'static T>` |
///
/// Numbers are integers, floats, `char` and `bool`, and stay in an array. A list is written
/// `&[1, 2]`. Values must be literals of these types, with under 2²⁸ bytes or numbers in all. A
/// tuple, a struct or any other value is an error, as is `packed` on a set, a match, an enum or a
/// filter.
///
/// It has every method of a `Map` but `new` and `get_const`. Rustc's errors call it `Map<K, V, Packed<V>>`.
pub type PackedMap<K, V> = Map<K, V, Packed<V>>;

/// How a [`PackedMap`] stores its values.
pub struct Packed<V> {
    /// The value in a place, by a function that the generator wrote.
    #[doc(hidden)]
    pub __value_at: fn(usize) -> V,
}

/// How a [`Map`] stores values of type `V`: as `[V]`, or [`Packed`]. The trait is sealed.
pub trait Storage<V>: sealed::Sealed + 'static {
    /// What a lookup gives: `&'static V`, or if the values are packed `V`.
    type Value: Copy;

    #[doc(hidden)]
    fn __at(&'static self, place: usize) -> Option<Self::Value>;

    #[doc(hidden)]
    fn __value(&'static self, found: Found) -> Option<Self::Value>;

    #[doc(hidden)]
    fn __value_or(&'static self, found: Found, default: V) -> V
    where
        V: Copy;
}

mod sealed {
    pub trait Sealed {}
    impl<V> Sealed for [V] {}
    impl<V> Sealed for super::Packed<V> {}
}

impl<V: 'static> Storage<V> for [V] {
    type Value = &'static V;

    #[inline(always)]
    fn __at(&'static self, place: usize) -> Option<&'static V> {
        self.get(place)
    }

    #[inline(always)]
    fn __value(&'static self, found: Found) -> Option<&'static V> {
        value(self, found)
    }

    #[inline(always)]
    fn __value_or(&'static self, found: Found, default: V) -> V
    where
        V: Copy,
    {
        value_or(self, found, default)
    }
}

impl<V: Copy + 'static> Storage<V> for Packed<V> {
    type Value = V;

    #[inline(always)]
    fn __at(&'static self, place: usize) -> Option<V> {
        Some((self.__value_at)(place))
    }

    #[inline(always)]
    fn __value(&'static self, found: Found) -> Option<V> {
        select_unpredictable(found.is_hit(), self.__at(found.place), None)
    }

    #[inline(always)]
    fn __value_or(&'static self, found: Found, default: V) -> V {
        select_unpredictable(found.is_hit(), (self.__value_at)(found.place), default)
    }
}
