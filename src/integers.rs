//! The lookups of tables of integers and of `char` in a `const` context.

use crate::packed::Storage;
use crate::{Map, Set};

/// A `const fn` cannot go through a trait, so each type gets its own.
macro_rules! const_lookups {
    ($($key:ty)*) => {$(
        impl Set<$key> {
            /// [`contains`](Self::contains) for a `const` context.
            #[inline]
            #[must_use]
            pub const fn contains_const(&self, key: &$key) -> bool {
                self.get_index_const(key).is_some()
            }

            /// [`get_index`](Self::get_index) for a `const` context.
            #[inline]
            #[must_use]
            pub const fn get_index_const(&self, key: &$key) -> Option<usize> {
                let entry = self.strings.table.index.entry_of_integer(*key as u128);
                if entry < self.typed.len() && self.typed[entry] == *key { Some(entry) } else { None }
            }
        }

        impl<V, S: Storage<V> + ?Sized> Map<$key, V, S> {
            /// [`contains_key`](Self::contains_key) for a `const` context.
            #[inline]
            #[must_use]
            pub const fn contains_key_const(&self, key: &$key) -> bool {
                self.__keys.contains_const(key)
            }

            /// [`get_index`](Self::get_index) for a `const` context.
            #[inline]
            #[must_use]
            pub const fn get_index_const(&self, key: &$key) -> Option<usize> {
                self.__keys.get_index_const(key)
            }
        }

        impl<V> Map<$key, V> {
            /// [`get`](Self::get) for a `const` context, unless the values are packed.
            #[inline]
            #[must_use]
            pub const fn get_const(&self, key: &$key) -> Option<&'static V> {
                match self.__keys.get_index_const(key) {
                    Some(entry) if entry < self.__values.len() => Some(&self.__values[entry]),
                    _ => None,
                }
            }
        }
    )*};
}

const_lookups!(char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
