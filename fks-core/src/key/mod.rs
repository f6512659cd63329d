//! The types of keys. [`Key`] is a value, as the checks and the solver see it, and [`KeyType`] its
//! type in generated code. `types.rs` describes each type.

mod integer;
mod key_type;
mod positions;
mod types;
mod value;

pub use integer::{Integer, IntegerType};
#[cfg(feature = "files")]
pub use key_type::CustomType;
pub use positions::FirstPositions;
pub(crate) use types::HashInput;
pub use types::{Key, KeyType};
