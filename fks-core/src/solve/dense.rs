//! Two levels with the buckets interleaved: each bucket's keys are spread round all the slots,
//! and its header turns them together until they all land on free ones.

use super::hashes::Hashes;
use super::partition::Partition;
use super::{FREE, Function, Solution};
use crate::key::Key;
use crate::options::Layout;
use fks_lookup::steps::{scale, slot_on_circle};

/// Though no slot is spare, the first draw nearly always succeeds unless the keys are very few.
const DRAWS: u64 = 64;

/// The last free slots go to keys that are alone in their buckets, so a draw is worth a search only
/// if one key in this many is. Under a random function one in seven is.
const KEYS_PER_LONE_KEY: u64 = 24;

/// Keys as regular as 1, 2, 3 can fill all the buckets alike under most draws, and leave none alone.
/// After this many draws there are twice the buckets.
const DRAWS_OF_FEW_BUCKETS: u64 = 4;

/// A draw is given up after this many turns for each key. A typical one needs about six.
const TURNS_PER_KEY: u64 = 64;

/// 2^32 divided by the golden ratio. Its multiples spread evenly round the circle.
const STEP: u32 = 0x9e37_79b9;

/// Up to here the buckets are a power of two, which saves a multiplication. Beyond, headers
/// crowd the cache, and there is just one for two keys.
const MOST_ROUNDED_BUCKETS: usize = 8192;

pub(super) fn solve(keys: &[Key], hashes: &mut Hashes) -> Option<Solution> {
    let few_buckets = match keys.len().div_ceil(2) {
        few @ ..=MOST_ROUNDED_BUCKETS => few.next_power_of_two() as u32,
        many => many as u32,
    };
    // Even an empty table has a slot for queries to land on.
    let circle = keys.len().max(1) as u32;
    for attempt in 1..=DRAWS {
        let range = few_buckets << u32::from(attempt > DRAWS_OF_FEW_BUCKETS);
        if attempt > 1 {
            hashes.redraw();
            hashes.fill();
        }
        let partition = Partition::new(&hashes.values, range as usize, |hash| {
            scale((hash >> 32) as u32, range)
        });
        if partition.total(|keys| (keys == 1) as u64) < keys.len() as u64 / KEYS_PER_LONE_KEY {
            continue;
        }
        let mut solution = Solution {
            layout: Layout::Dense,
            function: Function::Circle(hashes.hash),
            headers: vec![0; 4 * range as usize],
            offsets: Vec::new(),
            members: vec![0; keys.len()],
            slots: vec![FREE; circle as usize],
            attempts: attempt,
            bucket_attempts: 0,
        };
        if place_buckets(&partition, &mut solution).is_some() {
            solution.offsets = partition.starts;
            return Some(solution);
        }
    }
    None
}

/// Places the large buckets first, while there is most room.
fn place_buckets(partition: &Partition, solution: &mut Solution) -> Option<()> {
    let (starts, entries) = (&partition.starts, &partition.entries);
    let hashes = &partition.hashes;
    let headers = solution.headers.as_chunks_mut().0;
    let members = &mut solution.members;
    let mut circle = Circle {
        slots: &mut solution.slots,
        next_free: 0,
        turns: 0,
        most_turns: TURNS_PER_KEY * entries.len() as u64 + 4096,
    };
    let order = &largest_first(starts);
    let mut position = 0;
    while position < order.len() {
        let bucket = order[position] as usize;
        let (mut member, end) = (starts[bucket] as usize, starts[bucket + 1] as usize);
        let turn = match end - member {
            0 => break,
            1 => circle.turn_to_next_free(hashes[member]),
            _ => circle.search(&hashes[member..end])?,
        };
        while member < end {
            let slot = slot_on_circle(hashes[member] as u32, turn, circle.slots.len() as u32);
            (circle.slots[slot], members[member]) = (entries[member], slot as u32);
            member += 1;
        }
        headers[bucket] = turn.to_le_bytes();
        position += 1;
    }
    solution.bucket_attempts = circle.turns;
    Some(())
}

/// The buckets' numbers by falling size. From 64 keys on they count as equally large.
fn largest_first(starts: &[u32]) -> Vec<u32> {
    let buckets: Vec<_> = (0..starts.len() as u64 - 1).collect();
    let by_size = Partition::new(&buckets, 65, |bucket| {
        64u32.saturating_sub(starts[bucket as usize + 1] - starts[bucket as usize]) as usize
    });
    by_size.entries
}

struct Circle<'a> {
    slots: &'a mut [u32],
    /// No slot before this one is free.
    next_free: usize,
    turns: u64,
    most_turns: u64,
}

impl Circle<'_> {
    /// A turn under which these hashes take different free slots.
    fn search(&mut self, hashes: &[u64]) -> Option<u32> {
        let (slots, size): (&[u32], u32) = (self.slots, self.slots.len() as u32);
        let mut turn = 0_u32;
        while self.turns < self.most_turns {
            self.turns += 1;
            let mut member = 0;
            while member < hashes.len()
                && slots[slot_on_circle(hashes[member] as u32, turn, size)] == FREE
            {
                member += 1;
            }
            if member == hashes.len() && apart(hashes, turn, size) {
                return Some(turn);
            }
            turn = turn.wrapping_add(STEP);
        }
        None
    }

    /// A key alone in its bucket can be turned to any slot, so it needs no search.
    fn turn_to_next_free(&mut self, hash: u64) -> u32 {
        while self.slots[self.next_free] != FREE {
            self.next_free += 1;
        }
        let least_fraction = ((self.next_free as u64) << 32).div_ceil(self.slots.len() as u64);
        (least_fraction as u32).wrapping_sub(hash as u32)
    }
}

fn apart(hashes: &[u64], turn: u32, size: u32) -> bool {
    let mut later = 1;
    while later < hashes.len() {
        let (slot, mut earlier) = (slot_on_circle(hashes[later] as u32, turn, size), 0);
        while earlier < later {
            if slot_on_circle(hashes[earlier] as u32, turn, size) == slot {
                return false;
            }
            earlier += 1;
        }
        later += 1;
    }
    true
}
