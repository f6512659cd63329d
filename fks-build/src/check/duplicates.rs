//! Finds repeated keys as they arrive, so that a file of repeats is never held in memory.

use std::hash::{BuildHasher, RandomState};

use fks_core::generate::{Case, Key};

/// The positions of distinct keys in a list that is kept elsewhere.
///
/// A `HashMap` would need a copy of each key, and is slow in a build script, which is not
/// optimised. This is open addressing with linear probing.
pub(super) struct KeyIndex {
    /// The low half is a position plus one, or 0 for a free slot. The high half is the key's hash.
    slots: Vec<u64>,
    /// Random, so that no file is slow every time. It has no effect on the output.
    hasher: RandomState,
    seed: u64,
}

impl KeyIndex {
    pub(super) fn new() -> Self {
        let hasher = RandomState::new();
        Self {
            slots: vec![0; 64],
            seed: hasher.hash_one(0),
            hasher,
        }
    }

    /// The position in `keys` of one equal to `key`. If there is none, the caller must push `key`.
    pub(super) fn find_or_insert(&mut self, key: &Key, keys: &[Key], case: Case) -> Option<usize> {
        if 8 * keys.len() >= 5 * self.slots.len() {
            self.grow();
        }
        let folded = key.folded(case);
        // The standard hash is slow when not optimised, so the usual keys have a quicker one.
        let hash = match (folded.text(), &*folded) {
            (Some(text), _) => hash_bytes(text, self.seed),
            (_, Key::Integer(integer)) => hash_bytes(&integer.bits().to_le_bytes(), self.seed),
            (_, other) => self.hasher.hash_one(other),
        } >> 32;
        let slots = &mut self.slots[..];
        let mask = slots.len() - 1;
        let mut at = hash as usize & mask;
        while slots[at] != 0 {
            let position = slots[at] as u32 as usize - 1;
            if slots[at] >> 32 == hash && keys[position].folded(case) == folded {
                return Some(position);
            }
            at = (at + 1) & mask;
        }
        slots[at] = hash << 32 | (keys.len() as u64 + 1);
        None
    }

    fn grow(&mut self) {
        // Growing fourfold saves time while the memory is of no account.
        let factor = if self.slots.len() < 1 << 20 { 4 } else { 2 };
        let mut larger = vec![0; factor * self.slots.len()];
        let mask = larger.len() - 1;
        for &slot in self.slots.iter().filter(|&&slot| slot != 0) {
            let mut at = (slot >> 32) as usize & mask;
            while larger[at] != 0 {
                at = (at + 1) & mask;
            }
            larger[at] = slot;
        }
        self.slots = larger;
    }
}

/// Bytes are packed into words first, because a call for each is slow when not optimised.
fn hash_bytes(bytes: &[u8], mut state: u64) -> u64 {
    let (mut word, mut at, length) = (0, 0, bytes.len());
    while at < length {
        word = word << 8 | bytes[at] as u64;
        at += 1;
        if at & 7 == 0 {
            (state, word) = (mix(state, word), 0);
        }
    }
    mix(mix(state, word), length as u64)
}

fn mix(state: u64, word: u64) -> u64 {
    let product = (state ^ word) as u128 * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}
