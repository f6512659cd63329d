//! The derive's `ignore_case`. It names no crate, so it cannot use the library's table of foldings.
//! It gets the few runs of that table that matter to its keys, folds a query into a buffer on the
//! stack, and looks that up among the folded keys.

use std::collections::BTreeSet;

use fks_lookup::unicode::RUNS;

use crate::emit::arrays;
use crate::emit::code::Code;
use crate::emit::methods::{FIND_IN, SLICE};
use crate::table::Table;

/// Adds the module `folding`, whose functions stand in for those of the lookup around it.
pub(super) fn write(table: &Table, code: &mut Code) {
    let longest = keys(table).map(str::len).max().unwrap_or(0);
    let runs = runs_into(&characters(table));
    let lengths = arrays::key_lengths(table);
    code.item(&format!(
        "pub mod folding {{
    use super::*;
    pub use super::{{Found, choose, variant}};
    static RUNS: &[[u32; 6]] = &{runs:?};
    #[inline]
    pub fn find(key: &[u8]) -> Found {{
        match @fold_into(RUNS, key, &mut [0; {longest}]) {{
            Some(folded) => super::find(folded),
            None => Found {{ place: 0, difference: 1 }},
        }}
    }}
    #[inline(always)]
    {FIND_IN} {{ find({SLICE}) }}
    #[inline]
    pub fn find_prefix(text: &[u8]) -> Option<(usize, usize)> {{
        @longest_folded_key(text, RUNS, {lengths}, find)
    }}
}}"
    ));
}

fn keys(table: &Table) -> impl Iterator<Item = &str> {
    (table.keys().iter()).filter_map(|key| str::from_utf8(key.text()?).ok())
}

fn characters(table: &Table) -> BTreeSet<u32> {
    keys(table).flat_map(str::chars).map(u32::from).collect()
}

/// The runs in which some character folds to nothing but these `characters`.
///
/// A character of any other run cannot be part of a hit. Left unfolded it is still a miss, because
/// folded text never holds a character that folds.
fn runs_into(characters: &BTreeSet<u32>) -> Vec<[u32; 6]> {
    let matters = |&[first, last, _, a, b, c]: &[u32; 6]| {
        characters.range(a..=a + (last - first)).next().is_some()
            && [b, c]
                .iter()
                .all(|code| *code == 0 || characters.contains(code))
    };
    RUNS.iter().copied().filter(matters).collect()
}
