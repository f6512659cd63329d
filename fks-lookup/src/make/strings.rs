//! The hash that suits some strings, and the arrays that are made of them.

use crate::plan::{Case, FOUR_WORDS_LEN, Strength, StringHash, TWO_WORDS_LEN};
use crate::steps::{letter_bits, long_mark, lowercase};

/// Keys are read as two words while at most one in this many needs four. Such a key costs a
/// mispredicted branch and a call, and four words cost every lookup about a twelfth of it.
const KEYS_PER_LONG_KEY: usize = 12;

/// Past this many keys, records of four words would crowd the cache.
pub const MOST_FOUR_WORD_RECORDS: usize = 4096;

impl StringHash {
    /// The hash that suits the lengths of `keys`, with every shortcut.
    pub const fn cheapest(keys: &[&[u8]], case: Case, has_records: bool) -> Self {
        let (mut shortest, mut longest, mut middling) = (usize::MAX, 0, 0);
        let (mut entry, count) = (0, keys.len());
        while entry < count {
            let len = keys[entry].len();
            if len < shortest {
                shortest = len;
            }
            if len > longest {
                longest = len;
            }
            middling += (len > TWO_WORDS_LEN && len <= FOUR_WORDS_LEN) as usize;
            entry += 1;
        }
        let has_room = count <= MOST_FOUR_WORD_RECORDS || !has_records;
        Self {
            shortest: if count == 0 { 0 } else { shortest as u16 },
            longest: longest as u16,
            four_words: has_room && middling * KEYS_PER_LONG_KEY > count,
            // Keys that are not plain strings are always mixed.
            strength: match longest == 0 || matches!(case, Case::IgnoreUnicode) {
                true => Strength::Mixed,
                false => Strength::Sum,
            },
            case,
        }
    }

    /// Gives up one shortcut, unless none is left.
    pub const fn strengthen(&mut self) -> bool {
        self.strength = match self.strength {
            Strength::Sum => Strength::Weighted,
            Strength::Weighted => Strength::Mixed,
            Strength::Mixed => return false,
        };
        true
    }
}

/// Writes the records of [`StringTable`](crate::plan::StringTable) over zeros, for keys whose text
/// lies end to end.
pub const fn write_records(keys: &[&[u8]], hash: &StringHash, records: &mut [u8]) {
    let (most, case_bits) = (hash.max_words_len(), hash.case.bits());
    let (count, stride) = ((most + 1) / 8, hash.record_size() / 8);
    let (stored, places) = (records.as_chunks_mut().0, keys.len());
    let (mut place, mut start) = (0, 0);
    while place < places {
        let (key, at) = (keys[place], place * stride);
        if key.len() > most {
            stored[at] = (start as u64).to_le_bytes();
            stored[at + 1] = long_mark(key.len()).to_le_bytes();
        } else {
            let (mut words, mut letters, mut position) = (hash.words(key), 0, 0);
            while position < count {
                if case_bits != 0 {
                    letters |= letter_bits(words[position]) >> position;
                    words[position] = lowercase(words[position], case_bits);
                    stored[at + count] = letters.to_le_bytes();
                }
                stored[at + position] = words[position].to_le_bytes();
                position += 1;
            }
        }
        (place, start) = (place + 1, start + key.len());
    }
}

/// The roles that [`longest_key`](crate::steps::longest_key) takes.
pub const fn byte_roles(keys: &[&[u8]], case: Case) -> [u8; 128] {
    let (mut roles, mut entry) = ([0; 128], keys.len());
    while entry > 0 {
        entry -= 1;
        let (key, len, mut at) = (keys[entry], keys[entry].len(), 0);
        while at < len {
            let role = if at + 1 == len { 0x01 } else { 0x10 };
            roles[key[at] as usize & 127] |= role << if at < 3 { at } else { 3 };
            at += 1;
        }
    }
    let mut capital = b'A' as usize;
    while case.bits() != 0 && capital <= b'Z' as usize {
        roles[capital] |= roles[capital + 32];
        roles[capital + 32] = roles[capital];
        capital += 1;
    }
    roles
}

/// Writes the distinct lengths of `keys` at the start of `lengths`, from the longest down, and gives
/// their number. `is_taken` is all false, and longer than any key.
pub const fn distinct_lengths(keys: &[&[u8]], is_taken: &mut [bool], lengths: &mut [u32]) -> usize {
    let (mut entry, mut len) = (keys.len(), 0);
    while entry > 0 {
        entry -= 1;
        let own = keys[entry].len();
        is_taken[own] = true;
        if own >= len {
            len = own + 1;
        }
    }
    let mut count = 0;
    while len > 0 {
        len -= 1;
        if is_taken[len] {
            lengths[count] = len as u32;
            count += 1;
        }
    }
    count
}
