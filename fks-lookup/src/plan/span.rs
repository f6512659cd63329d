//! Looks up a span of a larger source by following the plan.
//!
//! This is a lexer's inner loop, where even a call shows. So it is inlined, and not reached through
//! a pointer as `find` is: the compiler folds a plan that it can see in any module of the crate,
//! but inlines through a pointer only within the table's own module. In another crate each choice
//! of the plan costs a branch, so only the choices of [`StringTable::max_span_len`] are followed.

use super::{Case, SlotFunction, Strength, StringHash, StringTable};
use crate::steps::{
    CASE_BITS, Found, end_words, middle_words, scale, slot_on_circle, span_ends, word_at,
};

/// For each length, the bits that belong to a key: of its first word, of its last, and of the two
/// in the middle.
pub type Masks = [[u64; 32]; 3];

impl StringTable<'_> {
    /// Looks up `source[start..end]` by loading whole words around it. It gives `None` where it
    /// cannot: for a long span, a bad one, or one near an edge of the source.
    #[inline(always)]
    pub fn find_span(&self, source: &[u8], start: usize, end: usize) -> Option<Found> {
        let (len, masks) = (end.wrapping_sub(start), self.masks);
        let most = usize::from(self.max_span_len?) % 32;
        let ends = |front, back| [front & masks[0][len], back & masks[1][len] | len as u64];
        if !self.hash.four_words {
            let [front, back] = span_ends::<8>(source, start, end, most)?;
            let [first, last] = ends(word_at(front, 0), word_at(back, 0));
            return self.search::<2>([first, last, 0, 0]);
        }
        let [front, back] = span_ends::<16>(source, start, end, most)?;
        let [first, last] = ends(word_at(front, 0), word_at(back, 8));
        let (second, third) = (word_at(front, 8), word_at(back, 1));
        self.search::<4>([first, last, second & masks[2][len], third & masks[2][len]])
    }

    /// Gives each rule of case code of its own, in which the rule is a constant.
    #[inline(always)]
    fn search<const WORDS: usize>(&self, words: [u64; 4]) -> Option<Found> {
        match self.hash.case {
            Case::IgnoreAscii => {
                self.search_under::<WORDS>(Case::IgnoreAscii, Strength::Sum, words)
            }
            _ => self.search_under::<WORDS>(Case::Sensitive, Strength::Sum, words),
        }
    }

    /// Hashes a query's words, and compares them with the record in their place.
    ///
    /// No read from the table's own arrays fails. Each ends in `?` because a branch that is never
    /// taken costs less than choosing some other value.
    #[inline(always)]
    pub(super) fn search_under<const WORDS: usize>(
        &self,
        case: Case,
        strength: Strength,
        words: [u64; 4],
    ) -> Option<Found> {
        let hash = StringHash {
            four_words: WORDS == 4,
            strength,
            case,
            ..self.hash
        };
        let place = self.place_of_digest(hash.digest_words(words, self.index.hash.mix_seeds))?;
        let (record, letters): (&[u8], _) = match (case, WORDS) {
            (Case::IgnoreAscii, 2) => with_letters(self.record::<24>(place)?),
            (Case::IgnoreAscii, _) => with_letters(self.record::<40>(place)?),
            (_, 2) => (self.record::<16>(place)?, 0),
            (_, _) => (self.record::<32>(place)?, 0),
        };
        let ends = (words[0] | letters & CASE_BITS) ^ word_at(record, 0)
            | (words[1] | letters << 1 & CASE_BITS) ^ word_at(record, 8);
        let middle = (words[2] | letters << 2 & CASE_BITS) ^ word_at(record, 16)
            | (words[3] | letters << 3 & CASE_BITS) ^ word_at(record, 24);
        let difference = ends | if WORDS == 4 { middle } else { 0 };
        Some(Found { place, difference })
    }

    #[inline(always)]
    pub(super) fn place_of_digest(&self, digest: u64) -> Option<usize> {
        let (first, second) = self.index.hash.of_digest(digest);
        match self.index.function {
            SlotFunction::Flat { slots } => {
                Some((*self.index.slots.bytes.get(scale(first, slots))?).into())
            }
            SlotFunction::Circle {
                buckets,
                headers,
                slots,
            } => {
                let header = headers.as_chunks().0.get(scale(first, buckets))?;
                Some(self.place_in(slot_on_circle(second, u32::from_le_bytes(*header), slots)))
            }
            SlotFunction::Groups { .. } | SlotFunction::Classic(_) | SlotFunction::Pilots(_) => {
                None
            }
        }
    }

    #[inline(always)]
    fn record<const SIZE: usize>(&self, place: usize) -> Option<&[u8; SIZE]> {
        self.records.as_chunks().0.get(place)
    }
}

impl StringHash {
    /// The masks of this hash's words.
    pub const fn masks(&self) -> &'static Masks {
        // The compiler would work a constant out anew in each crate that has a table.
        static WHOLE: Masks = masks(u64::MAX);
        static SHORT: Masks = masks(StringHash::SHORT_LAST_WORD);
        match self.last_word_mask() {
            u64::MAX => &WHOLE,
            _ => &SHORT,
        }
    }
}

/// A record, and its last word, which marks the letters.
#[inline(always)]
fn with_letters<const N: usize>(record: &[u8; N]) -> (&[u8], u64) {
    (record, word_at(record, N - 8))
}

/// A mask is the word of a key whose bits are all set, less the length.
const fn masks(last_word_mask: u64) -> Masks {
    let (mut masks, mut len) = ([[0; 32]; 3], 0);
    while len < 32 {
        let key = [0xff; 31].split_at(len).0;
        let [first, last] = end_words(key);
        masks[0][len] = first;
        masks[1][len] = last & last_word_mask & !0xff;
        masks[2][len] = middle_words(key)[0];
        len += 1;
    }
    masks
}
