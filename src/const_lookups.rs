//! The lookups for a `const` context, which tables of strings, integers and `char` have.

use fks_lookup::steps::Found;

use crate::packed::Storage;
use crate::{Map, Set};

/// Gives the tables of one key type their `const` lookups, since a `const fn` cannot go through a
/// trait. `$find` gives the `Found` of a query in a set, and the attributes go on every lookup.
macro_rules! const_lookups {
    ($(#[$note:meta])* $key:ty, $query:ty, |$set:ident, $wanted:ident| $find:expr) => {
        impl Set<$key> {
            /// [`contains`](Self::contains) for a `const` context.
            $(#[$note])*
            #[must_use]
            pub const fn contains_const(&self, key: &$query) -> bool {
                self.get_index_const(key).is_some()
            }

            /// [`index_of`](Self::index_of) for a `const` context.
            $(#[$note])*
            #[must_use]
            pub const fn get_index_const(&self, key: &$query) -> Option<usize> {
                let ($set, $wanted) = (self, key);
                let found = $find;
                if found.is_hit() { Some(self.strings.table.entry_in(found.place)) } else { None }
            }
        }

        impl<V, S: Storage<V> + ?Sized> Map<$key, V, S> {
            /// [`contains_key`](Self::contains_key) for a `const` context.
            $(#[$note])*
            #[must_use]
            pub const fn contains_key_const(&self, key: &$query) -> bool {
                self.__keys.contains_const(key)
            }

            /// [`index_of`](Self::index_of) for a `const` context.
            $(#[$note])*
            #[must_use]
            pub const fn get_index_const(&self, key: &$query) -> Option<usize> {
                self.__keys.get_index_const(key)
            }
        }

        impl<V> Map<$key, V> {
            /// [`get`](Self::get) for a `const` context, unless the values are packed.
            $(#[$note])*
            #[must_use]
            pub const fn get_const(&self, key: &$query) -> Option<&'static V> {
                let ($set, $wanted) = (&self.__keys, key);
                let found = $find;
                let is_key = found.is_hit() && found.place < self.__values.len();
                if is_key { Some(&self.__values[found.place]) } else { None }
            }
        }
    };
}

pub(crate) use const_lookups;

macro_rules! integer_lookups {
    ($($key:ty)*) => {$(
        const_lookups! {
            /// [The crate's page](crate#in-a-const-context) has an example.
            #[inline]
            $key, $key, |set, key| {
                let entry = set.strings.table.index.entry_of_integer(*key as u128);
                Found::new(entry, entry < set.typed.len() && set.typed[entry] == *key)
            }
        }
    )*};
}

integer_lookups!(char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
