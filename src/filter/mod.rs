//! A table that stores no keys, and whose yes can be false.

pub(crate) mod fingerprints;

use core::fmt;

use fks_lookup::steps::value;

use crate::Key;
use fingerprints::Fingerprints;

/// Tells whether a key *may* be in a list that is too large to keep. **A no is always right, but a
/// yes can be false.**
///
/// The option `#![filter = 8]` makes one, with 8 bits of each key's hash and no key. One in 2^8 of
/// all other keys then gets a false yes, and the same ones always do.
///
/// ```
/// static WEAK: fks::Filter<&str> = fks::fks_set![#![filter = 8] "123456", "qwerty"];
/// static RANK: fks::Filter<&str, u8> = fks::fks_map! { #![filter = 8] "the" => 1, "of" => 2 };
///
/// assert!(WEAK.may_contain("qwerty"));
/// assert_eq!(RANK.get_probable("of"), Some(&2));
/// ```
///
/// Keys alone with `#![filter = 0]` make a minimal perfect hash: see [`Indices`].
///
/// A fingerprint has from 0 to 32 bits. Keys are literals of any [`Key`] type, and the options on
/// case and `seed` apply. A filter has its own layout, so `layout`, its tuning options and `packed`
/// are errors, as is a filter in `fks_match!` or an enum.
///
/// # What stays the same
///
/// The same keys, options and version of fks give the same answers and indices on every target.
/// Another key, `seed` or version changes which queries get a false yes, and every index: store
/// indices only beside the output of `fks generate`, which does not change.
///
/// The rate holds for queries that are chosen without regard to the filter. Whoever has the program
/// can search for a false yes, or test guesses at the keys, so a filter neither grants access nor
/// keeps its keys secret.
pub struct Filter<K, V: 'static = ()> {
    #[doc(hidden)]
    pub __keys: Fingerprints<K>,
    #[doc(hidden)]
    pub __values: &'static [V],
}

/// Marks a [`Filter`] of keys alone with no fingerprints, which has [`index_of`](Filter::index_of).
///
/// ```
/// use fks::filter::{Filter, Indices};
///
/// static ANSWERS: Filter<&str, Indices> = fks::fks_set![#![filter = 0] "yes", "no"];
///
/// assert_eq!(ANSWERS.index_of("yes") + ANSWERS.index_of("no"), 1);
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Indices;

impl<K: Key, V> Filter<K, V> {
    /// Whether `key` may be one of the keys. It is `true` for each of them, and for other keys at
    /// the [`false_positive_rate`](Self::false_positive_rate).
    ///
    /// ```
    /// static WEAK: fks::Filter<&str> = fks::fks_set![#![filter = 16] "123456", "qwerty"];
    ///
    /// assert!(WEAK.may_contain("qwerty"));
    /// assert!(!WEAK.may_contain("correct horse")); // As for all but 1 in 65,536 of the others.
    /// ```
    #[doc(alias = "contains")]
    #[inline]
    #[must_use]
    pub fn may_contain(&self, key: &K::Query<'_>) -> bool {
        self.__keys.find(key).is_hit()
    }

    /// The value of `key`. Each of the keys gets its own. Any other gets `None`, or after a false
    /// yes the value of some key.
    ///
    /// ```
    /// static RANK: fks::Filter<&str, u8> = fks::fks_map! { #![filter = 8] "the" => 1, "of" => 2 };
    ///
    /// assert_eq!(RANK.get_probable("of"), Some(&2));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_probable(&self, key: &K::Query<'_>) -> Option<&'static V> {
        value(self.__values, self.__keys.find(key))
    }
}

impl<K: Key> Filter<K, Indices> {
    /// The key's own number, below [`len`](Self::len) and in no particular order. Any other query
    /// gets the number of some key, or 0 if there are no keys.
    ///
    /// ```
    /// use fks::filter::{Filter, Indices};
    ///
    /// static COLOURS: Filter<&str, Indices> = fks::fks_set![#![filter = 0] "red", "green", "blue"];
    ///
    /// let mut counts = [0; COLOURS.len()];
    /// for colour in ["red", "blue", "red"] {
    ///     counts[COLOURS.index_of(colour)] += 1;
    /// }
    /// assert_eq!(counts[COLOURS.index_of("red")], 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn index_of(&self, key: &K::Query<'_>) -> usize {
        self.__keys.find(key).place
    }

    /// [`index_of`](Self::index_of), under the name that generated modules give it.
    #[inline]
    #[must_use]
    pub fn index(&self, key: &K::Query<'_>) -> usize {
        self.index_of(key)
    }
}

impl<K, V> Filter<K, V> {
    /// The number of keys that it was made of.
    ///
    /// ```
    /// static WEAK: fks::Filter<&str> = fks::fks_set![#![filter = 16] "123456", "qwerty"];
    ///
    /// assert_eq!(WEAK.len(), 2);
    /// ```
    #[must_use]
    pub const fn len(&self) -> usize {
        self.__keys.plan.len as usize
    }

    /// Whether it was made of no keys.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The share of all other keys that get a false yes: 2^-bits, or 0 if there are no keys.
    ///
    /// ```
    /// static WEAK: fks::Filter<&str> = fks::fks_set![#![filter = 16] "123456", "qwerty"];
    ///
    /// assert_eq!(WEAK.false_positive_rate(), 1.0 / 65_536.0);
    /// ```
    #[must_use]
    pub const fn false_positive_rate(&self) -> f64 {
        self.__keys.plan.false_positive_rate()
    }
}

impl<K, V> fmt::Debug for Filter<K, V> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Filter"))
            .field("len", &self.len())
            .field("bits", &self.__keys.plan.bits)
            .finish_non_exhaustive()
    }
}
