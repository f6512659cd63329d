//! A map that changes at run time, its entries and its iterators.

mod entry;
mod iter;
mod lookup;
mod traits;

use alloc::borrow::ToOwned;
use core::borrow::Borrow;
use core::hash::Hash;

use fks_lookup::dynamic::{Directory, Hashing, Tuning};

pub use entry::{Entry, OccupiedEntry, VacantEntry};
pub use iter::{IntoIter, Iter, IterMut, Keys, Values, ValuesMut};

use crate::{Key, Map};

/// A perfect-hash map that changes at run time, with the methods of `HashMap`.
///
/// A lookup reads one header and at most one slot. Insertion and removal take constant time on
/// average. The entries are in no particular order.
///
/// ```
/// use fks::DynamicMap;
///
/// static SQL: fks::Map<&str, u8> = fks::fks_map! { #![ignore_ascii_case] "select" => 1 };
///
/// let mut keywords: DynamicMap<String, u8> = DynamicMap::from(&SQL).into_owned();
/// keywords.insert("ILIKE".to_string(), 2);
///
/// assert_eq!(keywords.get("Select"), Some(&1));
/// assert_eq!(keywords.get_or("ilike", 0), 2);
/// assert_eq!(keywords.remove("SELECT"), Some(1));
/// ```
///
/// A key is any type that is `Hash` and `Eq`. The map needs the feature `alloc`, and not `std`.
///
/// # Case
///
/// A map made from a table that ignores case ignores it in the same way, ASCII or Unicode, for every
/// key that is added later. `clone`, `clear` and `into_owned` keep that. A key keeps the spelling
/// with which it was first inserted, and `==` compares those spellings. Such a map is slower than one
/// that heeds case, which collecting a table's `entries()` gives.
///
/// # Costs
///
/// | | Cost |
/// |---|---|
/// | Lookup | One header and at most one slot. A filter in the header ends about 99% of the misses of `get` there. |
/// | Insertion | Constant on average, but several times that of `HashMap`: it may search for a function and move a few entries. |
/// | Growth | When the entries pass the capacity, it doubles and all of them move. No key is hashed again. |
/// | Removal | Constant on average. Later insertions reuse the slots; `shrink_to_fit` gives them back. |
/// | Memory | For each unit of capacity, 8 bytes and about 1.1 slots; more slots once many keys have come and gone. A slot is a key, a value and an 8-byte hash. |
///
/// The map suits tables that are read far more often than they change. Its header is larger than
/// the control bytes of a `HashMap`, so its lead shrinks once the header outgrows the cache.
///
/// # Keys that collide
///
/// No function can separate keys whose hashes are equal, as when `Hash` leaves out a field that
/// `Eq` compares. Their bucket becomes a list, which lookups in that bucket scan. So does a bucket
/// that must be laid out anew with more than 15 keys, which chance alone all but never brings
/// about. No key is lost, memory stays linear, and other buckets keep their speed. A list ends when
/// removals have taken its cause away.
///
/// # Untrusted keys
///
/// Without `std` there is no source of randomness, so the seed is 0 unless you
/// [give one](Self::with_seed). **Whoever knows the seed can make up keys that fall into one
/// list**, and n insertions then take time n². A secret random seed stops keys that are made in
/// advance. But the hash is not cryptographic: against someone who can time the map or see its
/// order of iteration, use `HashMap`.
#[derive(Clone)]
pub struct DynamicMap<K, V> {
    hashing: Hashing,
    directory: Directory<(K, V)>,
}

impl<K, V> DynamicMap<K, V> {
    /// An empty map with the seed 0. It allocates at the first insertion.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::new();
    /// map.insert("s", 1);
    /// assert_eq!(map.len(), 1);
    /// ```
    #[must_use]
    pub const fn new() -> Self {
        Self::with_seed(0)
    }

    /// An empty map whose hash function is picked by `seed`.
    ///
    /// ```
    /// use std::hash::{BuildHasher, RandomState};
    ///
    /// let mut map = fks::DynamicMap::with_seed(RandomState::new().hash_one(()));
    /// map.insert("from the network", 1);
    /// ```
    #[must_use]
    pub const fn with_seed(seed: u64) -> Self {
        Self {
            hashing: Hashing::new(seed),
            directory: Directory::new(Tuning::DEFAULT),
        }
    }

    /// An empty map with the seed 0 and at least this [`capacity`](Self::capacity).
    ///
    /// ```
    /// let map = fks::DynamicMap::<u32, u32>::with_capacity(100);
    /// assert!(map.capacity() >= 100);
    /// ```
    ///
    /// # Panics
    ///
    /// If `capacity` is 2^32 or more.
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self {
        let mut map = Self::new();
        map.reserve(capacity);
        map
    }

    /// The number of entries.
    #[must_use]
    pub const fn len(&self) -> usize {
        self.directory.len()
    }

    /// Whether there are no entries.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.directory.is_empty()
    }

    /// How many entries the map holds before it doubles. An insertion may allocate sooner, when a
    /// bucket outgrows its slots.
    #[must_use]
    pub fn capacity(&self) -> usize {
        self.directory.capacity()
    }

    /// Raises the capacity so that `additional` more entries fit.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// map.reserve(100);
    /// assert!(map.capacity() >= 102);
    /// ```
    ///
    /// # Panics
    ///
    /// If that makes 2^32 entries or more.
    pub fn reserve(&mut self, additional: usize) {
        self.directory.reserve(additional);
    }

    /// Gives back the memory that the present entries do not need.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::with_capacity(1000);
    /// map.insert("s", 1);
    /// map.shrink_to_fit();
    /// assert!(map.capacity() < 1000);
    /// ```
    pub fn shrink_to_fit(&mut self) {
        self.directory.shrink_to_fit();
    }

    /// Removes every entry. The capacity, the seed and the treatment of case stay.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// map.clear();
    /// assert!(map.is_empty());
    /// ```
    pub fn clear(&mut self) {
        self.directory.clear();
    }

    /// Removes the entries for which `keep` returns `false`.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// map.retain(|_, seconds| *seconds > 1);
    /// assert!(map.keys().eq(&["min"]));
    /// ```
    pub fn retain(&mut self, mut keep: impl FnMut(&K, &mut V) -> bool) {
        self.directory.retain(|(key, value)| keep(key, value));
    }
}

impl<K: Hash + Eq, V> DynamicMap<K, V> {
    /// The entries of a static table under this seed, ignoring case if the table does.
    /// `DynamicMap::from(&table)` is the same with the seed 0.
    ///
    /// ```
    /// static UNITS: fks::Map<&str, u32> = fks::fks_map! { #![ignore_ascii_case] "Hz" => 1 };
    ///
    /// let map = fks::DynamicMap::from_table_with_seed(&UNITS, 7);
    /// assert_eq!(map.get("HZ"), Some(&1));
    /// ```
    #[must_use]
    pub fn from_table_with_seed(table: &Map<K, V>, seed: u64) -> Self
    where
        K: Key,
        V: Clone,
    {
        let mut map = Self::with_seed(seed);
        map.hashing = map.hashing.with_case(table.__keys.strings.table.hash.case);
        map.extend(table.entries().map(|(key, value)| (key, value.clone())));
        map
    }

    /// Sets the value of a key, and returns the one that it had. A key that is there already
    /// keeps its spelling.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.insert("h", 3600), None);
    /// assert_eq!(map.insert("s", 2), Some(1));
    /// ```
    pub fn insert(&mut self, key: K, value: V) -> Option<V> {
        match self.entry(key) {
            Entry::Occupied(mut entry) => Some(entry.insert(value)),
            Entry::Vacant(entry) => {
                entry.insert(value);
                None
            }
        }
    }

    /// Removes a key, and returns its value.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.remove("min"), Some(60));
    /// assert_eq!(map.remove("min"), None);
    /// ```
    pub fn remove<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        self.remove_entry(key).map(|(_, value)| value)
    }

    /// Removes a key, and returns it as it was stored, with its value.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1), ("min", 60)]);
    /// assert_eq!(map.remove_entry("min"), Some(("min", 60)));
    /// ```
    pub fn remove_entry<Q: Hash + Eq + ?Sized>(&mut self, key: &Q) -> Option<(K, V)>
    where
        K: Borrow<Q>,
    {
        let slot = self.find(self.hashing.hash(key), key)?.0;
        Some(self.directory.remove(slot))
    }
}

impl<Q: ToOwned + ?Sized, V> DynamicMap<&Q, V> {
    /// The same map with keys that it owns, such as `String` for `&str`. The seed and the
    /// treatment of case stay.
    ///
    /// ```
    /// let mut map = fks::DynamicMap::from([("s", 1)]).into_owned();
    /// map.insert(String::from("min"), 60);
    /// assert_eq!(map["min"], 60);
    /// ```
    #[must_use]
    pub fn into_owned(self) -> DynamicMap<Q::Owned, V> {
        // `Q::Owned: Borrow<Q>` promises that the hashes stay the same.
        let owned = |(key, value): (&Q, V)| (key.to_owned(), value);
        DynamicMap {
            hashing: self.hashing,
            directory: self.directory.map(owned),
        }
    }
}
