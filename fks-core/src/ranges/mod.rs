//! Tables whose keys are ranges.
//!
//! `check` turns the ranges into runs, `layout` chooses the arrays for those, and the finished
//! table is then asked about the ranges. No stage visits each key of a range.

mod blocks;
mod check;
mod layout;

use std::collections::HashMap;
use std::hash::Hash;

use fks_lookup::steps::{RangePlan, range_class};

pub use check::{KeyRange, Overlaps};

use crate::key::{Integer, Key};
use crate::options::{Layout, Options};
use crate::problem::Problem;
use check::Checked;
use layout::Arrays;

/// The offsets from `start` up to the start of the next run, which all have one class.
#[derive(Clone, Copy)]
struct Run {
    start: u128,
    class: u32,
}

/// A finished `RangeSet` or `RangeMap`.
pub struct RangeTable {
    /// The first and the last key of each range that has them, and the position of that range.
    ends: (Vec<Key>, Vec<usize>),
    /// For each stored value, the position of the first range that has it.
    order: Vec<usize>,
    base: Integer,
    below: Option<u32>,
    arrays: Arrays,
    ascii: Vec<[u8; 3]>,
}

impl RangeTable {
    /// The set of the keys in `ranges`.
    ///
    /// # Errors
    ///
    /// Every mistake in the ranges and the options. A problem's `key` is the position of a range.
    pub fn set(
        ranges: &[KeyRange],
        overlaps: Overlaps,
        options: &Options,
    ) -> Result<Self, Vec<Problem>> {
        Self::new(ranges, &vec![(); ranges.len()], overlaps, options)
    }

    /// The map from each range to the value at its position. Equal values are stored once.
    ///
    /// # Errors
    ///
    /// Those of [`set`](Self::set). Ranges may not overlap.
    pub fn map<V: Eq + Hash>(
        ranges: &[KeyRange],
        values: &[V],
        options: &Options,
    ) -> Result<Self, Vec<Problem>> {
        Self::new(ranges, values, Overlaps::Refuse, options)
    }

    fn new<V: Eq + Hash>(
        ranges: &[KeyRange],
        values: &[V],
        overlaps: Overlaps,
        options: &Options,
    ) -> Result<Self, Vec<Problem>> {
        let (mut order, mut known) = (Vec::new(), HashMap::new());
        let classes: Vec<_> = (values.iter().enumerate())
            .map(|(position, value)| {
                *known.entry(value).or_insert_with(|| {
                    order.push(position);
                    order.len() as u32
                })
            })
            .collect();
        let Checked {
            ends,
            mut base,
            below,
            mut runs,
        } = check::runs(ranges, &classes, overlaps, options)?;
        let arrays = Arrays::choose(
            &mut base,
            &mut runs,
            below,
            options.layout == Layout::Compact,
        );
        let mut table = Self {
            ends,
            order,
            base,
            below: (runs[runs.len() - 1].class != below).then_some(below),
            arrays,
            ascii: Vec::new(),
        };
        table.ascii = table.ascii_tests();
        table.verify(&runs, &classes)?;
        Ok(table)
    }

    /// The position of the first range that has this key's value. In a set, any hit gives 0.
    pub fn find(&self, key: &Key) -> Option<usize> {
        let class = self.class(check::number(key)?);
        Some(self.order[class.checked_sub(1)? as usize])
    }

    /// For each value that the table stores, the position of the first range that has it.
    pub fn order(&self) -> impl Iterator<Item = usize> {
        self.order.iter().copied()
    }

    /// The first and the last key of every range, where it has them. The key type must hold these.
    pub fn ends(&self) -> &[Key] {
        &self.ends.0
    }

    /// The position of the range that this one of [`ends`](Self::ends) belongs to.
    pub fn range_of_end(&self, end: usize) -> usize {
        self.ends.1[end]
    }

    /// How a key is found, such as "blocks in two levels".
    pub fn method(&self) -> &'static str {
        self.arrays.method()
    }

    /// The name and the bytes of each array of the table. A map's values are not among them.
    pub fn parts(&self) -> Vec<(&'static str, usize)> {
        self.arrays.parts()
    }

    pub(crate) fn base(&self) -> Integer {
        self.base
    }

    pub(crate) fn plan(&self) -> RangePlan<'_> {
        RangePlan {
            base: self.base.bits(),
            below: self.below,
            ascii: &self.ascii,
            ..self.arrays.plan()
        }
    }

    fn class(&self, key: Integer) -> u32 {
        let offset = key.bits().wrapping_sub(self.base.bits());
        range_class(&self.plan(), offset, key < self.base)
    }

    /// The field `ascii` of the plan.
    fn ascii_tests(&self) -> Vec<[u8; 3]> {
        const CASE_BIT: u8 = 0x20;
        let mut tests: Vec<[u8; 3]> = Vec::new();
        for byte in (0..0x80).filter(|&byte| self.class(u128::from(byte).into()) != 0) {
            match tests.last_mut() {
                Some([_, _, last]) if *last + 1 == byte => *last = byte,
                _ => tests.push([0, byte, byte]),
            }
        }
        let [upper, lower] = [[0, b'A', b'Z'], [0, b'a', b'z']];
        if tests.contains(&upper) && tests.contains(&lower) {
            tests.retain(|&test| test != upper && test != lower);
            tests.push([CASE_BIT, b'a', b'z']);
        }
        tests
    }

    /// Looks up both ends of every range, and the ends and the middle of every run, gaps included.
    fn verify(&self, runs: &[Run], classes: &[u32]) -> Result<(), Vec<Problem>> {
        let plan = self.plan();
        let has_ends = (self.ends.0.iter().zip(&self.ends.1)).all(|(end, &range)| {
            check::number(end).is_some_and(|end| self.class(end) == classes[range])
        });
        let has_runs = runs.iter().enumerate().all(|(at, &Run { start, class })| {
            let last = runs.get(at + 1).map_or(u128::MAX, |next| next.start - 1);
            let offsets = [start, start.midpoint(last), last];
            (offsets.iter()).all(|&offset| range_class(&plan, offset, false) == class)
        });
        if has_ends && has_runs {
            return Ok(());
        }
        let message = "the finished table disagrees with its ranges, which is a fault in fks; \
                       please report it, and meanwhile try the other of the layouts \"auto\" and \
                       \"compact\"";
        Err(vec![Problem::of_table(message.into())])
    }
}
