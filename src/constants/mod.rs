//! Tables whose keys are constants. None of this is a stable interface.
//!
//! A macro cannot see a constant's value, so it writes a call that the compiler runs:
//!
//! ```text
//! const { &key_type.constants([OPEN, CLOSE]).solve::<INDEX_BYTES, RECORD_BYTES>(&recipe) }.set()
//! ```
//!
//! A `const fn` cannot call a trait's method, so each type of key has a `solve` of its own. The
//! layout is always `dense`, with the keys and the values in the order of declaration.

mod index;
mod message;

use core::marker::PhantomData;

use fks_lookup::make::{byte_roles, distinct_lengths, write_records};
use fks_lookup::plan::{Case, Finder, KeyText, Strength, StringHash, StringLookups, StringTable};
use fks_lookup::steps::Aligned;

use crate::key::declared::{HasKeys, KeyType};
use crate::{Key, Set};
use index::{Keys, OwnedIndex};

/// What the macro knows of the table.
pub struct Recipe {
    /// Which letters count as equal.
    pub case: Case,
    /// The seeds with which a key's words are mixed.
    pub mix_seeds: [u64; 2],
    /// The seeds of each draw.
    pub draws: &'static [[u64; 2]],
    /// Each key as it was written, and a line feed after it.
    pub names: &'static str,
}

/// A type whose constants can be keys.
#[diagnostic::on_unimplemented(
    message = "a key of type `{Self}` cannot be a constant",
    label = "constants as keys are `&str`, `&[u8]`, `char` or integers",
    note = "for an enum's variant write `Op::Nop as u8`, or use a `match` or `#[derive(fks::Keywords)]`",
    note = "for any other type write literals, or make the table in build.rs with `fks_build::Builder`"
)]
pub trait ConstantKey: Copy + 'static {}

/// The keys in the order of declaration.
pub struct Constants<K, const N: usize>([K; N]);

/// The arrays of a table of `K`.
pub struct Solved<K, Arrays>(Arrays, PhantomData<K>);

/// The arrays of a table of integers or of `char`.
pub struct IntegerArrays<K, const N: usize, const INDEX: usize> {
    keys: [K; N],
    index: OwnedIndex<INDEX>,
}

/// The arrays of a table of strings or of byte strings.
pub struct StringArrays<const N: usize, const INDEX: usize, const RECORDS: usize> {
    keys: [&'static [u8]; N],
    index: OwnedIndex<INDEX>,
    hash: StringHash,
    records: Aligned<RECORDS>,
    roles: [u8; 128],
    lengths: ([u32; N], usize),
}

/// Stands in where the type is no `ConstantKey`, so that its error is the only one.
pub trait Unsupported<K>: Sized {
    /// This is never run.
    fn solve<const INDEX: usize, const RECORDS: usize>(
        self,
        _: &Recipe,
    ) -> Solved<K, IntegerArrays<K, 0, 0>> {
        unreachable!("the type of the keys has been refused")
    }
}

impl<K, const N: usize> Unsupported<K> for Constants<K, N> {}

impl<K, Arrays> HasKeys for Solved<K, Arrays> {
    type Key = K;
}

impl<K> KeyType<K> {
    /// Coerces each key to the type.
    pub const fn constants<const N: usize>(&self, keys: [K; N]) -> Constants<K, N>
    where
        K: ConstantKey,
    {
        Constants(keys)
    }

    /// Passes the type on to the block that makes the arrays.
    pub const fn solved<Arrays>(
        &self,
        solved: &'static Solved<K, Arrays>,
    ) -> &'static Solved<K, Arrays> {
        solved
    }
}

macro_rules! integer_constants {
    ($($key:ty)*) => {$(
        impl ConstantKey for $key {}

        impl<const N: usize> Constants<$key, N> {
            /// Finds the layout.
            #[track_caller]
            pub const fn solve<const INDEX: usize, const RECORDS: usize>(
                self,
                recipe: &Recipe,
            ) -> Solved<$key, IntegerArrays<$key, N, INDEX>> {
                let (mut integers, mut entry) = ([0; N], 0);
                while entry < N {
                    integers[entry] = self.0[entry] as u128;
                    entry += 1;
                }
                let index = OwnedIndex::search(&mut Keys::Integers(&integers), recipe);
                Solved(IntegerArrays { keys: self.0, index }, PhantomData)
            }
        }
    )*};
}

integer_constants!(char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

macro_rules! string_constants {
    ($unsized:ty $(, $as_bytes:ident)?) => {
        impl ConstantKey for &'static $unsized {}

        impl<const N: usize> Constants<&'static $unsized, N> {
            /// Finds the layout.
            #[track_caller]
            pub const fn solve<const INDEX: usize, const RECORDS: usize>(
                self,
                recipe: &Recipe,
            ) -> Solved<&'static $unsized, StringArrays<N, INDEX, RECORDS>> {
                let (mut keys, mut entry): ([&[u8]; N], _) = ([&[]; N], 0);
                while entry < N {
                    keys[entry] = self.0[entry]$(.$as_bytes())?;
                    entry += 1;
                }
                Solved(StringArrays::new(keys, recipe), PhantomData)
            }
        }
    };
}

string_constants!(str, as_bytes);
string_constants!([u8]);

impl<const N: usize, const INDEX: usize, const RECORDS: usize> StringArrays<N, INDEX, RECORDS> {
    #[track_caller]
    const fn new(keys: [&'static [u8]; N], recipe: &Recipe) -> Self {
        message::check_lengths(&keys, recipe.names);
        let mut hash = StringHash::cheapest(&keys, recipe.case, true);
        // The functions that follow a plan make every load, as they would for a key this long.
        if hash.longest < 13 {
            hash.longest = 13;
        }
        let index = OwnedIndex::search(&mut Keys::Strings(&keys, &mut hash), recipe);
        let (mut records, mut lengths) = (Aligned([0; RECORDS]), [0; N]);
        write_records(&keys, &hash, &mut records.0);
        let count = distinct_lengths(
            &keys,
            &mut [false; message::MAX_KEY_BYTES + 1],
            &mut lengths,
        );
        Self {
            keys,
            index,
            hash,
            records,
            roles: byte_roles(&keys, recipe.case),
            lengths: (lengths, count),
        }
    }
}

impl<K, const N: usize, const INDEX: usize> Solved<K, IntegerArrays<K, N, INDEX>> {
    /// The table.
    pub const fn set(&'static self) -> Set<K> {
        Set::of_typed(&self.0.keys, self.0.index.view(N))
    }
}

impl<K: Key, const N: usize, const INDEX: usize, const RECORDS: usize>
    Solved<K, StringArrays<N, INDEX, RECORDS>>
{
    /// The table.
    pub const fn set(&'static self) -> Set<K> {
        let StringArrays {
            keys,
            index,
            hash,
            records,
            roles,
            lengths,
        } = &self.0;
        let table = StringTable {
            index: index.view(N),
            hash: *hash,
            text: KeyText::Pieces(keys),
            len: N,
            records: &records.0,
            max_span_len: if !matches!(hash.strength, Strength::Sum) {
                None
            } else {
                Some(hash.max_span_len())
            },
            masks: hash.masks(),
            ..StringLookups::EMPTY.table
        };
        let strings = StringLookups {
            table,
            finder: Finder::planned(hash),
            roles,
            lengths: lengths.0.split_at(lengths.1).0,
        };
        Set {
            strings,
            typed: &[],
        }
    }
}
