//! One bucket: a single collision-free hash into a sparse table.

use std::vec;
use std::vec::Vec;

use super::hashes::Hashes;
use super::partition::Marks;
use super::{FREE, Function, Solution};
use crate::generate::key::Key;
use crate::generate::options::Layout;
use crate::probe::scale;

/// At this many keys the slots take 4 MiB.
pub(in crate::generate) const MAX_FLAT_KEYS: usize = 4096;

/// With n²/12 slots a draw succeeds once in e^6 = 403 times at worst.
const PAIRS_PER_SLOT: usize = 12;

const DRAWS_PER_SIZE: u64 = 2048;

/// How many sizes are tried, each twice the last.
const SIZES: u64 = 3;

pub(super) fn solve(keys: &[Key], hashes: &mut Hashes) -> Option<Solution> {
    // A power of two turns `scale` into a shift wherever the compiler can see the table.
    let least: usize = (keys.len().pow(2) / PAIRS_PER_SLOT)
        .max(2 * keys.len())
        .next_power_of_two();
    let mut marks: Marks = Marks::new();
    for attempt in 0..SIZES * DRAWS_PER_SIZE {
        let range: u32 = (least << (attempt / DRAWS_PER_SIZE)) as u32;
        let slot_of =
            |entry: usize| -> usize { scale((hashes.of(&keys[entry]) >> 32) as u32, range) };
        if marks.distinct(keys.len(), range as usize, slot_of) {
            let mut slots: Vec<u32> = vec![FREE; range as usize];
            (0..keys.len()).for_each(|entry: usize| slots[slot_of(entry)] = entry as u32);
            return Some(Solution {
                layout: Layout::Flat,
                function: Function::Fast {
                    seeds: hashes.seeds,
                    range,
                    circle: 0,
                },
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
