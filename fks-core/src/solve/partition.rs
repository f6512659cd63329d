//! The first level: keys sorted into buckets.

use fks_lookup::make::sort_into_buckets;

/// The keys, sorted by bucket.
pub(super) struct Partition {
    /// Where each bucket starts in the other two, and where the last one ends.
    pub(super) starts: Vec<u32>,
    /// The keys' positions, bucket by bucket.
    pub(super) entries: Vec<u32>,
    /// Their hashes in the same order.
    pub(super) hashes: Vec<u64>,
}

impl Partition {
    pub(super) fn new(hashes: &[u64], buckets: usize, bucket_of: impl Fn(u64) -> usize) -> Self {
        let (mut starts, mut entries) = (vec![0; buckets + 1], vec![0; hashes.len()]);
        let (mut numbers, mut sorted) = (vec![0; hashes.len()], vec![0; hashes.len()]);
        let (own_bucket, mut at) = (&mut numbers[..], 0);
        while at < hashes.len() {
            own_bucket[at] = bucket_of(hashes[at]) as u32;
            at += 1;
        }
        sort_into_buckets(own_bucket, &mut starts, &mut entries);
        let (members, in_order) = (&entries[..], &mut sorted[..]);
        while at > 0 {
            at -= 1;
            in_order[at] = hashes[members[at] as usize];
        }
        Self {
            starts,
            entries,
            hashes: sorted,
        }
    }

    /// The sum of `weight(b)` over the buckets, b being the number of keys in each.
    pub(super) fn total(&self, weight: impl Fn(u64) -> u64) -> u64 {
        let starts = &self.starts;
        let (mut total, mut bucket) = (0, 1);
        while bucket < starts.len() {
            total += weight((starts[bucket] - starts[bucket - 1]) as u64);
            bucket += 1;
        }
        total
    }
}

/// Tests functions for collisions without clearing anything between one and the next.
pub(super) struct Marks {
    marks: Vec<u64>,
    round: u64,
}

impl Marks {
    pub(super) fn new() -> Self {
        Self {
            marks: Vec::new(),
            round: 0,
        }
    }

    /// Whether `slot_of` gives each number below `keys` a slot of its own, all below `slots`.
    #[inline(always)]
    pub(super) fn distinct(
        &mut self,
        keys: usize,
        slots: usize,
        slot_of: impl Fn(usize) -> usize,
    ) -> bool {
        if self.marks.len() < slots {
            self.marks.resize(slots, 0);
        }
        self.round += 1;
        let marks = &mut self.marks;
        let mut key = 0;
        while key < keys {
            let mark = &mut marks[slot_of(key)];
            if *mark == self.round {
                return false;
            }
            *mark = self.round;
            key += 1;
        }
        true
    }
}
