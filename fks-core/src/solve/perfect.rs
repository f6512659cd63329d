//! Finds the pilots of a minimal perfect hash. [`perfect_index`] is its lookup.

use fks_lookup::steps::{perfect_index, pilot_bucket, pilot_slot, redirect_width};

use super::partition::Partition;
use crate::bits::pack_bits;

/// With a byte for each bucket, the pilots take 2.67 bits a key.
const KEYS_PER_BUCKET: usize = 3;

const KEYS_PER_SPARE_SLOT: usize = 100;

/// A bucket that has just evicted others is safe for this many evictions, which breaks cycles.
const PROTECTED: usize = 8;

const NO_BUCKET: u32 = u32::MAX;

/// Gives each of n hashes its own number below n.
pub(crate) struct PerfectHash {
    pub(crate) keys: u32,
    pub(crate) slots: u32,
    pub(crate) pilots: Vec<u8>,
    /// For each slot from `keys` on, the free slot before `keys` that stands for it.
    pub(crate) redirects: Vec<u8>,
}

impl PerfectHash {
    /// Takes linear time. The hashes' high halves must be evenly spread.
    ///
    /// It fails if two hashes are equal, and otherwise seldom: try again under another seed.
    pub(crate) fn new(hashes: &[u64]) -> Option<Self> {
        Self::of_partition(&partition(hashes))
    }

    pub(super) fn of_partition(partition: &Partition) -> Option<Self> {
        let Partition { hashes, starts, .. } = partition;
        let keys = hashes.len();
        let slots = keys + keys.div_ceil(KEYS_PER_SPARE_SLOT);
        let (mut pilots, mut owners) = (vec![0; starts.len() - 1], vec![NO_BUCKET; slots]);
        PilotSearch {
            hashes,
            starts,
            pilots: &mut pilots,
            owners: &mut owners,
            slots: slots as u32,
            protected: [NO_BUCKET; PROTECTED],
        }
        .run()?;
        let mut free = (0..keys as u32).filter(|&slot| owners[slot as usize] == NO_BUCKET);
        let redirect = |&owner| {
            if owner == NO_BUCKET {
                Some(0)
            } else {
                free.next()
            }
        };
        let redirects: Vec<_> = owners[keys..].iter().map(redirect).collect::<Option<_>>()?;
        Some(Self {
            keys: keys as u32,
            slots: slots as u32,
            pilots,
            redirects: pack_bits(&redirects, redirect_width(keys as u32)),
        })
    }

    #[inline]
    pub(crate) fn index(&self, hash: u64) -> usize {
        perfect_index(hash, self.keys, self.slots, &self.pilots, &self.redirects)
    }
}

/// The hashes, sorted into the buckets that pilots steer.
pub(super) fn partition(hashes: &[u64]) -> Partition {
    let buckets = hashes.len().div_ceil(KEYS_PER_BUCKET);
    Partition::new(hashes, buckets, |hash| pilot_bucket(hash, buckets))
}

struct PilotSearch<'a> {
    hashes: &'a [u64],
    starts: &'a [u32],
    pilots: &'a mut [u8],
    /// The bucket whose key is in each slot.
    owners: &'a mut [u32],
    slots: u32,
    protected: [u32; PROTECTED],
}

impl<'a> PilotSearch<'a> {
    /// Places the largest buckets first. One that no pilot fits evicts others, which go next.
    fn run(&mut self) -> Option<()> {
        // About one key in 300 causes an eviction.
        let max_evictions = 100 + self.hashes.len() / 16;
        let mut evictions = 0;
        let mut waiting = self.buckets_from_smallest();
        while let Some(bucket) = waiting.pop() {
            if self.place_in_free_slots(bucket) {
                continue;
            }
            evictions += 1;
            if evictions > max_evictions {
                return None;
            }
            // Ties go to another pilot each time, so that two buckets do not trade places for ever.
            let pilot = self.cheapest_pilot(bucket, (evictions as u8).wrapping_mul(157))?;
            for &hash in self.bucket(bucket) {
                let owner = self.owners[pilot_slot(hash, pilot, self.slots)];
                if owner != NO_BUCKET {
                    self.vacate(self.bucket(owner), self.pilots[owner as usize]);
                    waiting.push(owner);
                }
            }
            self.place(bucket, pilot).then_some(())?;
            self.protected[evictions % PROTECTED] = bucket;
        }
        Some(())
    }

    fn buckets_from_smallest(&self) -> Vec<u32> {
        let mut by_size = Vec::new();
        for bucket in 0..self.pilots.len() as u32 {
            let size = self.bucket(bucket).len();
            if size >= by_size.len() {
                by_size.resize(size + 1, Vec::new());
            }
            by_size[size].push(bucket);
        }
        by_size.concat()
    }

    fn bucket(&self, bucket: u32) -> &'a [u64] {
        &self.hashes
            [self.starts[bucket as usize] as usize..self.starts[bucket as usize + 1] as usize]
    }

    fn place_in_free_slots(&mut self, bucket: u32) -> bool {
        let hashes = self.bucket(bucket);
        let (mut pilot, mut fitted) = (0, 0);
        loop {
            while fitted < hashes.len()
                && self.owners[pilot_slot(hashes[fitted], pilot, self.slots)] == NO_BUCKET
            {
                fitted += 1;
            }
            if fitted == hashes.len() && self.place(bucket, pilot) {
                return true;
            }
            if pilot == u8::MAX {
                return false;
            }
            (pilot, fitted) = (pilot + 1, 0);
        }
    }

    /// Takes the bucket's slots, or none of them if two of its keys want the same one.
    fn place(&mut self, bucket: u32, pilot: u8) -> bool {
        let hashes = self.bucket(bucket);
        let mut placed = 0;
        while placed < hashes.len() {
            let owner = &mut self.owners[pilot_slot(hashes[placed], pilot, self.slots)];
            if *owner != NO_BUCKET {
                self.vacate(&hashes[..placed], pilot);
                return false;
            }
            *owner = bucket;
            placed += 1;
        }
        self.pilots[bucket as usize] = pilot;
        true
    }

    fn vacate(&mut self, hashes: &[u64], pilot: u8) {
        for &hash in hashes {
            self.owners[pilot_slot(hash, pilot, self.slots)] = NO_BUCKET;
        }
    }

    /// The pilot that evicts the least. A bucket costs the square of its size, since a large one
    /// is much harder to place again.
    fn cheapest_pilot(&self, bucket: u32, first: u8) -> Option<u8> {
        let hashes = self.bucket(bucket);
        let (mut cheapest, mut least) = (None, u64::MAX);
        for step in 0..=u8::MAX {
            let pilot = first.wrapping_add(step);
            let (mut cost, mut key) = (0, 0);
            while key < hashes.len() && cost < least {
                let owner = self.owners[pilot_slot(hashes[key], pilot, self.slots)];
                if owner != NO_BUCKET {
                    let size =
                        (self.starts[owner as usize + 1] - self.starts[owner as usize]) as u64;
                    cost += size * size;
                }
                key += 1;
            }
            if cost < least && self.may_evict_for(hashes, pilot) {
                (cheapest, least) = (Some(pilot), cost);
                if cost == 1 {
                    break;
                }
            }
        }
        cheapest
    }

    /// Whether these keys get different slots, none of them a protected bucket's.
    fn may_evict_for(&self, hashes: &[u64], pilot: u8) -> bool {
        let slot_of = |&hash| pilot_slot(hash, pilot, self.slots);
        let slots: Vec<_> = hashes.iter().map(slot_of).collect();
        let is_protected = |owner| owner != NO_BUCKET && self.protected.contains(&owner);
        // A bucket has few keys, so comparing each pair is as quick as sorting.
        (slots.iter().enumerate())
            .all(|(at, slot)| !slots[..at].contains(slot) && !is_protected(self.owners[*slot]))
    }
}
