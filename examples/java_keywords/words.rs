//! Finds the words of Java source. Unicode escapes such as `\u0069f` are not translated.

use std::ops::Range;

/// The spans of the identifiers, keywords and numbers outside comments and quoted literals.
pub(crate) struct Words<'a> {
    source: &'a [u8],
    at: usize,
}

impl<'a> Words<'a> {
    pub(crate) fn new(source: &'a [u8]) -> Self {
        const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
        let text: &[u8] = source.strip_prefix(BYTE_ORDER_MARK).unwrap_or(source);
        let at: usize = source.len() - text.len();
        Self { source, at }
    }
}

impl Iterator for Words<'_> {
    type Item = Range<usize>;

    fn next(&mut self) -> Option<Range<usize>> {
        loop {
            let (start, rest): (usize, &[u8]) = (self.at, &self.source[self.at..]);
            self.at += match rest {
                [] => return None,
                [b'/', b'/', ..] => run_length(rest, |byte: u8| !is_line_end(byte)),
                [b'/', b'*', body @ ..] => (body.windows(2))
                    .position(|pair: &[u8]| pair == b"*/")
                    .map_or(rest.len(), |length: usize| length + 4),
                [b'"', b'"', b'"', ..] => quoted_length(rest, &rest[..3]),
                [b'"' | b'\'', ..] => quoted_length(rest, &rest[..1]),
                [first, ..] if is_word_byte(*first) => {
                    self.at += run_length(rest, is_word_byte);
                    return Some(start..self.at);
                }
                _ => 1,
            };
        }
    }
}

/// The length of the literal that `quote` opens. If it is not closed, a text block reaches to the
/// end of the source and the others to the end of the line.
fn quoted_length(text: &[u8], quote: &[u8]) -> usize {
    let mut at: usize = quote.len();
    while let Some(&byte) = text.get(at) {
        if text[at..].starts_with(quote) || (quote.len() == 1 && is_line_end(byte)) {
            return at + quote.len();
        }
        at += if byte == b'\\' { 2 } else { 1 };
    }
    text.len()
}

fn run_length(text: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    text.iter().take_while(|&&byte: &&u8| belongs(byte)).count()
}

/// Outside comments and literals, whatever is not ASCII can only be part of an identifier.
fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | 0x80..)
}

fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}
