//! The type of a map's values, as far as data can be checked against it.

use fks_core::generate::{IntegerType, KeyType};

use crate::check::{key_type, rust};
use crate::settings::Field;

/// The types that are not [`DataType::Other`], for a message.
pub(super) const TYPES: &str =
    "`&str`, `char`, `bool`, a number type, or an `Option`, a slice or a tuple of these";

#[derive(Clone)]
pub(crate) enum DataType {
    Str,
    Char,
    Bool,
    Integer(IntegerType),
    F32,
    F64,
    Option(Box<DataType>),
    Slice(Box<DataType>),
    Tuple(Vec<DataType>),
    /// The user's struct: its path, and the name and type of each field.
    Struct(String, Vec<(String, DataType)>),
    /// A type whose values only code can write.
    Other(String),
}

impl DataType {
    /// `name` is a checked type, so it is nested no deeper than the limit. If there are `fields`,
    /// they are those of the one type in it that is not data.
    pub(crate) fn named(name: &str, fields: &[Field]) -> Self {
        let bare: String = name.replace("'static", "").split_whitespace().collect();
        let inside = |open, close| {
            let inner = bare.strip_prefix(open)?.strip_suffix(close)?;
            Some(Box::new(Self::named(inner, fields)))
        };
        // `&[u8; 2]` is no slice.
        if let Some(element) =
            inside("&[", ']').filter(|_| rust::split_list(&bare[2..bare.len() - 1], ';').len() == 1)
        {
            return Self::Slice(element);
        }
        if let Some(inner) = inside("Option<", '>') {
            return Self::Option(inner);
        }
        if let Some(parts) = rust::tuple_fields(&bare) {
            return Self::Tuple(parts.iter().map(|part| Self::named(part, fields)).collect());
        }
        match (&*bare, key_type::named(&bare)) {
            ("f32", _) => Self::F32,
            ("f64", _) => Self::F64,
            (_, Ok(KeyType::Str)) => Self::Str,
            (_, Ok(KeyType::Char)) => Self::Char,
            (_, Ok(KeyType::Bool)) => Self::Bool,
            (_, Ok(KeyType::Integer(integer_type))) => Self::Integer(integer_type),
            (
                _,
                Ok(
                    KeyType::Bytes
                    | KeyType::Array(_)
                    | KeyType::IntegerSlice(_)
                    | KeyType::IntegerArray(..)
                    | KeyType::Reference(_)
                    | KeyType::Tuple(_),
                )
                | Err(_),
            ) => {
                if fields.is_empty() || !rust::is_path(&bare) {
                    return Self::Other(name.to_owned());
                }
                let typed =
                    |field: &Field| (field.name.clone(), Self::named(&field.rust_type, &[]));
                Self::Struct(bare, fields.iter().map(typed).collect())
            }
        }
    }

    /// The type of the part at `index` of a value of this type.
    #[cfg(feature = "cli")]
    pub(crate) fn part(&self, index: usize) -> Option<&Self> {
        match self {
            Self::Option(inner) => inner.part(index),
            Self::Slice(element) => Some(element),
            Self::Tuple(fields) => fields.get(index),
            _ => None,
        }
    }

    /// What a message says that a value of this type must be.
    pub(super) fn wanted(&self) -> String {
        match self {
            Self::Str | Self::Char => "a string".to_owned(),
            Self::Bool => "`true` or `false`".to_owned(),
            Self::Integer(_) | Self::F32 | Self::F64 => "a number".to_owned(),
            Self::Option(inner) => inner.wanted(),
            Self::Slice(_) => "a list".to_owned(),
            Self::Tuple(fields) => format!("{} columns", fields.len()),
            Self::Struct(_, fields) => format!("{} columns", fields.len()),
            Self::Other(_) => "Rust code".to_owned(),
        }
    }
}
