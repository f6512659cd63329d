//! What a lookup returns before the caller's value is fetched.

/// The outcome of a lookup, in a form that a caller can use with no branch.
#[derive(Clone, Copy)]
pub struct Found {
    /// The only entry that could hold the query.
    pub entry: usize,
    /// Whether it does.
    pub hit: bool,
}

impl Found {
    /// A miss.
    pub const MISS: Self = Self {
        entry: 0,
        hit: false,
    };

    /// A miss for code that is inlined. If LLVM sees that one path to a choice always misses, it
    /// turns the choice into a branch on every path.
    #[inline(always)]
    #[must_use]
    pub fn veiled_miss() -> Self {
        Self {
            entry: 0,
            hit: core::hint::black_box(false),
        }
    }

    /// The entry, on a hit.
    #[inline(always)]
    #[must_use]
    pub fn index(self) -> Option<usize> {
        core::hint::select_unpredictable(self.hit, Some(self.entry), None)
    }

    /// The entry's value, on a hit.
    #[inline(always)]
    pub fn value<V>(self, values: &[V]) -> Option<&V> {
        self.pick(|entry: usize| values.get(entry))
    }

    /// The entry's value on a hit, and otherwise `default`.
    #[inline(always)]
    pub fn value_or<V: Copy>(self, values: &[V], default: V) -> V {
        self.pick_or(|entry: usize| values.get(entry).copied(), default)
    }

    /// What `of_entry` makes of the entry, on a hit.
    #[inline(always)]
    pub fn pick<V>(self, of_entry: impl FnOnce(usize) -> Option<V>) -> Option<V> {
        core::hint::select_unpredictable(self.hit, Some(of_entry(self.entry)?), None)
    }

    /// What `of_entry` makes of the entry on a hit, and otherwise `default`.
    #[inline(always)]
    pub fn pick_or<V>(self, of_entry: impl FnOnce(usize) -> Option<V>, default: V) -> V {
        match of_entry(self.entry) {
            Some(value) => core::hint::select_unpredictable(self.hit, value, default),
            None => default,
        }
    }
}
