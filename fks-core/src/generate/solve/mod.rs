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
mod random;
mod sieve;
#[cfg(test)]
mod tests;

use std::vec::Vec;

pub(super) use flat::MAX_FLAT_KEYS;
pub(super) use hashes::Hashes;
pub use random::Random;
pub(super) use sieve::MAX_SIEVE_KEYS;

use super::key::Key;
use super::options::{Layout, Options};
use super::problem::Problem;
use crate::probe::{CarterWegman, Reduction, Seeds, Shape};

/// What a slot with no key holds in [`Solution::slots`].
pub(super) const FREE: u32 = u32::MAX;

/// Up to here `flat` needs at most 4,096 slots of a byte each.
const AUTO_FLAT_KEYS: usize = 220;

/// A layout, as plain data.
pub(super) struct Solution {
    pub(super) layout: Layout,
    pub(super) function: Function,
    /// In the form that the probe reads.
    pub(super) headers: Vec<u8>,
    /// Where each bucket's slots start in `members`, and where the last one's end.
    pub(super) offsets: Vec<u32>,
    /// The slots' numbers, bucket by bucket. Empty where that is their own order.
    pub(super) members: Vec<u32>,
    /// The entry in each slot.
    pub(super) slots: Vec<u32>,
    /// The first-level functions tried.
    pub(super) attempts: u64,
    /// The second-level functions tried, over all buckets of two keys or more.
    pub(super) bucket_attempts: u64,
}

/// The first level.
#[derive(Clone, Copy)]
pub(super) enum Function {
    Fast {
        seeds: Seeds,
        range: u32,
        circle: u32,
    },
    Universal(Reduction, CarterWegman),
}

/// Solves keys that have passed the checks. The only failure is a knob that asks for more slots
/// than an offset can count.
pub(super) fn solve(
    keys: &[Key],
    options: &Options,
    mut hashes: Hashes,
) -> Result<(Solution, Shape), Problem> {
    let grouped: bool = options.load.is_some() || options.threshold.is_some();
    loop {
        let solution: Option<Solution> = match options.chosen_layout() {
            Layout::Auto if keys.len() <= AUTO_FLAT_KEYS => flat::solve(keys, &mut hashes),
            Layout::Flat => flat::solve(keys, &mut hashes),
            Layout::Dense if grouped => groups::solve(keys, options, &mut hashes)?,
            Layout::Auto | Layout::Dense => dense::solve(keys, &mut hashes),
            Layout::Classic => Some(classic::solve(keys, options)?),
            Layout::Sieve => Some(sieve::solve(keys)?),
        };
        match solution {
            Some(solution) => return Ok((solution, hashes.shape)),
            None if hashes.strengthen() => hashes.fill(keys),
            // The fast hash has no proof behind it. Keys made to defeat it get the layout that has.
            None => return Ok((classic::solve(keys, options)?, hashes.shape)),
        }
    }
}

fn too_many_slots(option: &'static str, needed: u64, limit: u64) -> Problem {
    let message: std::string::String = std::format!(
        "this layout has at most {limit} slots, and with this `{option}` the table needs {needed}; \
         bring it nearer to its default, or split the table"
    );
    Problem::of_option(option, message)
}
