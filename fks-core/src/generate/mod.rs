//! Keys in, Rust out: check, solve, assemble, verify, emit.
//!
//! Nothing here knows where a key came from. A [`Problem`] names keys by position, and the front
//! end turns that into a span or a line.

mod check;
pub mod emit;
mod key;
mod key_type;
mod options;
mod problem;
mod solve;
mod table;
mod text;

pub use check::{MAX_KEY_BYTES, MAX_KEYS, MAX_TUPLE_FIELDS, check};
pub use key::{Integer, Key};
pub use key_type::{IntegerType, KeyType};
pub use options::{Case, Layout, Options};
pub use problem::Problem;
pub use solve::Random;
pub use table::{Slot, Statistics, Table};
