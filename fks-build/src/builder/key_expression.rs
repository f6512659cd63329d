//! Keys of the user's own type.

use std::fmt::Display;

use fks_core::generate::{Key as AnyKey, KeyType};

use super::key::{Key, sealed::Sealed};

/// A key of a type of your own, such as a newtype or an enum, that implements the trait
/// `fks::CustomKey`. [`key_type`](crate::Builder::key_type) names that type.
///
/// ```
/// use fks_build::{Builder, KeyExpression};
///
/// let ports = [80u16, 443].map(|port| KeyExpression::new(port, format!("Port({port})")));
/// let source = Builder::new().keys(ports).key_type("Port").source()?;
/// assert!(source.contains("fks::Set<Port>"));
/// # Ok::<(), fks_build::Error>(())
/// ```
///
/// Such a key cannot be a field of a tuple, though it can stand for one, and it is not available
/// in standalone code.
#[derive(Clone, Debug)]
pub struct KeyExpression<K> {
    base: K,
    expression: String,
}

/// Another name for [`KeyExpression`]. The trait `fks::CustomKey` is a different item.
pub type CustomKey<K> = KeyExpression<K>;

impl<K: Key> KeyExpression<K> {
    /// The key that this constant Rust expression gives. `base` must be what that key's `base()`
    /// returns. Needs the `expressions` feature.
    pub fn new(base: K, expression: impl Display) -> Self {
        let expression = expression.to_string();
        Self { base, expression }
    }
}

impl<K: Key> Sealed for KeyExpression<K> {
    const HAS_EXPRESSION: bool = true;
    const HAS_RANGE: bool = K::HAS_RANGE;

    fn key_type(_: bool) -> KeyType {
        K::key_type(false)
    }

    fn to_key(&self, _: bool) -> AnyKey {
        self.base.to_key(false)
    }

    fn custom_expression(&self) -> Option<&str> {
        Some(&self.expression)
    }
}
