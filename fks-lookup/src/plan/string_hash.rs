//! How the strings of one table become words, and the words a digest.

use crate::steps::{CASE_BITS, end_words, lowercase, middle_words, mix, mix_long, sum_long, weigh};

/// The longest string that two words cover.
pub const TWO_WORDS_LEN: usize = 15;

/// The longest string that four words cover.
pub const FOUR_WORDS_LEN: usize = 31;

/// Which letters count as equal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Case {
    /// None.
    #[default]
    Sensitive,
    /// `A` to `Z` equal `a` to `z`.
    IgnoreAscii,
    /// Unicode's full case folding.
    IgnoreUnicode,
}

/// How a key's words are combined. A table has the first that tells its keys apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strength {
    /// They are added, which serves most sets of up to a few thousand words.
    Sum,
    /// The sum is multiplied by [`Strength::weight`] before each is added.
    Weighted,
    /// They are mixed with seeds. If ASCII case is ignored they are first put in lower case. The
    /// sums only set the case bit of every byte, which is ten times cheaper but equates `[` and `{`.
    Mixed,
}

impl Strength {
    /// What a sum is multiplied by. It is odd, and short enough to be part of an instruction.
    #[inline(always)]
    pub const fn weight(self) -> u64 {
        match self {
            Self::Sum => 1,
            Self::Weighted | Self::Mixed => 0x4f1b_bcdd,
        }
    }
}

/// The choices that suit the keys of one table.
#[derive(Clone, Copy, Debug)]
pub struct StringHash {
    /// The length of the shortest key.
    pub shortest: u16,
    /// The length of the longest key.
    pub longest: u16,
    /// Whether a key is read as four words and not two.
    pub four_words: bool,
    /// How the words become one.
    pub strength: Strength,
    /// Which letters count as equal.
    pub case: Case,
}

impl Case {
    /// What the steps take as `case_bits`.
    #[inline(always)]
    pub const fn bits(self) -> u64 {
        match self {
            Case::IgnoreAscii => CASE_BITS,
            Case::Sensitive | Case::IgnoreUnicode => 0,
        }
    }

    /// Whether two strings are equal, in a `const` context. It knows nothing of Unicode folding.
    pub const fn equates(self, left: &[u8], right: &[u8]) -> bool {
        let (mut equal, mut at) = (left.len() == right.len(), 0);
        while equal && at < left.len() && at < right.len() {
            equal = left[at] == right[at]
                || self.bits() != 0 && left[at].eq_ignore_ascii_case(&right[at]);
            at += 1;
        }
        equal
    }
}

impl StringHash {
    /// The length and the last four bytes.
    pub(super) const SHORT_LAST_WORD: u64 = 0xffff_ffff_0000_00ff;

    /// The longest string that is read as words. A longer one is read block by block.
    #[inline(always)]
    pub const fn max_words_len(&self) -> usize {
        if self.four_words {
            FOUR_WORDS_LEN
        } else {
            TWO_WORDS_LEN
        }
    }

    /// Whether any key is too long to be read as words.
    #[inline(always)]
    pub const fn has_long_keys(&self) -> bool {
        self.longest as usize > self.max_words_len()
    }

    /// The longest span that is read as words. Where no key is long, a longer span than any key
    /// misses on its length, and so needs no branch of its own.
    pub const fn max_span_len(&self) -> u8 {
        match self.has_long_keys() {
            true => self.max_words_len() as u8,
            false => FOUR_WORDS_LEN as u8,
        }
    }

    /// The bytes of a key's record: its words, and under ASCII folding one more for its letters.
    #[inline(always)]
    pub const fn record_size(&self) -> usize {
        self.max_words_len() + 1 + if self.case.bits() == 0 { 0 } else { 8 }
    }

    /// The bits of the last word that are used. If no key is over 12 bytes, its last four bytes
    /// are enough, and that saves a load.
    #[inline(always)]
    pub const fn last_word_mask(&self) -> u64 {
        if self.longest > 12 {
            u64::MAX
        } else {
            Self::SHORT_LAST_WORD
        }
    }

    /// A string's first, last, second and last but one word. Of two words, the others are 0.
    #[inline(always)]
    pub const fn words(&self, key: &[u8]) -> [u64; 4] {
        let [first, last] = end_words(key);
        let [second, third] = if self.four_words {
            middle_words(key)
        } else {
            [0, 0]
        };
        [first, last & self.last_word_mask(), second, third]
    }

    /// The digest of any string.
    #[inline(always)]
    pub const fn digest(&self, key: &[u8], seeds: [u64; 2]) -> u64 {
        if key.len() > self.max_words_len() {
            return self.digest_long(key, seeds);
        }
        self.digest_words(self.words(key), seeds)
    }

    /// The digest of the string that has these words.
    #[inline(always)]
    pub(super) const fn digest_words(&self, words: [u64; 4], seeds: [u64; 2]) -> u64 {
        let ends = self.add(self.add(0, words[0], seeds), words[1], seeds);
        if !self.four_words {
            return ends;
        }
        self.add(self.add(ends, words[2], seeds), words[3], seeds)
    }

    #[inline(always)]
    const fn add(&self, digest: u64, word: u64, seeds: [u64; 2]) -> u64 {
        match self.strength {
            Strength::Mixed if self.case.bits() == 0 => mix(digest, word, seeds),
            Strength::Mixed => mix(digest, lowercase(word, CASE_BITS), seeds),
            sum => weigh(digest, word | self.case.bits(), sum.weight()),
        }
    }

    #[inline(always)]
    const fn digest_long(&self, key: &[u8], seeds: [u64; 2]) -> u64 {
        match self.strength {
            Strength::Mixed => mix_long(key, self.case.bits(), seeds),
            sum => sum_long(key, self.case.bits(), sum.weight()),
        }
    }
}
