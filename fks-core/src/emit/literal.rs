//! Users' text as Rust literals and comments, in which it stays text.

use crate::key::{Integer, Key};

/// The most characters of a literal on one line, before the one that crosses the limit.
const WIDTH: usize = 100;

/// What joins the lines of a literal. The compiler skips the white space after it.
const CONTINUATION: &[u8] = b"\\\n        ";

const HEX: &[u8; 16] = b"0123456789abcdef";

/// `text` as a string literal on one line.
///
/// All but ASCII is escaped. That covers the marks that reorder text, and unlike `{:?}` it does
/// not depend on the Unicode version of the compiler that built fks.
pub fn string(text: &str) -> String {
    quoted(text, '"', is_not_plain_ascii)
}

/// `character` as a literal, with all but ASCII escaped.
pub fn character(character: char) -> String {
    quoted(&character.to_string(), '\'', is_not_plain_ascii)
}

impl Key {
    /// A string, a `char`, a byte string, an integer or a `bool` as a literal for people to read.
    /// Beyond ASCII it has escapes only for the characters that `is_hidden` names, which must
    /// include the controls and the marks that reorder text.
    #[cfg(feature = "files")]
    pub fn literal(&self, is_hidden: fn(char) -> bool) -> String {
        let is_escaped = |character| character != '\0' && is_hidden(character);
        match self {
            Key::Str(text) => quoted(text, '"', is_escaped),
            Key::Char(character) => quoted(&character.to_string(), '\'', is_escaped),
            other => return other.to_string(),
        }
        .replace('\0', "\\0")
    }
}

fn is_not_plain_ascii(character: char) -> bool {
    !matches!(character, ' '..='~')
}

/// `text` between two of `quote`.
fn quoted(text: &str, quote: char, is_escaped: impl Fn(char) -> bool) -> String {
    let inside = escaped(text, |character| {
        character == quote || character == '\\' || is_escaped(character)
    });
    format!("{quote}{inside}{quote}")
}

/// `text` with Rust's escape in place of each character that `is_escaped` names.
fn escaped(text: &str, is_escaped: impl Fn(char) -> bool) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if is_escaped(character) {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// `integer` as a literal. From six digits on they are grouped, as Clippy asks.
pub(crate) fn integer(integer: Integer) -> String {
    let mut literal = integer.to_string();
    let sign = usize::from(integer.is_negative());
    if literal.len() - sign > 5 {
        for at in (sign + 1..literal.len() - 2).rev().step_by(3) {
            literal.insert(at, '_');
        }
    }
    literal
}

/// An array of such literals.
pub(crate) fn integers(integers: &[Integer]) -> String {
    let literals: Vec<_> = integers.iter().copied().map(integer).collect();
    format!("[{}]", literals.join(", "))
}

/// A tuple of these types or expressions.
pub(crate) fn tuple(fields: impl Iterator<Item = String>) -> String {
    match &fields.collect::<Vec<_>>()[..] {
        [only] => format!("({only},)"),
        fields => format!("({})", fields.join(", ")),
    }
}

/// `text` for a line comment: nothing in it can end the line or reorder it. The escaped characters
/// are listed here, because those of `escape_debug` depend on the compiler that built fks.
#[cfg(feature = "files")]
pub(super) fn comment(text: &str) -> String {
    escaped(text, |character| {
        matches!(
            character,
            // Controls, and the soft hyphen.
            '\0'..='\u{1f}' | '\u{7f}'..='\u{9f}' | '\u{ad}'
            // Joiners, line separators and the marks that set the direction of text.
            | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}'
            | '\u{2060}'..='\u{206f}' | '\u{feff}'
        )
    })
}

/// `text` as a string literal of ASCII characters, wrapped over as many lines as it needs.
pub(super) fn long_string(text: &str, source: &mut String) {
    let bytes: &[u8] = text.as_bytes();
    let mut lines: Lines = Lines::new(bytes.len());
    let mut at: usize = 0;
    while at < bytes.len() {
        at = lines.push_ascii(bytes, at);
        if let Some(character) = text[at..].chars().next() {
            lines.push_escape(&format!("{}", character.escape_unicode()));
            at += character.len_utf8();
        }
    }
    lines.finish("\"", source);
}

/// `bytes` as a byte-string literal, wrapped over as many lines as it needs.
pub(super) fn long_bytes(bytes: &[u8], source: &mut String) {
    let mut lines: Lines = Lines::new(bytes.len());
    lines.push(bytes, 0, u8::MAX);
    lines.finish("b\"", source);
}

/// The inside of a literal. It is written by index into room made beforehand, which is several
/// times faster than pushing when the code is not optimised.
struct Lines {
    buffer: Vec<u8>,
    length: usize,
    line_end: usize,
}

impl Lines {
    fn new(bytes: usize) -> Self {
        // A byte takes at most four characters, and a continuation follows each `WIDTH` or more.
        let characters: usize = 4 * bytes;
        Self {
            buffer: vec![0; characters + (characters / WIDTH + 1) * CONTINUATION.len()],
            length: 0,
            line_end: 0,
        }
    }

    fn push_ascii(&mut self, bytes: &[u8], from: usize) -> usize {
        self.push(bytes, from, 0x7f)
    }

    /// Writes the bytes from `at` until one is above `highest`, and returns where it stopped.
    fn push(&mut self, bytes: &[u8], mut at: usize, highest: u8) -> usize {
        while at < bytes.len() && bytes[at] <= highest {
            self.wrap();
            let (out, line_end): (&mut [u8], usize) = (&mut self.buffer, self.line_end);
            let mut length: usize = self.length;
            while length < line_end && at < bytes.len() && bytes[at] <= highest {
                let byte: u8 = bytes[at];
                // A space is escaped too, because a continuation would swallow it.
                if byte > b' ' && byte < 0x7f && byte != b'"' && byte != b'\\' {
                    out[length] = byte;
                    length += 1;
                } else if byte == 0 && !(at + 1 < bytes.len() && bytes[at + 1] & 0xf8 == b'0') {
                    // Before a digit from 0 to 7, Clippy would take this for an octal escape.
                    (out[length], out[length + 1]) = (b'\\', b'0');
                    length += 2;
                } else {
                    out[length] = b'\\';
                    out[length + 1] = b'x';
                    out[length + 2] = HEX[byte as usize >> 4];
                    out[length + 3] = HEX[byte as usize & 15];
                    length += 4;
                }
                at += 1;
            }
            self.length = length;
        }
        at
    }

    fn push_escape(&mut self, escape: &str) {
        self.wrap();
        self.append(escape.as_bytes());
    }

    fn wrap(&mut self) {
        if self.length >= self.line_end {
            self.append(CONTINUATION);
            self.line_end = self.length + WIDTH;
        }
    }

    fn append(&mut self, bytes: &[u8]) {
        self.buffer[self.length..][..bytes.len()].copy_from_slice(bytes);
        self.length += bytes.len();
    }

    fn finish(self, opening: &str, source: &mut String) {
        source.extend([
            opening,
            &String::from_utf8_lossy(&self.buffer[..self.length]),
            "\"",
        ]);
    }
}
