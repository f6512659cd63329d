//! The keys that `fks lookup` is asked for.

use fks_core::generate::{Key, KeyType};

use crate::check::keys;
use crate::error::{Fault, excerpt};
use crate::read::sheet::{Delimiter, Rows};

/// The key that `query` spells. A tuple is `en,GB`, or `("en", "GB")` as `fks list` prints it.
pub(super) fn parse(query: &[u8], key_type: &KeyType) -> Result<Key, Fault> {
    let KeyType::Tuple(types) = key_type else {
        return keys::parse(query.to_vec(), key_type);
    };
    let text = String::from_utf8_lossy(query);
    let inside = (text.strip_prefix('(')).and_then(|rest| rest.strip_suffix(')'));
    let row = Rows::new(inside.unwrap_or(&text), 1, Delimiter::Text(",")).next();
    let Some(row) = row.filter(|row| row.cells.len() == types.len()) else {
        let (query, count) = (excerpt(query), types.len());
        return Err(
            format!("`{query}` is no tuple of {count}; put commas between its fields").into(),
        );
    };
    let fields = row.cells.iter().zip(types).map(|(cell, of_type)| {
        let quoted = (cell.strip_prefix('\'')).and_then(|rest| rest.strip_suffix('\''));
        let field = quoted.filter(|_| *of_type == KeyType::Char).unwrap_or(cell);
        keys::parse(field.into(), of_type)
    });
    fields.collect::<Result<_, _>>().map(Key::Tuple)
}
