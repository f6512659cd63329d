//! One key's place in a [`DynamicMap`], looked up once.

use core::fmt;
use core::hash::Hash;
use core::num::NonZeroU64;

use fks_lookup::dynamic::Directory;

use super::DynamicMap;

/// A key's place in a [`DynamicMap`].
#[derive(Debug)]
pub enum Entry<'a, K, V> {
    /// The map has the key.
    Occupied(OccupiedEntry<'a, K, V>),
    /// The map does not have the key.
    Vacant(VacantEntry<'a, K, V>),
}

/// The place of a key that the map has.
pub struct OccupiedEntry<'a, K, V> {
    directory: &'a mut Directory<(K, V)>,
    slot: usize,
}

/// The place of a key that the map does not have.
pub struct VacantEntry<'a, K, V> {
    directory: &'a mut Directory<(K, V)>,
    hash: NonZeroU64,
    key: K,
}

impl<K: Hash + Eq, V> DynamicMap<K, V> {
    /// The place of this key, to read, fill or empty with no second lookup.
    ///
    /// ```
    /// let mut counts = fks::DynamicMap::<&str, u32>::new();
    /// for word in "let x be x".split(' ') {
    ///     *counts.entry(word).or_default() += 1;
    /// }
    /// assert_eq!(counts["x"], 2);
    /// ```
    #[inline]
    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        let hash = self.hashing.hash(&key);
        let slot = self.find(hash, &key).map(|(slot, _)| slot);
        let directory = &mut self.directory;
        match slot {
            Some(slot) => Entry::Occupied(OccupiedEntry { directory, slot }),
            None => Entry::Vacant(VacantEntry {
                directory,
                hash,
                key,
            }),
        }
    }
}

impl<'a, K, V> Entry<'a, K, V> {
    /// The key: as it is stored, if it is.
    #[must_use]
    pub fn key(&self) -> &K {
        match self {
            Entry::Occupied(entry) => entry.key(),
            Entry::Vacant(entry) => entry.key(),
        }
    }

    /// The value, which is `value` if there was none.
    pub fn or_insert(self, value: V) -> &'a mut V {
        self.or_insert_with(|| value)
    }

    /// The value, which `make` gives if there was none.
    pub fn or_insert_with(self, make: impl FnOnce() -> V) -> &'a mut V {
        self.or_insert_with_key(|_| make())
    }

    /// The value, which `make` gives from the key if there was none.
    pub fn or_insert_with_key(self, make: impl FnOnce(&K) -> V) -> &'a mut V {
        match self {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let value = make(entry.key());
                entry.insert(value)
            }
        }
    }

    /// The value, which is the default if there was none.
    pub fn or_default(self) -> &'a mut V
    where
        V: Default,
    {
        self.or_insert_with(V::default)
    }

    /// Applies `change` to the value, if there is one.
    pub fn and_modify(mut self, change: impl FnOnce(&mut V)) -> Self {
        if let Entry::Occupied(entry) = &mut self {
            change(entry.get_mut());
        }
        self
    }
}

impl<'a, K, V> OccupiedEntry<'a, K, V> {
    /// The key as it is stored.
    #[must_use]
    pub fn key(&self) -> &K {
        &self.directory.item(self.slot).0
    }

    /// The value.
    #[must_use]
    pub fn get(&self) -> &V {
        &self.directory.item(self.slot).1
    }

    /// The value, to be changed.
    pub fn get_mut(&mut self) -> &mut V {
        &mut self.directory.item_mut(self.slot).1
    }

    /// The value, for as long as the map is borrowed.
    #[must_use]
    pub fn into_mut(self) -> &'a mut V {
        &mut self.directory.item_mut(self.slot).1
    }

    /// Sets the value, and returns the old one.
    pub fn insert(&mut self, value: V) -> V {
        core::mem::replace(self.get_mut(), value)
    }

    /// Removes the entry, and returns its value.
    pub fn remove(self) -> V {
        self.remove_entry().1
    }

    /// Removes the entry, and returns it.
    pub fn remove_entry(self) -> (K, V) {
        self.directory.remove(self.slot)
    }
}

impl<'a, K, V> VacantEntry<'a, K, V> {
    /// The key that was asked for.
    #[must_use]
    pub fn key(&self) -> &K {
        &self.key
    }

    /// Gives the key back, and leaves the map as it was.
    #[must_use]
    pub fn into_key(self) -> K {
        self.key
    }

    /// Adds the key with this value.
    pub fn insert(self, value: V) -> &'a mut V {
        let slot = self.directory.insert(self.hash, (self.key, value));
        &mut self.directory.item_mut(slot).1
    }
}

impl<K: fmt::Debug, V: fmt::Debug> fmt::Debug for OccupiedEntry<'_, K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}: {:?}", self.key(), self.get())
    }
}

impl<K: fmt::Debug, V> fmt::Debug for VacantEntry<'_, K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.key.fmt(formatter)
    }
}
