//! Keeps the memory for a tree in proportion to its file.

use crate::limits;
use crate::read::Problem;

/// How many more values a document may have.
pub(super) struct Budget {
    limit: usize,
    pub(super) spent: usize,
}

impl Budget {
    pub(super) fn new(text: &str) -> Self {
        Self {
            limit: limits::VALUES.max(text.len() / limits::BYTES_PER_VALUE),
            spent: 0,
        }
    }

    pub(super) fn spend(&mut self, values: usize, line: u32) -> Result<(), Problem> {
        self.spent += values;
        if self.spent <= self.limit {
            return Ok(());
        }
        let message = format!(
            "the file has more than {} values, counting each use of an alias, which is the limit \
             for a file of its size; split it",
            self.limit
        );
        Err((Some(line), message))
    }
}

#[cfg(any(feature = "json", feature = "toml", feature = "yaml"))]
pub(super) fn too_deep(depth: usize, line: u32) -> Problem {
    let limit = limits::NESTING;
    let message = format!("the values are nested {depth} deep, and the limit is {limit}");
    (Some(line), message)
}

/// The parsers of TOML and YAML hold up to a kilobyte for each of the `marks` before they yield
/// anything, so these are counted first.
#[cfg(any(feature = "toml", feature = "yaml"))]
pub(super) fn check_size(text: &str, limit: usize, marks: &str) -> Result<(), Problem> {
    const FIX: &str = "for this format; convert it to JSON or CSV";
    let bytes = text.len();
    if bytes > limit {
        let message = format!("the file is {bytes} bytes long, and the limit is {limit} {FIX}");
        return Err((None, message));
    }
    let count = |mark| crate::read::count(text.as_bytes(), mark);
    let found: usize = marks.bytes().map(count).sum();
    let limit = limits::TOML_YAML_MARKS;
    if found > limit {
        let message = format!("the file has {found} of `{marks}`, and the limit is {limit} {FIX}");
        return Err((None, message));
    }
    Ok(())
}
