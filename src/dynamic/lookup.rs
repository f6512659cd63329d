//! The lookups of a [`DynamicMap`].

use core::borrow::Borrow;
use core::hash::Hash;
use core::hint::select_unpredictable;
use core::num::NonZeroU64;

use super::DynamicMap;

impl<K: Hash + Eq, V> DynamicMap<K, V> {
    /// The value of this key.
    ///
    /// ```
    /// let map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.get("min"), Some(&60));
    /// assert_eq!(map.get("h"), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn get<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        Some(self.get_key_value(key)?.1)
    }

    /// The value of this key, or else `default`.
    ///
    /// The choice takes no branch, but more work than [`get`](Self::get). Which is faster depends on
    /// the mix of hits and misses, and on the processor.
    ///
    /// ```
    /// let map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.get_or("h", 0), 0);
    /// ```
    #[inline]
    #[must_use]
    pub fn get_or<Q: Hash + Eq + ?Sized>(&self, key: &Q, default: V) -> V
    where
        K: Borrow<Q>,
        V: Copy,
    {
        let hash = self.hashing.hash(key);
        if let Some(((stored, value), hit)) = self.directory.candidate(hash) {
            // A miss compares the query with itself, so this branch goes one way for both.
            let compared = select_unpredictable(hit, stored.borrow(), key);
            if self.hashing.same(compared, key) {
                return select_unpredictable(hit, *value, default);
            }
        }
        self.find_or(hash, key, default)
    }

    /// The value of this key, to be changed.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// *map.get_mut("min").unwrap() += 1;
    /// assert_eq!(map["min"], 61);
    /// ```
    #[inline]
    #[must_use]
    pub fn get_mut<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<&mut V>
    where
        K: Borrow<Q>,
    {
        let slot = self.find(self.hashing.hash(key), key)?.0;
        Some(&mut self.directory.item_mut(slot).1)
    }

    /// The key as it is stored, and its value.
    ///
    /// ```
    /// let map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.get_key_value("s"), Some((&"s", &1)));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_key_value<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> Option<(&K, &V)>
    where
        K: Borrow<Q>,
    {
        let (key, value) = self.find(self.hashing.hash(key), key)?.1;
        Some((key, value))
    }

    /// Whether the map has this key.
    ///
    /// ```
    /// let map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert!(map.contains_key("s"));
    /// ```
    #[inline]
    #[must_use]
    pub fn contains_key<Q: Hash + Eq + ?Sized>(&self, key: &Q) -> bool
    where
        K: Borrow<Q>,
    {
        self.get_key_value(key).is_some()
    }

    /// The slot of the key that has this hash, and what it holds.
    #[inline(always)]
    pub(super) fn find<Q>(&self, hash: NonZeroU64, key: &Q) -> Option<(usize, &(K, V))>
    where
        K: Borrow<Q>,
        Q: Hash + Eq + ?Sized,
    {
        let matches = move |(stored, _): &(K, V)| self.hashing.same(stored.borrow(), key);
        self.directory.find(hash, matches)
    }

    #[cold]
    #[inline(never)]
    fn find_or<Q: Hash + Eq + ?Sized>(&self, hash: NonZeroU64, key: &Q, default: V) -> V
    where
        K: Borrow<Q>,
        V: Copy,
    {
        self.find(hash, key).map_or(default, |(_, entry)| entry.1)
    }
}
