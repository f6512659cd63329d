//! Walks the spans of one block after another, for `Scanner`.

use core::ops::Range;

use fks_lookup::steps::seldom;

use super::ByteClasses;
use super::masks::{BLOCK, masks_at, word_mask_at};

/// A place in a source. It gives the spans of words and of punctuation.
///
/// Bit `i` of each mask stands for the byte at `base + i`. With the lowest bit on the left:
///
/// ```text
/// source       if (ab) xy      and the block ends
/// word         1100110011
/// punctuation  0001001000
/// starts       1001101010
/// ends         0010101100
/// ```
///
/// A span that touches the block's end, as `xy` does, has no end here. The next block starts with
/// it.
#[derive(Clone)]
pub(super) struct Cursor<'a> {
    source: &'a [u8],
    classes: ByteClasses,
    /// Where the block starts. It is never past the end of the source.
    base: usize,
    word: u64,
    punctuation: u64,
    /// The first byte of each span that is still to come.
    starts: u64,
    /// The byte after each.
    ends: u64,
    /// The end of the last span or the place of the last seek, which may be past the source.
    position: usize,
}

impl<'a> Cursor<'a> {
    #[inline(always)]
    pub(super) fn new(source: &'a [u8], classes: ByteClasses) -> Self {
        Self {
            source,
            classes,
            base: 0,
            word: UNREAD,
            punctuation: 0,
            starts: 1,
            ends: 0,
            position: 0,
        }
    }

    #[inline]
    pub(super) fn position(&self) -> usize {
        self.position.min(self.source.len())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next_span(&mut self) -> Option<Range<usize>> {
        while self.ends == 0 {
            // LLVM would take this for the inner loop, and give it the caller's registers.
            seldom(());
            // With no unfinished span `starts` is 0, which has 64 trailing zeros.
            let start = self.base + self.starts.trailing_zeros() as usize;
            if start >= self.source.len() {
                return None;
            }
            self.base = start;
            (self.word, self.punctuation) = masks_at(self.source, start, self.classes);
            self.find_spans(u64::MAX);
            if self.word == u64::MAX {
                let end = long_word_end(self.source, start, self.classes);
                self.leave_block(end);
                self.position = end;
                return Some(start..end);
            }
        }
        let start = self.base + self.starts.trailing_zeros() as usize;
        let end = self.base + self.ends.trailing_zeros() as usize;
        self.starts &= self.starts - 1;
        self.ends &= self.ends - 1;
        self.position = end;
        Some(start..end)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn seek(&mut self, position: usize) {
        self.position = position;
        // A position before the block wraps round to a large offset.
        let offset = position.wrapping_sub(self.base);
        if offset < BLOCK {
            self.find_spans(u64::MAX << offset);
        } else {
            self.leave_block(position.min(self.source.len()));
        }
    }

    /// Has the next block start at `position`.
    #[inline(always)]
    fn leave_block(&mut self, position: usize) {
        self.base = position;
        (self.word, self.punctuation) = (UNREAD, 0);
        (self.starts, self.ends) = (1, 0);
    }

    /// Sets `starts` and `ends` from those bytes of the block that are in `wanted`.
    #[inline(always)]
    fn find_spans(&mut self, wanted: u64) {
        let (word, punctuation) = (self.word & wanted, self.punctuation & wanted);
        self.starts = word & !(word << 1) | punctuation;
        self.ends = (word << 1) & !word | punctuation << 1;
    }
}

/// The word mask of a block that is yet to be read. It passes for one unfinished word, so after a
/// seek to any of its bytes the next block starts there.
const UNREAD: u64 = u64::MAX;

/// The end of a word that fills the block at `start`.
#[cold]
fn long_word_end(source: &[u8], start: usize, classes: ByteClasses) -> usize {
    let mut end = start + BLOCK;
    loop {
        let length = word_mask_at(source, end, classes).trailing_ones() as usize;
        end += length;
        if length < BLOCK {
            return end;
        }
    }
}
