//! A Rust type, as it is spelled and as far as data can be checked against it.

use fks_core::generate::KeyType;

/// A type that has been checked, or that fks made.
pub(crate) struct Type {
    /// The spelling for generated code, which is the user's own but for comments.
    pub(crate) name: String,
    pub(crate) data_type: DataType,
}

/// The tree of a type.
#[derive(Clone)]
pub(crate) enum DataType {
    /// `&str`, `char`, `bool` or an integer type. A value of these is read as a key is.
    Scalar(KeyType),
    F32,
    F64,
    #[allow(dead_code, reason = "only the feature `expressions` can name it")]
    Option(Box<DataType>),
    Slice(Box<DataType>),
    Tuple(Vec<DataType>),
    /// The user's struct: its path, and its fields.
    Struct(String, Vec<NamedType>),
    /// A type whose values only code can write: its path, or else the whole type that it is in.
    Other(String),
}

/// The name and the type of a struct's field.
pub(crate) type NamedType = (String, DataType);

impl Type {
    /// A type that needs no parser: a path such as `u8` or `lex::Op`, `&str` or `&[u8]`.
    pub(crate) fn plain(name: &str) -> Self {
        let data_type = match name {
            "f32" => DataType::F32,
            "f64" => DataType::F64,
            "&[u8]" => return Self::plain("u8").slice(),
            _ => KeyType::scalar_named(name)
                .map_or_else(|| DataType::Other(name.into()), DataType::Scalar),
        };
        let name = name.to_owned();
        Self { name, data_type }
    }

    /// `&[T]`, where this is `T`.
    pub(crate) fn slice(self) -> Self {
        Self {
            name: format!("&[{}]", self.name),
            data_type: DataType::Slice(Box::new(self.data_type)),
        }
    }

    pub(crate) fn tuple(fields: impl Iterator<Item = Self>) -> Self {
        let (names, types): (Vec<_>, _) = fields.map(|field| (field.name, field.data_type)).unzip();
        Self {
            name: super::tuple(&names),
            data_type: DataType::Tuple(types),
        }
    }
}

impl DataType {
    /// This tree, in which the path of a type that is not data stands for a struct with these
    /// `fields`, if there are any.
    pub(crate) fn with_fields(&self, fields: &[NamedType]) -> Self {
        let inside = |part: &Self| part.with_fields(fields);
        match self {
            Self::Option(inner) => Self::Option(Box::new(inside(inner))),
            Self::Slice(element) => Self::Slice(Box::new(inside(element))),
            Self::Tuple(parts) => Self::Tuple(parts.iter().map(inside).collect()),
            Self::Other(path) if !fields.is_empty() && super::is_path(path) => {
                Self::Struct(path.clone(), fields.to_vec())
            }
            other => other.clone(),
        }
    }

    /// The type that `syntax` is, within the type that is spelled `whole`.
    #[cfg(feature = "expressions")]
    pub(super) fn of(syntax: &syn::Type, whole: &str) -> Self {
        Self::of_data(syntax, whole).unwrap_or_else(|| Self::Other(whole.to_owned()))
    }

    /// `None` for a type with no path that is not data either, such as `fn()` or `[u8; 2]`.
    #[cfg(feature = "expressions")]
    fn of_data(syntax: &syn::Type, whole: &str) -> Option<Self> {
        use syn::{GenericArgument, PathArguments, Type::*};
        let inside = |part| Self::of(part, whole);
        match syntax {
            Tuple(tuple) if !tuple.elems.is_empty() => {
                Some(Self::Tuple(tuple.elems.iter().map(inside).collect()))
            }
            Reference(to) if to.mutability.is_some() => None,
            Reference(to) if to.lifetime.iter().any(|named| named.ident != "static") => None,
            Reference(to) => match &*to.elem {
                Slice(slice) => Some(Self::Slice(Box::new(inside(&slice.elem)))),
                Path(name) if name.path.is_ident("str") => Some(Self::Scalar(KeyType::Str)),
                _ => None,
            },
            Path(name) if name.qself.is_none() => {
                let mut path =
                    Vec::from_iter(name.path.leading_colon.as_ref().map(|_| String::new()));
                for segment in &name.path.segments {
                    path.push(segment.ident.to_string());
                    if let PathArguments::AngleBracketed(generic) = &segment.arguments {
                        let GenericArgument::Type(inner) = generic.args.first()? else {
                            return None;
                        };
                        return (path == ["Option"]).then(|| Self::Option(Box::new(inside(inner))));
                    }
                }
                Some(Type::plain(&path.join("::")).data_type)
            }
            _ => None,
        }
    }

    /// Whether it is `u8`, whose slices can be written as byte strings.
    pub(crate) fn is_byte(&self) -> bool {
        matches!(self, Self::Scalar(KeyType::Integer(integer)) if integer.name() == "u8")
    }
}
