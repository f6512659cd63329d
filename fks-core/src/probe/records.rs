//! The keys' outlines, ready to compare.

use super::hash::CASE_BITS;
use super::load::{chunk, word};
use super::outline::Outline;
use super::shape::Shape;

/// The outline of the key in each place. A key that is too long for an outline has that
/// of the empty string, which no query on the inlined path is.
#[derive(Clone, Copy)]
pub struct Records<'a> {
    /// The two or four words of each, in small letters if case is ignored.
    pub outlines: &'a [u8],
    /// If case is ignored, a word for each that marks its letters: the case bits of those in its
    /// first word, and of those in each later word one place lower.
    pub letters: &'a [u8],
}

impl Records<'_> {
    /// Whether the key in `place` has this outline.
    #[inline(always)]
    pub(super) const fn holds(&self, place: usize, mut query: Outline, shape: Shape) -> bool {
        if shape.fold {
            let letters: u64 = word(self.letters, 8 * place);
            query.first |= letters & CASE_BITS;
            query.last |= letters << 1 & CASE_BITS;
            query.second |= letters << 2 & CASE_BITS;
            query.penultimate |= letters << 3 & CASE_BITS;
        }
        let record: &[u8] = if shape.wide {
            chunk::<32>(self.outlines, 32 * place)
        } else {
            chunk::<16>(self.outlines, 16 * place)
        };
        let ends: u64 = (query.first ^ word(record, 0)) | (query.last ^ word(record, 8));
        if !shape.wide {
            return ends == 0;
        }
        ends | (query.second ^ word(record, 16)) | (query.penultimate ^ word(record, 24)) == 0
    }
}
