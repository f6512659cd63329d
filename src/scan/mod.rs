//! Finds the words of a source text 64 bytes at a time.
//!
//! A loop over bytes mispredicts a branch at the end of nearly every word. Here `masks` gives each
//! byte of a block one bit, and the spans come from those bits with no branch on their lengths:
//! by `cursor` for a `Scanner`, and by `edges` for `Words`.
//!
//! Even the constructors are inlined by force, so that the caller's loop has its classes as constants.

mod classes;
mod cursor;
mod edges;
mod masks;

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

pub use classes::ByteClasses;
use cursor::Cursor;
use edges::Edges;
pub(crate) use masks::ascii_run;

/// The span of each word of `source`, which is a `&str` or bytes.
///
/// A word is a run of ASCII letters, digits, `_` and bytes from 0x80, so in a `&str` its span
/// falls on character boundaries. [`Words::with_classes`] takes other word bytes.
///
/// ```
/// static KEYWORDS: fks::Set<&str> = fks::fks_set!["let", "mut"];
///
/// let source = "let größe = x_1;";
/// let words: Vec<_> = fks::words(source).map(|span| &source[span]).collect();
/// assert_eq!(words, ["let", "größe", "x_1"]);
/// assert!(KEYWORDS.contains(words[0]));
/// ```
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn words(source: &(impl AsRef<[u8]> + ?Sized)) -> Words<'_> {
    Words::with_classes(source, ByteClasses::new())
}

/// The iterator that [`words`] returns.
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Words<'a>(Edges<'a>);

impl<'a> Words<'a> {
    /// As [`words`], with the word bytes of `classes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with_classes(source: &'a (impl AsRef<[u8]> + ?Sized), classes: ByteClasses) -> Self {
        Self(Edges::new(source.as_ref(), classes))
    }
}

/// The span of each word of a source, and of each other byte that is not white space.
///
/// A lexer looks at the start of each span. Where its token is longer, as a string or a comment is,
/// it finds the end itself and calls [`seek`](Self::seek).
///
/// ```
/// let source = "a += 1 # b\nc";
/// let mut tokens = Vec::new();
/// let mut scanner = fks::Scanner::new(source);
/// while let Some(span) = scanner.next() {
///     match &source[span.clone()] {
///         "#" => {
///             let length = source[span.end..].find('\n');
///             scanner.seek(length.map_or(source.len(), |length| span.end + length));
///         }
///         token => tokens.push(token),
///     }
/// }
/// assert_eq!(tokens, ["a", "+", "=", "1", "c"]);
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Scanner<'a>(Cursor<'a>);

impl<'a> Scanner<'a> {
    /// Starts at the beginning of `source`, which is a `&str` or bytes, with the classes of
    /// [`ByteClasses::new`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(source: &'a (impl AsRef<[u8]> + ?Sized)) -> Self {
        Self::with_classes(source, ByteClasses::new())
    }

    /// As [`new`](Self::new), with the word bytes and the white space of `classes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn with_classes(source: &'a (impl AsRef<[u8]> + ?Sized), classes: ByteClasses) -> Self {
        Self(Cursor::new(source.as_ref(), classes))
    }

    /// Goes on from the byte at `position`, forwards or backwards, as if the source began there.
    ///
    /// From inside a word, the next span is the rest of that word; so in a `&str`, seek only to
    /// character boundaries. From the end of the source or past it, there is no next span. A scanner
    /// that has finished starts again.
    ///
    /// ```
    /// let mut scanner = fks::Scanner::new("12px;");
    /// assert_eq!(scanner.next(), Some(0..4));
    /// scanner.seek(2);
    /// assert_eq!(scanner.next(), Some(2..4));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn seek(&mut self, position: usize) {
        self.0.seek(position);
    }

    /// Where the scanner goes on from: the end of the last span, or the place of a later
    /// [`seek`](Self::seek). It is 0 at first, and never past the end of the source.
    ///
    /// ```
    /// let mut scanner = fks::Scanner::new("let x");
    /// assert_eq!((scanner.next(), scanner.position()), (Some(0..3), 3));
    /// scanner.seek(99);
    /// assert_eq!(scanner.position(), 5);
    /// ```
    #[inline]
    #[must_use]
    pub fn position(&self) -> usize {
        self.0.position()
    }
}

impl Iterator for Words<'_> {
    type Item = Range<usize>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Range<usize>> {
        self.0.next_word()
    }
}

impl Iterator for Scanner<'_> {
    type Item = Range<usize>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Range<usize>> {
        self.0.next_span()
    }
}

impl FusedIterator for Words<'_> {}

impl fmt::Debug for Words<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Words"))
            .field("next", &self.clone().next())
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for Scanner<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("Scanner"))
            .field("next", &self.clone().next())
            .finish_non_exhaustive()
    }
}
