//! Two levels with a group of slots for each bucket, after Cormack, Horspool and Kaiserswerth.

use super::hashes::Hashes;
use super::partition::{Marks, Partition};
use super::{FREE, Function, Solution, too_many_slots};
use crate::key::Key;
use crate::options::{Layout, Options};
use crate::problem::Problem;
use fks_lookup::steps::{scale, slot_in_group};

/// A header has 24 bits for its offset.
const MAX_SLOTS: u64 = (1 << 24) - 1;

/// A header has 8 bits for its seed.
const SEEDS: u32 = 256;

/// A larger bucket shows that the draw suits the keys badly.
const MAX_BUCKET_KEYS: u64 = 64;

const DRAWS: u64 = 32;

pub(super) fn solve(
    keys: &[Key],
    options: &Options,
    hashes: &mut Hashes,
) -> Result<Option<Solution>, Problem> {
    let range = ((keys.len() as f64 / options.load()).ceil() as u32).max(1);
    let threshold = options.threshold.map_or(u64::MAX, u64::from);
    let size_for = |keys: u64| -> u64 { if keys <= threshold { keys } else { keys * keys } };
    for attempt in 1..=DRAWS {
        if attempt > 1 {
            hashes.redraw();
            hashes.fill();
        }
        let partition = Partition::new(&hashes.values, range as usize, |hash| {
            scale((hash >> 32) as u32, range)
        });
        if partition.total(|keys| (keys > MAX_BUCKET_KEYS) as u64) > 0 {
            continue;
        }
        let planned = partition.total(size_for);
        // Spare slots go to buckets that no seed fits. Above ρ = 2 there are many such.
        let spare: u64 = if options.load() <= 2.0 {
            planned / 20 + 2
        } else {
            planned / 2 + 2
        };
        if planned + spare > MAX_SLOTS {
            return Err(too_many_slots("threshold", planned + spare, MAX_SLOTS));
        }
        let mut solution = Solution {
            layout: Layout::Dense,
            function: Function::Groups(hashes.hash),
            headers: vec![0; 4 * (range as usize + 1)],
            offsets: vec![0; range as usize + 1],
            members: Vec::new(),
            slots: vec![FREE; (planned + spare) as usize],
            attempts: attempt,
            bucket_attempts: 0,
        };
        if place_buckets(&partition, size_for, spare, &mut solution).is_some() {
            return Ok(Some(solution));
        }
    }
    Ok(None)
}

/// Fills in the second level, unless it takes more than `spare` slots beyond the plan.
fn place_buckets(
    partition: &Partition,
    size_for: impl Fn(u64) -> u64,
    mut spare: u64,
    solution: &mut Solution,
) -> Option<()> {
    let (starts, entries) = (&partition.starts, &partition.entries);
    let all_hashes = &partition.hashes;
    let headers = solution.headers.as_chunks_mut().0;
    let (offsets, slots) = (&mut solution.offsets, &mut solution.slots);
    let mut search = GroupSearch {
        marks: Marks::new(),
        attempts: 0,
    };
    let (mut bucket, mut offset) = (0, 0);
    while bucket + 1 < starts.len() {
        let start = starts[bucket] as usize;
        let hashes = &all_hashes[start..starts[bucket + 1] as usize];
        let planned = size_for(hashes.len() as u64) as u32;
        let (header, size) = search.header(hashes, offset, planned, &mut spare)?;
        let mut member = 0;
        while member < hashes.len() {
            let slot = offset as usize + slot_in_group(hashes[member] as u32, header, size);
            slots[slot] = entries[start + member];
            member += 1;
        }
        headers[bucket] = header.to_le_bytes();
        (bucket, offset) = (bucket + 1, offset + size);
        offsets[bucket] = offset;
    }
    headers[bucket] = (offset << 8).to_le_bytes();
    solution.slots.truncate(offset as usize);
    solution.bucket_attempts = search.attempts;
    Some(())
}

struct GroupSearch {
    marks: Marks,
    attempts: u64,
}

impl GroupSearch {
    /// A header and a size, of at least `size`, under which a bucket's keys do not collide.
    fn header(
        &mut self,
        hashes: &[u64],
        offset: u32,
        mut size: u32,
        spare: &mut u64,
    ) -> Option<(u32, u32)> {
        if hashes.len() <= 1 {
            return Some((offset << 8, size));
        }
        let most = size + 1024;
        while size < most {
            let mut seed = 0;
            while seed < SEEDS {
                let header: u32 = offset << 8 | seed;
                self.attempts += 1;
                let slot_of =
                    |member| -> usize { slot_in_group(hashes[member] as u32, header, size) };
                if self.marks.distinct(hashes.len(), size as usize, slot_of) {
                    return Some((header, size));
                }
                seed += 1;
            }
            *spare = spare.checked_sub(1)?;
            size += 1;
        }
        None
    }
}
