//! A map made at compile time, and its iterators.

use core::fmt;
use core::marker::PhantomData;
use core::ops::{Index, Range};

use crate::iter::table_iterator;
use crate::packed::Storage;
use crate::{Key, PackedMap, Set};

/// A map from keys to values, made by [`fks_map!`](crate::fks_map). It keeps the order of
/// declaration.
///
/// ```
/// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "m" | "min" => 60 };
///
/// assert_eq!(UNITS.get("min"), Some(&60));
/// assert_eq!(UNITS.get_or("h", 0), 0);
/// assert_eq!(UNITS["s"], 1); // This panics if there is no such key.
/// ```
///
/// `K` is any [`Key`]. `S` is how the values are stored, and need not be written: it is `[V]`
/// unless this is a [`PackedMap`]. [`get`](Self::get) explains the types in the signatures.
///
/// No lookup allocates. A map is `Send` and `Sync` when its values are `Sync`. Its iterators are
/// `Clone`, `Debug`, double-ended, exact-size and fused.
// The fields are public for generated code alone. Only in a struct expression does `&[..]` last
// for ever whatever the values are; as an argument it could hold none with a destructor.
pub struct Map<K: 'static, V: 'static, S: ?Sized + 'static = [V]> {
    #[doc(hidden)]
    pub __keys: Set<K>,
    #[doc(hidden)]
    pub __values: &'static S,
    #[doc(hidden)]
    pub __value_type: PhantomData<fn() -> V>,
}

impl<K, V> Map<K, V> {
    /// A map with no entries.
    ///
    /// ```
    /// static NONE: fks::Map<&str, u32> = fks::Map::new();
    ///
    /// assert!(NONE.is_empty());
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self {
            __keys: Set::new(),
            __values: &[],
            __value_type: PhantomData,
        }
    }
}

impl<K, V, S: Storage<V> + ?Sized> Map<K, V, S> {
    /// The number of entries. Each key of an or-pattern counts.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "m" | "min" => 60 };
    ///
    /// assert_eq!(UNITS.len(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub const fn len(&self) -> usize {
        self.__keys.len()
    }

    /// Whether there are no entries.
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.__keys.is_empty()
    }

    #[inline]
    fn value_at(&self, entry: usize) -> Option<S::Value> {
        self.__values
            .__at(self.__keys.strings.table.place_of(entry)?)
    }
}

impl<K: Key, V, S: Storage<V> + ?Sized> Map<K, V, S> {
    /// The value of this key.
    ///
    /// ```
    /// static PORTS: fks::Map<&str, u16> = fks::fks_map! { "http" => 80, "https" => 443 };
    /// static SCHEMES: fks::Map<u16, &str> = fks::fks_map! { 80 => "http", 443 => "https" };
    ///
    /// assert_eq!(PORTS.get("https"), Some(&443));
    /// assert_eq!(PORTS.get(&String::from("ftp")), None);
    /// assert_eq!(SCHEMES.get(&80), Some(&"http"));
    /// ```
    ///
    /// # Reading the signature
    ///
    /// [`K::Query<'_>`](Key::Query) is the key as you have it at run time, which need not be
    /// `'static`. [`S::Value`](Storage::Value) is `&'static V`, or `V` itself in a [`PackedMap`].
    ///
    /// | For | The method is |
    /// |---|---|
    /// | `Map<&str, V>` | `get(&self, key: &str) -> Option<&'static V>` |
    /// | `Map<u16, V>` | `get(&self, key: &u16) -> Option<&'static V>` |
    /// | `Map<[u8; 4], V>` | `get(&self, key: &[u8]) -> Option<&'static V>` |
    /// | `PackedMap<&str, &str>` | `get(&self, key: &str) -> Option<&'static str>` |
    ///
    /// # Branches
    ///
    /// In an optimised build, `get(key).copied().unwrap_or(x)` takes no branch on hit or miss, and
    /// nor does a `match` with a plain value in each arm. That holds when the value is an integer of
    /// up to 64 bits, a `char`, a `bool`, a `&str`, a `&[u8]` or an enum without fields, and the table
    /// is in the same crate or is a `const`. [`get_or`](Self::get_or) takes none for any `Copy` value,
    /// anywhere.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get(&self, key: &K::Query<'_>) -> Option<S::Value> {
        S::__value(self.__values, K::__find(&self.__keys, key))
    }

    /// The value of this key, or else `default`. The choice takes no branch, so a mix of hits and
    /// misses costs no misprediction.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert_eq!(UNITS.get_or("min", 0), 60);
    /// assert_eq!(UNITS.get_or("h", 0), 0);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get_or(&self, key: &K::Query<'_>, default: V) -> V
    where
        V: Copy,
    {
        S::__value_or(self.__values, K::__find(&self.__keys, key), default)
    }

    /// Whether the map has this key.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert!(UNITS.contains_key("s"));
    /// assert!(!UNITS.contains_key("h"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn contains_key(&self, key: &K::Query<'_>) -> bool {
        self.__keys.contains(key)
    }

    /// The key as it was declared, which outlives the query and may differ from it in case.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { #![ignore_ascii_case] "Hz" => 1 };
    ///
    /// assert_eq!(UNITS.get_key("HZ"), Some("Hz"));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_key(&self, key: &K::Query<'_>) -> Option<K> {
        self.__keys.get_key(key)
    }

    /// The key as it was declared, and its value.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { #![ignore_ascii_case] "Hz" => 1 };
    ///
    /// assert_eq!(UNITS.get_entry("hz"), Some(("Hz", &1)));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_entry(&self, key: &K::Query<'_>) -> Option<(K, S::Value)> {
        self.entry_at(self.index_of(key)?)
    }

    /// The position of this key in the order of declaration.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert_eq!(UNITS.index_of("min"), Some(1));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn index_of(&self, key: &K::Query<'_>) -> Option<usize> {
        self.__keys.index_of(key)
    }

    /// The entry at this position in the order of declaration.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert_eq!(UNITS.entry_at(1), Some(("min", &60)));
    /// assert_eq!(UNITS.entry_at(2), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn entry_at(&self, index: usize) -> Option<(K, S::Value)> {
        Some((self.__keys.key_at(index)?, self.value_at(index)?))
    }

    /// [`index_of`](Self::index_of), under the name that phf gives it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get_index(&self, key: &K::Query<'_>) -> Option<usize> {
        self.index_of(key)
    }

    /// [`entry_at`](Self::entry_at), under the name that phf gives it.
    #[inline]
    #[must_use]
    pub fn index(&self, index: usize) -> Option<(K, S::Value)> {
        self.entry_at(index)
    }

    /// The entries in the order of declaration.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert!(UNITS.entries().eq([("s", &1), ("min", &60)]));
    /// ```
    #[inline]
    pub fn entries(&self) -> Entries<'_, K, V, S> {
        Entries {
            table: self,
            entries: 0..self.len(),
        }
    }

    /// [`entries`](Self::entries), under the name that `HashMap` gives it.
    #[inline]
    pub fn iter(&self) -> Entries<'_, K, V, S> {
        self.entries()
    }

    /// The keys in the order of declaration.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert!(UNITS.keys().eq(["s", "min"]));
    /// ```
    #[inline]
    pub fn keys(&self) -> Keys<'_, K, V, S> {
        Keys {
            table: self,
            entries: 0..self.len(),
        }
    }

    /// The values in the order of declaration.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { "s" => 1, "min" => 60 };
    ///
    /// assert_eq!(UNITS.values().max(), Some(&60));
    /// ```
    #[inline]
    pub fn values(&self) -> Values<'_, K, V, S> {
        Values {
            table: self,
            entries: 0..self.len(),
        }
    }
}

impl<K: Key, V> Index<&K::Query<'_>> for Map<K, V> {
    type Output = V;

    /// # Panics
    ///
    /// If the map does not have the key.
    #[inline]
    #[track_caller]
    fn index(&self, key: &K::Query<'_>) -> &V {
        self.get(key).expect(MISSING)
    }
}

impl<K: Key, T: ?Sized> Index<&K::Query<'_>> for PackedMap<K, &'static T> {
    type Output = T;

    /// # Panics
    ///
    /// If the map does not have the key.
    #[inline]
    #[track_caller]
    fn index(&self, key: &K::Query<'_>) -> &T {
        self.get(key).expect(MISSING)
    }
}

const MISSING: &str = "the map does not have this key";

impl<K, V> Default for Map<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Key + fmt::Debug, V, S: Storage<V, Value: fmt::Debug> + ?Sized> fmt::Debug
    for Map<K, V, S>
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self).finish()
    }
}

/// Two maps are equal when they declare the same entries, in any order and under any options.
impl<K: Key, V, S: Storage<V, Value: PartialEq> + ?Sized> PartialEq for Map<K, V, S> {
    fn eq(&self, other: &Self) -> bool {
        let in_other = |key| other.value_at(other.__keys.position(key)?);
        self.len() == other.len()
            && self
                .entries()
                .all(|(key, value)| in_other(key) == Some(value))
    }
}

impl<K: Key, V, S: Storage<V, Value: Eq> + ?Sized> Eq for Map<K, V, S> {}

impl<'a, K: Key, V, S: Storage<V> + ?Sized> IntoIterator for &'a Map<K, V, S> {
    type Item = (K, S::Value);
    type IntoIter = Entries<'a, K, V, S>;

    fn into_iter(self) -> Entries<'a, K, V, S> {
        self.entries()
    }
}

/// The entries of a [`Map`] in the order of declaration.
#[must_use]
pub struct Entries<'a, K: 'static, V: 'static, S: ?Sized + 'static = [V]> {
    table: &'a Map<K, V, S>,
    entries: Range<usize>,
}

/// The keys of a [`Map`] in the order of declaration.
#[must_use]
pub struct Keys<'a, K: 'static, V: 'static, S: ?Sized + 'static = [V]> {
    table: &'a Map<K, V, S>,
    entries: Range<usize>,
}

/// The values of a [`Map`] in the order of declaration.
#[must_use]
pub struct Values<'a, K: 'static, V: 'static, S: ?Sized + 'static = [V]> {
    table: &'a Map<K, V, S>,
    entries: Range<usize>,
}

table_iterator!(Entries<K, V, S> where [S: Storage<V>] => (K, S::Value), |map, entry| map.entry_at(entry));
table_iterator!(Keys<K, V, S> where [S: Storage<V>] => K, |map, entry| map.__keys.key_at(entry));
table_iterator!(Values<K, V, S> where [S: Storage<V>] => S::Value, |map, entry| map.value_at(entry));
