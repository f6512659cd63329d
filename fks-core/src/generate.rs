//! What the macros and the builder call.
//!
//! Nothing here knows where a key came from. A [`Problem`] names keys by position, and the front
//! end turns that into a span or a line.

pub use fks_lookup::plan::Case;
pub use fks_lookup::steps::NARROW_LEN;

pub use crate::check::check;
pub use crate::filter::{FilterTable, FilterUse};
#[cfg(feature = "files")]
pub use crate::key::CustomType;
pub use crate::key::{FirstPositions, Integer, IntegerType, Key, KeyType};
pub use crate::limits::{MAX_KEY_BYTES, MAX_KEYS, MAX_TUPLE_FIELDS};
pub use crate::options::{Layout, Options};
pub use crate::packed::{NumberType, Packable, ValueSizes};
pub use crate::problem::Problem;
pub use crate::ranges::{KeyRange, Overlaps, RangeTable};
pub use crate::solve::Random;
#[cfg(feature = "files")]
pub use crate::statistics::{Slot, Statistics};
pub use crate::table::Table;

/// Writes a table as Rust.
pub mod emit {
    pub use crate::emit::*;
}
