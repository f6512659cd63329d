//! One bucket: a single collision-free hash into a sparse table.

use super::hashes::Hashes;
use super::partition::Marks;
use super::{FREE, Function, Solution};
use crate::key::Key;
use crate::options::Layout;
use fks_lookup::steps::scale;

/// With n²/12 slots a draw succeeds once in e^6 = 403 times at worst.
const PAIRS_PER_SLOT: usize = 12;

const DRAWS_PER_SIZE: u64 = 2048;

/// How many sizes are tried, each twice the last.
const SIZES: u64 = 3;

pub(super) fn solve(keys: &[Key], hashes: &mut Hashes) -> Option<Solution> {
    // A power of two turns `scale` into a shift.
    let least = (keys.len().pow(2) / PAIRS_PER_SLOT)
        .max(2 * keys.len())
        .next_power_of_two();
    let mut marks = Marks::new();
    for attempt in 0..SIZES * DRAWS_PER_SIZE {
        let range = (least << (attempt / DRAWS_PER_SIZE)) as u32;
        let digests = &hashes.digests;
        let slot_of = |entry: usize| scale(hashes.hash.of_digest(digests[entry]).0, range);
        if marks.distinct(keys.len(), range as usize, slot_of) {
            let mut slots = vec![FREE; range as usize];
            (0..keys.len()).for_each(|entry| slots[slot_of(entry)] = entry as u32);
            return Some(Solution {
                layout: Layout::Flat,
                function: Function::Flat(hashes.hash),
                headers: Vec::new(),
                offsets: vec![0, range],
                members: Vec::new(),
                slots,
                attempts: attempt + 1,
                bucket_attempts: 0,
            });
        }
        hashes.redraw();
    }
    None
}
