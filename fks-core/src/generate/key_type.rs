//! The Rust type of a table's keys, for the front ends that must write it out.

use super::key::Integer;
use std::vec::Vec;

/// A key type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum KeyType {
    /// `&str`.
    Str,
    /// `&[u8]`.
    Bytes,
    /// `[u8; N]`.
    Array(usize),
    /// An integer type.
    Integer(IntegerType),
    /// `char`.
    Char,
    /// `bool`.
    Bool,
    /// A tuple of the others.
    Tuple(Vec<KeyType>),
}

impl KeyType {
    /// The fields of a tuple, or else the type alone.
    pub fn fields(&self) -> &[KeyType] {
        match self {
            KeyType::Tuple(fields) => fields,
            other => std::slice::from_ref(other),
        }
    }
}

/// One of Rust's twelve integer types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntegerType {
    name: &'static str,
    bits: u32,
}

impl IntegerType {
    /// The type of this name. `usize` and `isize` count as 64 bits here; the emitted code checks
    /// them again on the target.
    pub fn named(name: &str) -> Option<Self> {
        const TYPES: [(&str, &str, u32); 6] = [
            ("u8", "i8", 8),
            ("u16", "i16", 16),
            ("u32", "i32", 32),
            ("u64", "i64", 64),
            ("u128", "i128", 128),
            ("usize", "isize", 64),
        ];
        TYPES
            .into_iter()
            .flat_map(|(unsigned, signed, bits)| [(unsigned, bits), (signed, bits)])
            .find(|(known, _)| *known == name)
            .map(|(name, bits)| Self { name, bits })
    }

    /// Its name in Rust.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// Its size in bytes.
    pub fn size(self) -> usize {
        self.bits as usize / 8
    }

    /// Its least and its greatest value.
    pub fn range(self) -> std::ops::RangeInclusive<Integer> {
        let unused: u32 = 128 - self.bits;
        if self.name.starts_with('i') {
            Integer::from(i128::MIN >> unused)..=Integer::from(i128::MAX >> unused)
        } else {
            Integer::from(0u128)..=Integer::from(u128::MAX >> unused)
        }
    }
}
