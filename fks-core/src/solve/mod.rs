//! Finds a layout for distinct keys. Pure: the result depends on the keys and options alone.
//!
//! Cargo runs this code unoptimised, where an iterator adaptor or a `Vec` index is a call. So the
//! loops that run for every key are `while` loops over slices.

mod classic;
mod dense;
mod flat;
mod groups;
mod hashes;
mod partition;
mod perfect;
mod pilots;
mod random;
mod sieve;
#[cfg(test)]
mod tests;

use fks_lookup::plan::{CarterWegman, Hash, Reduction, StringHash};

pub(crate) use hashes::{Hashes, repeats};
pub(crate) use perfect::PerfectHash;
pub(crate) use pilots::PilotArrays;
pub use random::Random;

use crate::key::Key;
use crate::options::{Layout, Options};
use crate::problem::Problem;

/// What a slot with no key holds in [`Solution::slots`].
pub(crate) const FREE: u32 = u32::MAX;

/// Up to here `flat` needs at most 4,096 slots of a byte each.
const AUTO_FLAT_KEYS: usize = 220;

/// A layout, as plain data.
pub(crate) struct Solution {
    pub(crate) layout: Layout,
    pub(crate) function: Function,
    /// In the form that a lookup reads.
    pub(crate) headers: Vec<u8>,
    /// Where each bucket's slots start in `members`, and where the last one's end.
    pub(crate) offsets: Vec<u32>,
    /// The slots' numbers, bucket by bucket. Empty where that is their own order.
    pub(crate) members: Vec<u32>,
    /// The entry in each slot.
    pub(crate) slots: Vec<u32>,
    /// The first-level functions tried.
    pub(crate) attempts: u64,
    /// The second-level functions tried, over all buckets of two keys or more.
    pub(crate) bucket_attempts: u64,
}

/// The constants of a [`SlotFunction`](fks_lookup::plan::SlotFunction).
pub(crate) enum Function {
    Flat(Hash),
    Circle(Hash),
    Groups(Hash),
    Classic(Reduction, CarterWegman),
    Pilots(Hash, PilotArrays),
}

impl Solution {
    /// The number of buckets; `flat` has one.
    pub(crate) fn buckets(&self) -> usize {
        self.offsets.len() - 1
    }
}

/// Solves keys that have passed the checks. The only failure is a knob that asks for more slots
/// than an offset can count.
pub(crate) fn solve(
    keys: &[Key],
    options: &Options,
    mut hashes: Hashes,
) -> Result<(Solution, StringHash), Problem> {
    loop {
        let solution = match options.chosen_layout() {
            Layout::Auto if keys.len() <= AUTO_FLAT_KEYS => flat::solve(keys, &mut hashes),
            Layout::Flat => flat::solve(keys, &mut hashes),
            Layout::Dense if options.has_groups() => groups::solve(keys, options, &mut hashes)?,
            Layout::Auto | Layout::Dense => dense::solve(keys, &mut hashes),
            Layout::Compact => pilots::solve(Layout::Compact, &mut hashes),
            Layout::Classic => Some(classic::solve(keys, options)?),
            Layout::Sieve => Some(sieve::solve(keys)?),
        };
        match solution {
            Some(solution) => return Ok((solution, hashes.strings)),
            None if hashes.strengthen(keys) => {}
            // The fast hash has no proof behind it. Keys made to defeat it get the layout that has.
            None => return Ok((classic::solve(keys, options)?, hashes.strings)),
        }
    }
}

fn too_many_slots(option: &'static str, needed: u64, limit: u64) -> Problem {
    let message = format!(
        "this layout has at most {limit} slots, and with this `{option}` the table needs {needed}; \
         bring it nearer to its default, or split the table"
    );
    Problem::of_option(option, message)
}
