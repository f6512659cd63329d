//! What a generated file needs to know of a key type of any kind.

use super::{HashInput, IntegerType, Key, KeyType};
use crate::emit::literal;
use crate::emit::template::Paths;

/// A key type of the user's own, which stands for a [`KeyType`].
#[cfg(feature = "files")]
#[derive(Clone, Debug)]
pub struct CustomType {
    /// The type in Rust.
    pub name: String,
    /// For each key, the expression of that type that stands for it.
    pub expressions: std::collections::BTreeMap<Key, String>,
}

impl KeyType {
    /// `&[T]`.
    pub fn slice_of(element: IntegerType) -> Self {
        match element.name() {
            "u8" => KeyType::Bytes,
            _ => KeyType::IntegerSlice(element),
        }
    }

    /// `[T; N]`.
    pub fn array_of(element: IntegerType, len: usize) -> Self {
        match element.name() {
            "u8" => KeyType::Array(len),
            _ => KeyType::IntegerArray(element, len),
        }
    }

    /// For each field, counted through nested tuples, the type of its integers unless they are
    /// the bytes of a string or an array.
    pub(crate) fn integer_types(&self) -> Vec<Option<IntegerType>> {
        match self {
            KeyType::IntegerSlice(integer)
            | KeyType::IntegerArray(integer, _)
            | KeyType::Integer(integer) => vec![Some(*integer)],
            KeyType::Reference(array) => array.integer_types(),
            KeyType::Tuple(fields) => fields.iter().flat_map(Self::integer_types).collect(),
            _ => vec![None],
        }
    }

    /// Whether the keys are plain strings or byte strings, which are stored as one text.
    pub(crate) fn is_text(&self) -> bool {
        matches!(self, KeyType::Str | KeyType::Bytes)
    }

    /// The type with `_` for each lone integer. An integer hashes alike in every type, and a
    /// sequence does not.
    pub(crate) fn outline(&self) -> String {
        match self {
            KeyType::Integer(_) => "_".into(),
            KeyType::Tuple(fields) => literal::tuple(fields.iter().map(Self::outline)),
            other => other.source(Paths::Absolute, ""),
        }
    }

    /// What goes before a key to make a query of it: `&`, unless it is a reference already.
    pub(crate) fn borrow(&self) -> &'static str {
        match self.source(Paths::Plain, "").starts_with('&') {
            true => "",
            false => "&",
        }
    }

    /// The type of a query for such keys.
    pub(crate) fn query_source(&self, paths: Paths) -> String {
        format!("{}{}", self.borrow(), self.source(paths, ""))
    }

    /// A key of this type as a Rust expression, for a place where rustc knows the type.
    pub(crate) fn expression(&self, key: &Key) -> String {
        match (self, key) {
            (KeyType::Reference(array), _) => format!("&{}", array.expression(key)),
            (KeyType::Tuple(types), Key::Tuple(fields)) => {
                let pairs = types.iter().zip(fields);
                literal::tuple(pairs.map(|(of_type, field)| of_type.expression(field)))
            }
            _ => key.expression(),
        }
    }

    /// Statements that hash `key`, a variable of this type, as
    /// [`Fields::feed`](fks_lookup::plan::Fields::feed) does. The variable `hash` starts as `start`,
    /// and `add` writes the call that adds one integer or one run of bytes to it.
    pub(crate) fn hashing(
        &self,
        (hash, start): (&str, &str),
        add: &dyn Fn(HashInput<'_>) -> String,
    ) -> Vec<String> {
        let values = [vec![start.into()], self.additions("key", hash, add)].concat();
        (values.iter().map(|value| format!("let {hash} = {value};"))).collect()
    }
}
