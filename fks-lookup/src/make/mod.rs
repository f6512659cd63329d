//! The parts of making a table that the compiler can run too.
//!
//! The generator calls them for keys that it can see. For keys that are constants, a macro's output
//! calls them at compile time. So they are `const`, and work in buffers that the caller supplies.

mod circle;
mod strings;

pub use circle::{Circle, DRAWS, Failure, bucket_count, sort_into_buckets};
pub use strings::{MOST_FOUR_WORD_RECORDS, byte_roles, distinct_lengths, write_records};
