//! Lookups of a range of a larger source.

use super::chunk;

/// The start and the end of a span. A bound that saturates is past the end of any source.
#[inline(always)]
pub fn span_bounds<R: core::ops::RangeBounds<usize>>(span: &R, len: usize) -> (usize, usize) {
    let start = match span.start_bound() {
        core::ops::Bound::Included(&start) => start,
        core::ops::Bound::Excluded(&before) => before.saturating_add(1),
        core::ops::Bound::Unbounded => 0,
    };
    let end = match span.end_bound() {
        core::ops::Bound::Included(&last) => last.saturating_add(1),
        core::ops::Bound::Excluded(&end) => end,
        core::ops::Bound::Unbounded => len,
    };
    (start, end)
}

/// The `N` bytes from `start` and those before `end`, unless the span is bad, long or near an edge.
///
/// Given these tests, LLVM drops those of `chunk`.
///
/// A span that is long enough would need no such margin. But a lexer's spans are at an edge either
/// always or hardly ever, and their lengths cannot be predicted.
#[inline(always)]
pub fn span_ends<const N: usize>(
    text: &[u8],
    start: usize,
    end: usize,
    most: usize,
) -> Option<[&[u8; N]; 2]> {
    if text.len() < N || start < N || start > end || end - start > most || end > text.len() - N {
        return seldom(None);
    }
    Some([chunk(text, start), chunk(text, end - N)])
}

/// Runs a rare case out of line, so that it does not slow the usual one.
#[cold]
#[inline(never)]
pub fn rarely<T, F: FnOnce() -> T>(case: F) -> T {
    case()
}

/// Gives `value` back, and marks the path that calls it as a rare one.
#[cold]
#[inline]
pub const fn seldom<T>(value: T) -> T {
    value
}
