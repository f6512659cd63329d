//! Looks a string up in a table that the compiler made, which can have no function of its own.

use super::{Case, FOUR_WORDS_LEN, Finder, Strength, StringHash, StringTable};
use crate::steps::{
    Found, branch_free_end_words, branch_free_middle_words, long_difference, opaque_miss,
};

impl Finder {
    /// The function for a table of constants with this hash, whose longest key must count as over
    /// 12 bytes. Each choice of the hash has a copy of its own, in which that choice is a constant.
    #[inline]
    pub const fn planned(hash: &StringHash) -> Self {
        Self::Planned(
            match (
                hash.four_words,
                hash.case.bits() != 0,
                matches!(hash.strength, Strength::Sum),
            ) {
                (false, false, false) => find::<2, false, false>,
                (false, false, true) => find::<2, false, true>,
                (false, true, false) => find::<2, true, false>,
                (false, true, true) => find::<2, true, true>,
                (true, false, false) => find::<4, false, false>,
                (true, false, true) => find::<4, false, true>,
                (true, true, false) => find::<4, true, false>,
                (true, true, true) => find::<4, true, true>,
            },
        )
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn find<const WORDS: usize, const IGNORES_CASE: bool, const IS_SUM: bool>(
    table: &StringTable<'_>,
    key: &[u8],
) -> Found {
    let case = if IGNORES_CASE {
        Case::IgnoreAscii
    } else {
        Case::Sensitive
    };
    let strength = if IS_SUM {
        Strength::Sum
    } else {
        table.hash.strength
    };
    if key.len() >= 8 * WORDS && usize::from(table.hash.longest) >= 8 * WORDS {
        return find_long::<WORDS>(table, key, case, strength);
    }
    let [first, last] = branch_free_end_words(key, 0, FOUR_WORDS_LEN);
    let [second, third] = if WORDS == 4 {
        branch_free_middle_words(key)
    } else {
        [0; 2]
    };
    (table.search_under::<WORDS>(case, strength, [first, last, second, third]))
        .unwrap_or_else(opaque_miss)
}

#[inline(always)]
fn find_long<const WORDS: usize>(
    table: &StringTable<'_>,
    key: &[u8],
    case: Case,
    strength: Strength,
) -> Found {
    if key.len() > table.hash.longest.into() {
        return opaque_miss();
    }
    let hash = StringHash {
        four_words: WORDS == 4,
        strength,
        case,
        ..table.hash
    };
    let Some(place) = table.place_of_digest(hash.digest(key, table.index.hash.mix_seeds)) else {
        return opaque_miss();
    };
    let stored = table.bytes_in(place);
    let difference =
        (stored.len() ^ key.len()) as u64 | long_difference(key, stored, 0, case.bits());
    Found { place, difference }
}
