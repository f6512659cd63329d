//! What generated code names. None of it is a stable interface.

pub use core::marker::PhantomData;

use fks_lookup::plan::{Case, Index, StringLookups};
use fks_lookup::source::STAMP;
use fks_lookup::steps::below;
pub use fks_macros::{ResolveCfg, generated, included, map, match_, set};

pub use crate::__fks_table as table;
pub use crate::constants::{Recipe, Unsupported};
pub use crate::filter::fingerprints::{Fingerprints, INDICES};
pub use crate::key::declared::{KeyType, Settle};
use crate::packed::Storage;
pub use crate::ranges::{key_type, range_set};
pub use crate::subject::{KeysFor, Subject, sets};
use crate::{CustomKey, Key, Map, Set};

/// What `include_table!` imports, so that a build script need not know this crate's local name.
pub mod scope {
    pub use crate as fks;
}

/// What the items of a `table!` may name.
pub mod lookup {
    pub use core::option::Option::{self, None, Some};

    pub use fks_lookup::list::StrList;
    pub use fks_lookup::plan::*;
    pub use fks_lookup::steps::*;
    #[cfg(feature = "unicode")]
    pub use fks_lookup::unicode;

    /// Lets a table that needs the feature get as far as the error that names it.
    #[cfg(not(feature = "unicode"))]
    pub mod unicode {
        pub fn find(_: &super::StringTable<'_>, _: &[u8]) -> super::Found {
            super::opaque_miss()
        }
    }
}

/// The constant `TABLE` among these items. They get a module, where no name of the user's is seen.
#[doc(hidden)]
#[macro_export]
macro_rules! __fks_table {
    ($($items:tt)*) => {{
        mod __fks_table {
            use $crate::__private::lookup::*;
            $($items)*
        }
        __fks_table::TABLE
    }};
}

/// The expression of a builder to which nothing was added, which cannot know its kind of table.
pub trait Empty {
    const EMPTY: Self;
}

impl<K: 'static> Empty for Set<K> {
    const EMPTY: Self = Self::new();
}

impl<K, V> Empty for Map<K, V> {
    const EMPTY: Self = Self::new();
}

pub const fn empty<K>(stamp: u64, strings: StringLookups) -> Set<K> {
    assemble(stamp, strings, &[])
}

pub const fn strings(stamp: u64, strings: StringLookups) -> Set<&'static str> {
    assemble(stamp, strings, &[])
}

pub const fn byte_strings(stamp: u64, strings: StringLookups) -> Set<&'static [u8]> {
    assemble(stamp, strings, &[])
}

pub const fn typed<K: Key>(stamp: u64, keys: &'static [K], index: Index<'static>) -> Set<K> {
    assemble(stamp, Set::of_typed(keys, index).strings, keys)
}

/// The same table with the keys that stand for its own, in the order of declaration.
pub const fn custom<C: CustomKey>(base: Set<C::Base>, keys: &'static [C]) -> Set<C> {
    Set {
        strings: base.strings,
        typed: keys,
    }
}

/// A `static` is opaque to other crates. Its copy in a constant shares its arrays, and lets the
/// compiler fold its parameters wherever a lookup is inlined.
pub const fn copy<K>(set: &Set<K>) -> Set<K> {
    Set { ..*set }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn get<K: Key, V, S: Storage<V> + ?Sized>(
    set: &Set<K>,
    key: &K::Query<'_>,
    values: &'static S,
) -> Option<S::Value> {
    S::__value(values, K::__find(set, key))
}

/// For `fks_match!`: the choice in the key's place, or for a miss the last one. The load comes
/// after the decision, which hides that from LLVM. Otherwise it would branch on it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn choose<K: Key, V: Copy>(set: &Set<K>, key: &K::Query<'_>, choices: &[V]) -> V {
    let (found, last) = (set.find(key), choices.len() - 1);
    choices[core::hint::select_unpredictable(found.is_hit(), below(found.place, last), last)]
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
    let Ok((least, greatest)) = K::MAGNITUDES.of_field(field) else {
        panic!("the keys have more fields than the table's key type");
    };
    assert!(
        magnitude <= if negative { least } else { greatest },
        "{}",
        message
    );
}

const fn assemble<K>(stamp: u64, strings: StringLookups, typed: &'static [K]) -> Set<K> {
    assert!(
        stamp == STAMP,
        "this table was made for another version of fks; give `fks` and `fks-build` the same \
         version, and commit only standalone output (`fks generate`)"
    );
    assert!(
        cfg!(feature = "unicode") || !matches!(strings.table.hash.case, Case::IgnoreUnicode),
        "this table ignores Unicode case; turn on the feature `unicode` of `fks`, as of `fks-build`"
    );
    Set { strings, typed }
}
