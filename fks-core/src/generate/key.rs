//! A key of any type, as the front ends hand it over.

use std::borrow::Cow;
use std::fmt;
use std::string::String;
use std::vec::Vec;

use super::options::Case;
use crate::probe::Feed;

/// A key's value. Its `Display` form is a Rust expression.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    /// `&str`.
    Str(String),
    /// `&[u8]`.
    Bytes(Vec<u8>),
    /// `[u8; N]`.
    Array(Vec<u8>),
    /// Any integer type.
    Integer(Integer),
    /// `char`.
    Char(char),
    /// `bool`.
    Bool(bool),
    /// A tuple of the others.
    Tuple(Vec<Key>),
}

impl Key {
    /// The bytes of a string or byte string.
    #[inline]
    pub fn text(&self) -> Option<&[u8]> {
        match self {
            Key::Str(text) => Some(text.as_bytes()),
            Key::Bytes(bytes) => Some(bytes),
            _ => None,
        }
    }

    /// The fields of a tuple, or else the key alone.
    pub fn fields(&self) -> &[Key] {
        match self {
            Key::Tuple(fields) => fields,
            other => std::slice::from_ref(other),
        }
    }

    /// A form that is equal for two keys just when a table cannot tell them apart.
    pub fn folded(&self, case: Case) -> Cow<'_, Key> {
        match (self, case) {
            (Key::Str(text), Case::IgnoreAscii) => Cow::Owned(Key::Str(text.to_ascii_lowercase())),
            (Key::Bytes(bytes), Case::IgnoreAscii) => {
                Cow::Owned(Key::Bytes(bytes.to_ascii_lowercase()))
            }
            #[cfg(feature = "unicode")]
            (Key::Str(text), Case::IgnoreUnicode) => {
                Cow::Owned(Key::Str(unicase::UniCase::new(text).to_folded_case()))
            }
            _ => Cow::Borrowed(self),
        }
    }

    /// Whether one Rust type can hold both keys, leaving the range of integers aside.
    pub(super) fn same_kind(&self, other: &Key) -> bool {
        match (self, other) {
            (Key::Str(_), Key::Str(_)) => true,
            (Key::Array(left), Key::Array(right)) => left.len() == right.len(),
            (Key::Tuple(left), Key::Tuple(right)) => {
                let mut pairs = left.iter().zip(right);
                left.len() == right.len() && pairs.all(|(left, right)| left.same_kind(right))
            }
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    /// The kind of key, for a message: "a string".
    pub(super) fn kind(&self) -> String {
        match self {
            Key::Str(_) => "a string".into(),
            Key::Bytes(_) => "a byte string".into(),
            Key::Array(bytes) if bytes.len() == 1 => "an array of 1 byte".into(),
            Key::Array(bytes) => std::format!("an array of {} bytes", bytes.len()),
            Key::Integer(_) => "an integer".into(),
            Key::Char(_) => "a `char`".into(),
            Key::Bool(_) => "a `bool`".into(),
            Key::Tuple(fields) => {
                let kinds: Vec<String> = fields.iter().map(Key::kind).collect();
                std::format!("a tuple of ({})", kinds.join(", "))
            }
        }
    }
}

impl Feed for Key {
    fn feed<S: FnMut(u128) + ?Sized>(&self, sink: &mut S) {
        match self {
            Key::Str(text) => text.as_bytes().feed(sink),
            Key::Bytes(bytes) | Key::Array(bytes) => bytes.as_slice().feed(sink),
            Key::Integer(integer) => sink(integer.bits()),
            Key::Char(character) => sink(u128::from(*character)),
            Key::Bool(truth) => sink(u128::from(*truth)),
            Key::Tuple(fields) => fields.iter().for_each(|field: &Key| field.feed(sink)),
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Key::Str(text) => write!(formatter, "{text:?}"),
            Key::Bytes(bytes) => write!(formatter, "b\"{}\"", bytes.escape_ascii()),
            Key::Array(bytes) => write!(formatter, "{bytes:?}"),
            Key::Integer(integer) => integer.fmt(formatter),
            Key::Char(character) => write!(formatter, "{character:?}"),
            Key::Bool(truth) => truth.fmt(formatter),
            Key::Tuple(fields) => {
                for (position, field) in fields.iter().enumerate() {
                    let lead: &str = if position == 0 { "(" } else { ", " };
                    // Arrays of different lengths do not coerce to one type inside tuples.
                    let slice: bool = matches!(field, Key::Bytes(_));
                    let tail: &str = if slice { ".as_slice()" } else { "" };
                    write!(formatter, "{lead}{field}{tail}")?;
                }
                formatter.write_str(if fields.len() == 1 { ",)" } else { ")" })
            }
        }
    }
}

/// A value from `i128::MIN` to `u128::MAX`, ordered as numbers are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Integer {
    natural: bool,
    bits: u128,
}

impl Integer {
    /// The integer with this sign and magnitude, unless it is below `i128::MIN`.
    pub fn new(negative: bool, magnitude: u128) -> Option<Self> {
        if negative {
            0i128.checked_sub_unsigned(magnitude).map(Self::from)
        } else {
            Some(Self::from(magnitude))
        }
    }

    /// Whether it is below zero.
    pub fn is_negative(self) -> bool {
        !self.natural
    }

    /// Its absolute value.
    pub fn magnitude(self) -> u128 {
        if self.natural {
            self.bits
        } else {
            self.bits.wrapping_neg()
        }
    }

    /// Its two's complement, which is what `as u128` makes of it in any type.
    pub fn bits(self) -> u128 {
        self.bits
    }
}

impl From<u128> for Integer {
    fn from(bits: u128) -> Self {
        Self {
            natural: true,
            bits,
        }
    }
}

impl From<i128> for Integer {
    fn from(value: i128) -> Self {
        Self {
            natural: value >= 0,
            bits: value as u128,
        }
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign: &str = if self.natural { "" } else { "-" };
        write!(formatter, "{sign}{}", self.magnitude())
    }
}
