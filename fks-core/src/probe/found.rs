//! What a lookup returns before the caller's value is fetched.

/// The outcome of a lookup, in a form that a caller can use with no branch.
#[derive(Clone, Copy)]
pub struct Found {
    /// The only place that could hold the query. A map's values are in the order of places.
    pub place: usize,
    /// Whether it does.
    pub hit: bool,
}

impl Found {
    /// A miss.
    pub const MISS: Self = Self {
        place: 0,
        hit: false,
    };

    /// A miss for code that is inlined. If LLVM sees that one path to a choice always misses, it
    /// turns the choice into a branch on every path.
    #[inline(always)]
    #[must_use]
    pub fn veiled_miss() -> Self {
        Self {
            place: 0,
            hit: core::hint::black_box(false),
        }
    }

    /// The item from which to make a `V` that is then chosen with no branch: on a hit the place's,
    /// and on a miss any. For a value of under four bytes LLVM forgets on x86 that the choice is
    /// unpredictable, and makes it a branch if the value is ready before the comparison. So such a
    /// value is made to wait.
    #[inline(always)]
    pub fn item_for<V, T>(self, items: &[T]) -> Option<&T> {
        let own: &T = items.get(self.place)?;
        if size_of::<V>() < 4 {
            return Some(core::hint::select_unpredictable(self.hit, own, &items[0]));
        }
        Some(own)
    }

    /// The place's value, on a hit.
    #[inline(always)]
    pub fn value<V>(self, values: &[V]) -> Option<&V> {
        self.pick(|place: usize| values.get(place))
    }

    /// What `of_place` makes of the place, on a hit.
    #[inline(always)]
    pub fn pick<V>(self, of_place: impl FnOnce(usize) -> Option<V>) -> Option<V> {
        core::hint::select_unpredictable(self.hit, Some(of_place(self.place)?), None)
    }
}

/// Turns an outcome into the place's value on a hit, and otherwise into `default`.
#[inline(always)]
pub fn value_or<'a, V: Copy>(values: &'a [V], default: V) -> impl FnOnce(Found) -> V + 'a {
    move |found: Found| match found.item_for::<V, V>(values) {
        Some(&value) => core::hint::select_unpredictable(found.hit, value, default),
        None => default,
    }
}
