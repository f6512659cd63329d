//! From the outcome of a lookup to the caller's value.

/// The outcome of a lookup, in a form that can be used with no branch.
pub struct Found {
    /// The position of the only key that the query could be.
    pub place: usize,
    /// 0 if it is that key. A `bool` would take more instructions to make and to test.
    pub difference: u64,
}

// These are no steps, and are not copied: code that names no crate uses the fields.
impl Found {
    /// The outcome of a comparison that gives a `bool`.
    #[inline(always)]
    pub const fn new(place: usize, is_hit: bool) -> Self {
        let difference = !is_hit as u64;
        Self { place, difference }
    }

    /// Whether the query is the key in its place.
    #[inline(always)]
    pub const fn is_hit(&self) -> bool {
        self.difference == 0
    }
}

/// A miss that the compiler cannot see. If LLVM knows that one path to a choice always misses, it
/// turns that choice into a branch on every path.
#[inline(always)]
pub fn opaque_miss() -> Found {
    Found {
        place: 0,
        difference: core::hint::black_box(1),
    }
}

/// The key's value, on a hit.
#[inline(always)]
pub fn value<V>(values: &'static [V], found: Found) -> Option<&'static V> {
    if found.place >= values.len() {
        return None;
    }
    #[cfg(not(debug_assertions))]
    load_early(&values[found.place]);
    core::hint::select_unpredictable(found.difference == 0, Some(&values[found.place]), None)
}

/// Loads a value before it is known to be wanted, so that `get(key).copied().unwrap_or(0)` needs no
/// branch.
///
/// LLVM will not load through an `Option<&V>` until it has tested it, but it reuses an earlier load.
/// With no bound on `V`, safe code can load only a type that it names, or an enum's discriminant.
/// The tests of the type cost nothing at run time.
#[inline(always)]
pub fn load_early<V: 'static>(value: &V) {
    macro_rules! load_as {
        ($($known:ty),*) => {$(
            if let Some(known) = <dyn core::any::Any>::downcast_ref::<$known>(value) {
                core::hint::black_box(*known);
                return;
            }
        )*};
    }
    load_as!(
        u8,
        u16,
        u32,
        u64,
        usize,
        i8,
        i16,
        i32,
        i64,
        isize,
        char,
        bool,
        &str,
        &[u8]
    );
    if size_of::<V>() <= 4 {
        core::hint::black_box(core::mem::discriminant(value));
    }
}

/// The key's value on a hit and otherwise the default, chosen with no branch.
#[inline(always)]
pub fn value_or<V: Copy>(values: &[V], found: Found, default: V) -> V {
    if found.place >= values.len() {
        return default;
    }
    choose(found.difference, values[found.place], default)
}

/// One of two values, chosen with no branch. A `difference` of 0 is a hit.
///
/// On x86 LLVM forgets that the choice of a value under four bytes is unpredictable, and makes it a
/// branch if the condition takes long to compute. So the difference is hidden from it.
#[inline(always)]
pub fn choose<V>(mut difference: u64, on_hit: V, on_miss: V) -> V {
    if core::cfg!(target_feature = "sse2") && size_of::<V>() < 4 {
        difference = core::hint::black_box(difference);
    }
    core::hint::select_unpredictable(difference == 0, on_hit, on_miss)
}
