//! The description of each type of key. Every `match` here is exhaustive, so the compiler lists what
//! a new type must say. The rest of the generator treats all types alike, or names those it singles out.

use std::fmt;

use fks_lookup::plan::{Fields, Sink};

use super::{Integer, IntegerType};
use crate::emit::literal;
use crate::emit::template::Paths;

/// A key's value. Its `Display` form is Rust for that value, as a message shows it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Key {
    /// `&str`.
    Str(String),
    /// `&[u8]`.
    Bytes(Vec<u8>),
    /// `[u8; N]`.
    Array(Vec<u8>),
    /// `&[T]`, for any other integer type.
    IntegerSlice(Vec<Integer>),
    /// `[T; N]`, for any other integer type.
    IntegerArray(Vec<Integer>),
    /// Any integer type.
    Integer(Integer),
    /// `char`.
    Char(char),
    /// `bool`.
    Bool(bool),
    /// A tuple of the others, or of tuples.
    Tuple(Vec<Key>),
}

/// A key type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum KeyType {
    /// `&str`.
    Str,
    /// `&[u8]`.
    Bytes,
    /// `[u8; N]`.
    Array(usize),
    /// `&[T]`, for any other integer type.
    IntegerSlice(IntegerType),
    /// `[T; N]`, for any other integer type.
    IntegerArray(IntegerType, usize),
    /// A reference to either kind of array. Its keys are those of the array.
    Reference(Box<KeyType>),
    /// An integer type.
    Integer(IntegerType),
    /// `char`.
    Char,
    /// `bool`.
    Bool,
    /// A tuple of the others, or of tuples.
    Tuple(Vec<KeyType>),
}

impl Key {
    /// Rust for a value of the type that such keys have where none is declared: `' '` for `'a'`.
    pub fn example(&self) -> String {
        match self {
            Key::Str(_) => "\"\"".into(),
            Key::Bytes(_) => "b\"\".as_slice()".into(),
            Key::Array(bytes) => format!("[0u8; {}usize]", bytes.len()),
            Key::IntegerSlice(_) => "[0].as_slice()".into(),
            Key::IntegerArray(integers) => format!("[0; {}usize]", integers.len()),
            Key::Integer(_) => "0".into(),
            Key::Char(_) => "' '".into(),
            Key::Bool(_) => "false".into(),
            Key::Tuple(fields) => {
                let fields: String = fields.iter().map(|field| field.example() + ",").collect();
                format!("({fields})")
            }
        }
    }

    /// The kind of key, for a message: "a string".
    pub(crate) fn kind(&self) -> String {
        match self {
            Key::Str(_) => "a string".into(),
            Key::Bytes(_) => "a byte string".into(),
            Key::Array(bytes) if bytes.len() == 1 => "an array of 1 byte".into(),
            Key::Array(bytes) => format!("an array of {} bytes", bytes.len()),
            Key::IntegerSlice(_) => "a slice of integers".into(),
            Key::IntegerArray(integers) if integers.len() == 1 => "an array of 1 integer".into(),
            Key::IntegerArray(integers) => format!("an array of {} integers", integers.len()),
            Key::Integer(_) => "an integer".into(),
            Key::Char(_) => "a `char`".into(),
            Key::Bool(_) => "a `bool`".into(),
            Key::Tuple(fields) => {
                let kinds: Vec<String> = fields.iter().map(Key::kind).collect();
                format!("a tuple of ({})", kinds.join(", "))
            }
        }
    }
}

impl Fields for Key {
    fn feed<S: Sink + ?Sized>(&self, sink: &mut S) {
        match self {
            Key::Str(text) => sink.bytes(text.as_bytes()),
            Key::Bytes(bytes) | Key::Array(bytes) => sink.bytes(bytes),
            Key::IntegerSlice(integers) | Key::IntegerArray(integers) => integers[..].feed(sink),
            Key::Integer(integer) => sink.integer(integer.bits()),
            Key::Char(character) => sink.integer(u128::from(*character)),
            Key::Bool(truth) => sink.integer(u128::from(*truth)),
            Key::Tuple(fields) => fields.iter().for_each(|field| field.feed(sink)),
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Key::Str(text) => write!(formatter, "{text:?}"),
            Key::Bytes(bytes) => write!(formatter, "b\"{}\"", bytes.escape_ascii()),
            Key::Array(bytes) => write!(formatter, "{bytes:?}"),
            Key::IntegerSlice(integers) => write!(formatter, "&[{}]", listed(integers)),
            Key::IntegerArray(integers) => write!(formatter, "[{}]", listed(integers)),
            Key::Integer(integer) => integer.fmt(formatter),
            Key::Char(character) => write!(formatter, "{character:?}"),
            Key::Bool(truth) => truth.fmt(formatter),
            Key::Tuple(fields) => {
                formatter.write_str(&literal::tuple(fields.iter().map(Key::to_string)))
            }
        }
    }
}

fn listed(integers: &[Integer]) -> String {
    let each: Vec<_> = integers.iter().map(Integer::to_string).collect();
    each.join(", ")
}

impl KeyType {
    /// The type of this name, if it is no sequence and no tuple.
    #[cfg(feature = "files")]
    pub fn scalar_named(name: &str) -> Option<Self> {
        match name {
            "&str" | "&'static str" | "str" => Some(KeyType::Str),
            "char" => Some(KeyType::Char),
            "bool" => Some(KeyType::Bool),
            _ => IntegerType::named(name).map(KeyType::Integer),
        }
    }

    /// The bytes of a key beside the table's own arrays, which hold the text of strings.
    #[cfg(feature = "files")]
    pub fn size(&self) -> Option<usize> {
        match self {
            KeyType::Str | KeyType::Bytes => Some(0),
            KeyType::Array(len) => Some(*len),
            KeyType::Integer(integer) => Some(integer.size()),
            KeyType::Char => Some(4),
            KeyType::Bool => Some(1),
            KeyType::IntegerArray(integer, len) => Some(integer.size() * len),
            KeyType::IntegerSlice(_) | KeyType::Reference(_) | KeyType::Tuple(_) => None,
        }
    }

    /// The type in Rust, with `lifetime`, such as `'static `, after each `&`.
    pub(crate) fn source(&self, paths: Paths, lifetime: &str) -> String {
        match self {
            KeyType::Str => format!("&{lifetime}{}", paths.item("str")),
            KeyType::Bytes => format!("&{lifetime}[{}]", paths.item("u8")),
            KeyType::Array(len) => format!("[{}; {len}]", paths.item("u8")),
            KeyType::IntegerSlice(integer) => {
                format!("&{lifetime}[{}]", paths.item(integer.name()))
            }
            KeyType::IntegerArray(integer, len) => {
                format!("[{}; {len}]", paths.item(integer.name()))
            }
            KeyType::Reference(array) => format!("&{lifetime}{}", array.source(paths, lifetime)),
            KeyType::Integer(integer) => paths.item(integer.name()),
            KeyType::Char => paths.item("char"),
            KeyType::Bool => paths.item("bool"),
            KeyType::Tuple(fields) => {
                literal::tuple(fields.iter().map(|field| field.source(paths, lifetime)))
            }
        }
    }

    /// An expression for each field of `key`, which adds it to `hash`.
    pub(super) fn additions(
        &self,
        key: &str,
        hash: &str,
        add: &dyn Fn(HashInput<'_>) -> String,
    ) -> Vec<String> {
        let one = match self {
            KeyType::Str => add(HashInput::Bytes(&format!("{key}.as_bytes()"))),
            KeyType::Bytes => add(HashInput::Bytes(key)),
            KeyType::Array(_) => add(HashInput::Bytes(&format!("{key}.as_slice()"))),
            KeyType::IntegerSlice(integer) | KeyType::IntegerArray(integer, _) => {
                let widen = as_u128("element", integer.name());
                format!(
                    "match @narrowed(&{key}[..], |element| {widen}, &mut [0; NARROW_LEN]) {{
            Some(bytes) => {},
            None => {key}.iter().fold({}, |{hash}, &element| {}),
        }}",
                    add(HashInput::Bytes("bytes")),
                    add(HashInput::Integer(&format!("@length_mark({key}.len())"))),
                    add(HashInput::Integer(&widen)),
                )
            }
            KeyType::Reference(array) => return array.additions(key, hash, add),
            KeyType::Integer(integer) => add(HashInput::Integer(&as_u128(key, integer.name()))),
            KeyType::Char | KeyType::Bool => add(HashInput::Integer(&format!("{key} as u128"))),
            KeyType::Tuple(fields) => {
                let field = |(position, field): (usize, &Self)| {
                    field.additions(&format!("{key}.{position}"), hash, add)
                };
                return fields.iter().enumerate().flat_map(field).collect();
            }
        };
        vec![one]
    }
}

/// A cast to the same type would raise the lint `trivial_numeric_casts`.
fn as_u128(integer: &str, of_type: &str) -> String {
    match of_type {
        "u128" => integer.into(),
        _ => format!("{integer} as u128"),
    }
}

/// An expression for what a hash takes in.
pub(crate) enum HashInput<'a> {
    /// Of type `u128`.
    Integer(&'a str),
    /// Of type `&[u8]`.
    Bytes(&'a str),
}
