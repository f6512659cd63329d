//! What the checks and the front ends do with a key of any type.

use std::borrow::Cow;

use fks_lookup::plan::Case;

use super::{Integer, Key};
use crate::emit::literal;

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

    /// Visits the fields of a tuple and of the tuples in it, or else the key alone, with their
    /// positions in that order.
    pub fn visit_fields(&self, visit: &mut dyn FnMut(usize, &Key)) {
        self.visit_from(&mut 0, visit);
    }

    fn visit_from(&self, position: &mut usize, visit: &mut dyn FnMut(usize, &Key)) {
        if let Key::Tuple(fields) = self {
            return (fields.iter()).for_each(|field| field.visit_from(position, visit));
        }
        visit(*position, self);
        *position += 1;
    }

    /// The same key with integers in place of bytes, in the fields whose positions are `chosen`.
    pub fn widened(&self, chosen: &dyn Fn(usize) -> bool) -> Key {
        self.widened_from(&mut 0, chosen)
    }

    fn widened_from(&self, position: &mut usize, chosen: &dyn Fn(usize) -> bool) -> Key {
        if let Key::Tuple(fields) = self {
            let fields = fields
                .iter()
                .map(|field| field.widened_from(position, chosen));
            return Key::Tuple(fields.collect());
        }
        let integers = |bytes: &[u8]| bytes.iter().map(|&byte| u128::from(byte).into()).collect();
        let is_chosen = chosen(*position);
        *position += 1;
        match self {
            Key::Bytes(bytes) if is_chosen => Key::IntegerSlice(integers(bytes)),
            Key::Array(bytes) if is_chosen => Key::IntegerArray(integers(bytes)),
            other => other.clone(),
        }
    }

    /// The integers of a field, unless they are the bytes of a string or an array.
    pub(crate) fn integers(&self) -> &[Integer] {
        match self {
            Key::IntegerSlice(integers) | Key::IntegerArray(integers) => integers,
            Key::Integer(integer) => std::slice::from_ref(integer),
            _ => &[],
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
                Cow::Owned(Key::Str(fks_lookup::unicode::fold(text).collect()))
            }
            _ => Cow::Borrowed(self),
        }
    }

    /// Whether one Rust type can hold both keys, leaving the range of integers aside.
    pub(crate) fn same_kind(&self, other: &Key) -> bool {
        match (self, other) {
            (Key::Str(_), Key::Str(_)) => true,
            (Key::Array(left), Key::Array(right)) => left.len() == right.len(),
            (Key::IntegerArray(left), Key::IntegerArray(right)) => left.len() == right.len(),
            (Key::Tuple(left), Key::Tuple(right)) => {
                let mut pairs = left.iter().zip(right);
                left.len() == right.len() && pairs.all(|(left, right)| left.same_kind(right))
            }
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    /// The key as a Rust expression.
    pub(crate) fn expression(&self) -> String {
        match self {
            Key::Str(text) => literal::string(text),
            Key::Char(character) => literal::character(*character),
            Key::Integer(integer) => literal::integer(*integer),
            Key::IntegerArray(integers) => literal::integers(integers),
            Key::IntegerSlice(integers) => format!("&{}", literal::integers(integers)),
            Key::Tuple(fields) => literal::tuple(fields.iter().map(Key::expression)),
            _ => self.to_string(),
        }
    }
}
