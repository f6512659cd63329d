//! `--comment`: drops from a marker to the end of the line, outside quotes.

/// How a format writes text in double quotes.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Quotes {
    /// `"a\"b"`, within one line.
    Backslash,
    /// `"a""b"`, within one line.
    Doubled,
    /// `"a""b"`, over any number of lines.
    Csv,
}

/// `text` without its comments. Every line keeps its number.
pub(crate) fn remove(text: &str, marker: &str, quotes: Quotes) -> String {
    let bytes = text.as_bytes();
    let mut kept = String::with_capacity(text.len());
    let (mut copied, mut at) = (0, 0);
    // A quote before this offset is known to have no partner, so no search is repeated.
    let mut unpaired_until = 0;
    while at < bytes.len() {
        if bytes[at..].starts_with(marker.as_bytes()) && !is_in_single_quotes(bytes, at, marker) {
            kept.push_str(&text[copied..at]);
            at += text[at..].find('\n').unwrap_or(text.len() - at);
            copied = at;
        } else if bytes[at] == b'"' && at >= unpaired_until && can_open(&bytes[..at]) {
            match closing_quote(bytes, at, quotes) {
                Ok(close) => at = close,
                Err(end) => unpaired_until = end,
            }
        }
        at += 1;
    }
    kept + &text[copied..]
}

/// Whether the marker stands alone in single quotes, as in `'#'`. They protect nothing longer,
/// because `don't` opens no quotation.
fn is_in_single_quotes(bytes: &[u8], at: usize, marker: &str) -> bool {
    bytes[..at].ends_with(b"'") && bytes[at + marker.len()..].starts_with(b"'")
}

/// Whether a quote after `before` opens a string. That of `5"` does not, and that of `b"` does.
fn can_open(before: &[u8]) -> bool {
    !before
        .last()
        .is_some_and(|&byte| byte.is_ascii_alphanumeric() && byte != b'b' && byte != b'r')
}

/// The offset of the partner of the quote at `open`, or else of where the search ended.
fn closing_quote(bytes: &[u8], open: usize, quotes: Quotes) -> Result<usize, usize> {
    let mut at = open + 1;
    loop {
        match &bytes[at..] {
            [] => return Err(at),
            [b'\n', ..] if quotes != Quotes::Csv => return Err(at),
            [b'\\', b'"' | b'\\', ..] if quotes == Quotes::Backslash => at += 2,
            [b'"', b'"', ..] if quotes != Quotes::Backslash => at += 2,
            [b'"', ..] => return Ok(at),
            _ => at += 1,
        }
    }
}
