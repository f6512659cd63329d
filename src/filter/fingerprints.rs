//! The part of a filter that generated code makes. None of it is a stable interface.

use core::marker::PhantomData;

use fks_lookup::plan::{Case, FilterPlan};
use fks_lookup::steps::Found;

use super::Indices;
use crate::{Key, Set};

/// The values of a minimal perfect hash. They take no room, so there are enough for any filter.
pub const INDICES: &[Indices] = &[Indices; usize::MAX >> 1];

/// What a filter keeps of its keys.
pub struct Fingerprints<K> {
    pub(super) plan: FilterPlan<'static>,
    key: PhantomData<K>,
}

impl<K> Fingerprints<K> {
    /// Takes only the type of key from the set.
    pub const fn new(_: &Set<K>, plan: FilterPlan<'static>) -> Self {
        assert!(
            cfg!(feature = "unicode") || !matches!(plan.hash.case, Case::IgnoreUnicode),
            "this filter ignores Unicode case; turn on the feature `unicode` of `fks`"
        );
        Self {
            plan,
            key: PhantomData,
        }
    }

    /// A copy for a constant. It shares the arrays, and lets other crates fold the parameters.
    pub const fn copy(&self) -> Self {
        Self { ..*self }
    }
}

impl<K: Key> Fingerprints<K> {
    /// Looks a key up. The hit may be false.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, key: &K::Query<'_>) -> Found {
        self.plan.find(K::__filter_hash(&self.plan.hash, key))
    }
}
