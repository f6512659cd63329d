//! What generated code names. None of it is a stable interface.

pub use fks_core::probe::*;
use fks_core::source::STAMP;
pub use fks_macros::{ResolveCfg, map, match_, set};

use crate::{Key, Set};

/// What `include_table!` imports, so that a build script need not know this crate's local name.
pub mod scope {
    pub use crate as fks;
}

pub const fn empty<K>(stamp: u64, text: Text<'static>) -> Set<K> {
    assemble(stamp, text, &[])
}

pub const fn strings(stamp: u64, text: Text<'static>) -> Set<&'static str> {
    assemble(stamp, text, &[])
}

pub const fn byte_strings(stamp: u64, text: Text<'static>) -> Set<&'static [u8]> {
    assemble(stamp, text, &[])
}

pub const fn typed<K: Key>(stamp: u64, keys: &'static [K], index: Index<'static>) -> Set<K> {
    let text: Text<'static> = Text {
        index,
        len: keys.len(),
        ..Text::EMPTY
    };
    assemble(stamp, text, keys)
}

/// A `static` is opaque to other crates. Its copy in a constant shares its arrays, and lets the
/// compiler fold its parameters wherever a lookup is inlined.
pub const fn copy<K>(set: &Set<K>) -> Set<K> {
    Set { ..*set }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn find<K: Key>(set: &Set<K>, key: &K::Query<'_>) -> Found {
    set.find(key)
}

/// For `fks_match!`: the choice in the key's place, or for a miss the last one. The load comes
/// after the decision, which hides that from LLVM. Otherwise it would branch on it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn choose<K: Key, V: Copy>(set: &Set<K>, key: &K::Query<'_>, choices: &[V]) -> V {
    K::__find_then(set, key, |found: Found| {
        choices[core::hint::select_unpredictable(found.hit, found.place, choices.len() - 1)]
    })
}

/// Fails with `message` unless this field of `K` holds the integer of this sign and magnitude.
#[track_caller]
pub const fn check_range<K: Key>(
    _: &Set<K>,
    field: usize,
    negative: bool,
    magnitude: u128,
    message: &str,
) {
    let (below, above): (u128, u128) = K::MAGNITUDES[field];
    assert!(
        magnitude <= if negative { below } else { above },
        "{}",
        message
    );
}

const fn assemble<K>(stamp: u64, text: Text<'static>, typed: &'static [K]) -> Set<K> {
    assert!(
        stamp == STAMP,
        "this table was made for another version of fks; give `fks` and `fks-build` the same \
         version, and commit only standalone output (`fks generate`)"
    );
    Set { text, typed }
}
