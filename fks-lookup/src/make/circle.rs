//! The search of `dense`. Each bucket's keys are spread round all the slots, and its header turns
//! them together until they all land on free ones.

use crate::steps::{scale, slot_on_circle};

/// How many draws of the seeds are tried. Though no slot is spare, the first nearly always succeeds
/// unless the keys are very few or very regular.
pub const DRAWS: u64 = 64;

/// Keys as regular as 1, 2, 3 can fill all the buckets alike under most draws, and leave none alone.
/// After this many draws there are twice the buckets.
const DRAWS_OF_FEW_BUCKETS: u64 = 4;

/// The last free slots go to keys that are alone in their buckets, so a draw is worth a search only
/// if one key in this many is. Under a random function at least one in fifteen is.
const KEYS_PER_LONE_KEY: usize = 24;

/// A larger bucket shows that the draw suits the keys badly.
const MAX_BUCKET_KEYS: u32 = 64;

/// A draw is given up after this many turns for each key. A typical one needs about six.
const TURNS_PER_KEY: u64 = 64;

/// A bucket is given up after this many turns for each slot, by when its keys have been on them all.
const TURNS_PER_SLOT: u64 = 4;

/// 2^32 divided by the golden ratio. Its multiples spread evenly round the circle.
const STEP: u32 = 0x9e37_79b9;

/// What a slot holds until it has a key.
const FREE: u32 = u32::MAX;

/// The number of buckets in a draw, counted from 1. It never falls from one draw to the next.
///
/// It is a power of two, which saves a multiplication. At first a bucket has about two keys.
pub const fn bucket_count(keys: usize, draw: u64) -> usize {
    let few = (3 * keys).div_ceil(8).next_power_of_two();
    few << (draw > DRAWS_OF_FEW_BUCKETS) as u32
}

/// A counting sort. Given each entry's bucket, it lists the entries bucket by bucket, and notes in
/// `starts` where each bucket starts and where the last one ends.
pub const fn sort_into_buckets(bucket_of: &[u32], starts: &mut [u32], entries: &mut [u32]) {
    let (keys, bounds) = (bucket_of.len(), starts.len());
    fill(starts, 0);
    let mut entry = 0;
    while entry < keys {
        starts[bucket_of[entry] as usize] += 1;
        entry += 1;
    }
    let mut bucket = 1;
    while bucket < bounds {
        starts[bucket] += starts[bucket - 1];
        bucket += 1;
    }
    // Each bucket is filled from its end, which leaves its start behind.
    while entry > 0 {
        entry -= 1;
        let start = &mut starts[bucket_of[entry] as usize];
        *start -= 1;
        entries[*start as usize] = entry as u32;
    }
}

/// The buffers of one draw. What they hold at first does not matter.
pub struct Circle<'a> {
    /// Four bytes for each bucket, which become its header.
    pub headers: &'a mut [[u8; 4]],
    /// A number for each bucket and one more, which become the starts of [`sort_into_buckets`].
    pub starts: &'a mut [u32],
    /// A number for each key. They become the keys' slots, bucket by bucket.
    pub members: &'a mut [u32],
    /// A number for each key, in which the search keeps their points on the circle.
    pub points: &'a mut [u32],
    /// A number for each key, and at least one. They become the entry in each slot.
    pub slots: &'a mut [u32],
}

/// Why a draw was given up.
pub enum Failure {
    /// These two entries, of which the earlier comes first, have the same hashes.
    SameHashes(usize, usize),
    /// No search would find a turn for each bucket, or this one did not.
    NoTurn,
}

impl Circle<'_> {
    /// Places every key, and gives the number of turns that it tried. Each of `hashes` has a key's
    /// hash for the first level above its point on the circle.
    ///
    /// # Errors
    ///
    /// If the keys need another draw.
    pub const fn search(&mut self, hashes: &[u64]) -> Result<u64, Failure> {
        let (keys, buckets) = (hashes.len(), self.headers.len());
        let mut member = 0;
        while member < keys {
            self.points[member] = scale((hashes[member] >> 32) as u32, buckets as u32) as u32;
            member += 1;
        }
        sort_into_buckets(self.points, self.starts, self.members);
        while member > 0 {
            member -= 1;
            self.points[member] = hashes[self.members[member] as usize] as u32;
        }
        let mut size = match self.largest_bucket() {
            Ok(size) => size,
            Err(failure) => return Err(failure),
        };
        fill(self.slots, FREE);
        let (mut turns, mut next_free) = (0, 0);
        // The large buckets go first, while there is most room.
        while size > 0 {
            let mut bucket = 0;
            while bucket < buckets {
                let (start, end) = (
                    self.starts[bucket] as usize,
                    self.starts[bucket + 1] as usize,
                );
                if end - start == size {
                    let turn = match size {
                        1 => self.turn_to_next_free(start, &mut next_free),
                        _ => match self.turn_to_any_free(start, end, &mut turns) {
                            Some(turn) => turn,
                            None => return Err(Failure::NoTurn),
                        },
                    };
                    self.place(start, end, turn);
                    self.headers[bucket] = turn.to_le_bytes();
                }
                bucket += 1;
            }
            size -= 1;
        }
        Ok(turns)
    }

    /// The number of keys in the largest bucket, if the buckets are worth a search. It clears the
    /// headers as it goes.
    const fn largest_bucket(&mut self) -> Result<usize, Failure> {
        let (mut largest, mut lone_keys) = (0, 0);
        let (mut bucket, buckets) = (0, self.headers.len());
        while bucket < buckets {
            let (start, end) = (self.starts[bucket], self.starts[bucket + 1]);
            let mut later = start + 1;
            while later < end && later - start <= MAX_BUCKET_KEYS {
                let mut earlier = start;
                while earlier < later {
                    if self.points[earlier as usize] == self.points[later as usize] {
                        let (one, other) =
                            (self.members[earlier as usize], self.members[later as usize]);
                        return Err(Failure::SameHashes(one as usize, other as usize));
                    }
                    earlier += 1;
                }
                later += 1;
            }
            if end - start > largest {
                largest = end - start;
            }
            lone_keys += (end - start == 1) as usize;
            self.headers[bucket] = [0; 4];
            bucket += 1;
        }
        if largest > MAX_BUCKET_KEYS || lone_keys < self.points.len() / KEYS_PER_LONE_KEY {
            return Err(Failure::NoTurn);
        }
        Ok(largest as usize)
    }

    /// A turn under which the members from `start` to `end` take different free slots.
    const fn turn_to_any_free(&self, start: usize, end: usize, turns: &mut u64) -> Option<u32> {
        let (points, slots, size) = (&*self.points, &*self.slots, self.slots.len() as u32);
        let end_of_bucket = *turns + TURNS_PER_SLOT * size as u64 + 64;
        let (mut turn, end_of_draw) = (0_u32, TURNS_PER_KEY * size as u64 + 4096);
        while *turns < end_of_bucket && *turns < end_of_draw {
            *turns += 1;
            let mut member = start;
            while member < end && slots[slot_on_circle(points[member], turn, size)] == FREE {
                member += 1;
            }
            if member == end && self.are_apart(start, end, turn) {
                return Some(turn);
            }
            turn = turn.wrapping_add(STEP);
        }
        None
    }

    /// A key alone in its bucket can be turned to any slot, so it needs no search. No slot before
    /// `next_free` is free.
    const fn turn_to_next_free(&self, member: usize, next_free: &mut usize) -> u32 {
        while self.slots[*next_free] != FREE {
            *next_free += 1;
        }
        let least_point = ((*next_free as u64) << 32).div_ceil(self.slots.len() as u64);
        (least_point as u32).wrapping_sub(self.points[member])
    }

    const fn are_apart(&self, start: usize, end: usize, turn: u32) -> bool {
        let (size, mut later) = (self.slots.len() as u32, start + 1);
        while later < end {
            let (slot, mut earlier) = (slot_on_circle(self.points[later], turn, size), start);
            while earlier < later {
                if slot_on_circle(self.points[earlier], turn, size) == slot {
                    return false;
                }
                earlier += 1;
            }
            later += 1;
        }
        true
    }

    const fn place(&mut self, mut member: usize, end: usize, turn: u32) {
        let size = self.slots.len() as u32;
        while member < end {
            let slot = slot_on_circle(self.points[member], turn, size);
            (self.slots[slot], self.members[member]) = (self.members[member], slot as u32);
            member += 1;
        }
    }
}

/// `slice::fill`, which is not `const`.
const fn fill(numbers: &mut [u32], number: u32) {
    let mut position = numbers.len();
    while position > 0 {
        position -= 1;
        numbers[position] = number;
    }
}
