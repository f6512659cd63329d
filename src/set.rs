//! A set made at compile time, and its iterator.

use core::fmt;
use core::ops::Range;

use fks_lookup::plan::{Index, StringLookups};
use fks_lookup::steps::Found;

use crate::Key;
use crate::iter::table_iterator;

/// A set of keys, made by [`fks_set!`](crate::fks_set). It keeps the order of declaration.
///
/// ```
/// static METHODS: fks::Set<&str> = fks::fks_set!["GET", "POST", "PUT"];
///
/// assert!(METHODS.contains("PUT"));
/// assert_eq!(METHODS.index_of("POST"), Some(1));
/// assert_eq!(METHODS.iter().last(), Some("PUT"));
/// ```
///
/// `K` is any [`Key`]. A lookup takes a [`&K::Query<'_>`](Key::Query), which is the key as you have
/// it at run time: any `&str` for a `Set<&str>`, and a `&u16` for a `Set<u16>`.
pub struct Set<K: 'static> {
    /// The whole table for strings; for other keys, only the index and the length.
    pub(crate) strings: StringLookups,
    /// The keys in the order of declaration, unless `strings` can give them back from its text.
    pub(crate) typed: &'static [K],
}

impl<K> Set<K> {
    /// A set with no keys.
    ///
    /// ```
    /// static NONE: fks::Set<&str> = fks::Set::new();
    ///
    /// assert!(NONE.is_empty());
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self {
            strings: StringLookups::EMPTY,
            typed: &[],
        }
    }

    /// A set of keys that are stored as they are typed.
    pub(crate) const fn of_typed(typed: &'static [K], index: Index<'static>) -> Self {
        let mut strings = StringLookups::EMPTY;
        (strings.table.index, strings.table.len) = (index, typed.len());
        Self { strings, typed }
    }

    /// The number of keys.
    ///
    /// ```
    /// static METHODS: fks::Set<&str> = fks::fks_set!["GET", "PUT"];
    ///
    /// assert_eq!(METHODS.len(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub const fn len(&self) -> usize {
        self.strings.table.len
    }

    /// Whether there are no keys.
    #[inline]
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl<K: Key> Set<K> {
    /// Whether the set has this key.
    ///
    /// ```
    /// static METHODS: fks::Set<&str> = fks::fks_set!["GET", "PUT"];
    ///
    /// assert!(METHODS.contains("GET"));
    /// assert!(!METHODS.contains("get"));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn contains(&self, key: &K::Query<'_>) -> bool {
        self.find(key).is_hit()
    }

    /// The key as it was declared, which outlives the query and may differ from it in case.
    ///
    /// ```
    /// static HEADERS: fks::Set<&str> = fks::fks_set![#![ignore_ascii_case] "Host"];
    ///
    /// assert_eq!(HEADERS.get_key("HOST"), Some("Host"));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_key(&self, key: &K::Query<'_>) -> Option<K> {
        self.key_at(self.index_of(key)?)
    }

    /// The position of this key in the order of declaration.
    ///
    /// ```
    /// static METHODS: fks::Set<&str> = fks::fks_set!["GET", "PUT"];
    ///
    /// assert_eq!(METHODS.index_of("PUT"), Some(1));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn index_of(&self, key: &K::Query<'_>) -> Option<usize> {
        self.entry(self.find(key))
    }

    /// The key at this position in the order of declaration.
    ///
    /// ```
    /// static METHODS: fks::Set<&str> = fks::fks_set!["GET", "PUT"];
    ///
    /// assert_eq!(METHODS.key_at(1), Some("PUT"));
    /// assert_eq!(METHODS.key_at(2), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn key_at(&self, index: usize) -> Option<K> {
        if index < self.len() {
            K::__key_at(self, index)
        } else {
            None
        }
    }

    /// [`index_of`](Self::index_of), under the name that phf gives it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn get_index(&self, key: &K::Query<'_>) -> Option<usize> {
        self.index_of(key)
    }

    /// [`key_at`](Self::key_at), under the name that phf gives it.
    #[inline]
    #[must_use]
    pub fn index(&self, index: usize) -> Option<K> {
        self.key_at(index)
    }

    /// The keys in the order of declaration.
    ///
    /// ```
    /// static METHODS: fks::Set<&str> = fks::fks_set!["GET", "PUT"];
    ///
    /// assert!(METHODS.iter().eq(["GET", "PUT"]));
    /// ```
    #[inline]
    pub fn iter(&self) -> Iter<'_, K> {
        Iter {
            table: self,
            entries: 0..self.len(),
        }
    }

    /// Whether `other` finds every key of this set, under its own rule of case.
    ///
    /// ```
    /// static WEB: fks::Set<u16> = fks::fks_set![80, 443];
    ///
    /// assert!(WEB.is_subset(&fks::fks_set![22, 80, 443]));
    /// ```
    #[must_use]
    pub fn is_subset(&self, other: &Self) -> bool {
        self.iter().all(|key| other.has(key))
    }

    /// Whether this set finds every key of `other`.
    ///
    /// ```
    /// static WEB: fks::Set<u16> = fks::fks_set![80, 443];
    ///
    /// assert!(WEB.is_superset(&fks::fks_set![443]));
    /// ```
    #[must_use]
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Whether neither set finds any key of the other.
    ///
    /// ```
    /// static WEB: fks::Set<u16> = fks::fks_set![80, 443];
    ///
    /// assert!(WEB.is_disjoint(&fks::fks_set![22, 25]));
    /// ```
    #[must_use]
    pub fn is_disjoint(&self, other: &Self) -> bool {
        // Both ways, because only one of the two may ignore case.
        !self.iter().any(|key| other.has(key)) && !other.iter().any(|key| self.has(key))
    }

    /// The position of a key that was declared exactly so.
    pub(crate) fn position(&self, key: K) -> Option<usize> {
        let entry = key.__with_query(|query| self.index_of(query))?;
        (self.key_at(entry) == Some(key)).then_some(entry)
    }

    /// The position that a lookup found.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn entry(&self, found: Found) -> Option<usize> {
        let entry = self.strings.table.entry_in(found.place);
        core::hint::select_unpredictable(found.is_hit(), Some(entry), None)
    }

    // The public lookups are inlined by force, so that the compiler sees which table they search.
    // A debug build leaves them out of line, since they would swell the frame of every caller.
    #[inline(always)]
    pub(crate) fn find(&self, key: &K::Query<'_>) -> Found {
        K::__find(self, key)
    }

    fn has(&self, key: K) -> bool {
        key.__with_query(|query| self.contains(query))
    }
}

impl<K> Default for Set<K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Key + fmt::Debug> fmt::Debug for Set<K> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self).finish()
    }
}

/// Two sets are equal when they declare the same keys, in any order and under any options.
impl<K: Key> PartialEq for Set<K> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().all(|key| other.position(key).is_some())
    }
}

impl<K: Key> Eq for Set<K> {}

impl<'a, K: Key> IntoIterator for &'a Set<K> {
    type Item = K;
    type IntoIter = Iter<'a, K>;

    fn into_iter(self) -> Iter<'a, K> {
        self.iter()
    }
}

/// The keys of a [`Set`] in the order of declaration.
#[must_use]
pub struct Iter<'a, K: 'static> {
    table: &'a Set<K>,
    entries: Range<usize>,
}

table_iterator!(Iter<K> => K, |set, entry| set.key_at(entry));
