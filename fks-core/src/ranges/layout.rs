//! Chooses how a table of ranges finds a key, and fills its arrays.

use std::ops::RangeInclusive;

use fks_lookup::steps::{RangeLevel, RangePlan};

use super::Run;
use super::blocks::RunArray;
use super::check::set_class_from;
use crate::bits::BitArray;
use crate::key::Integer;

/// Up to this many bounds, comparing a key with each is quicker than any load.
const FEW_BOUNDS: usize = 4;

/// Blocks cover at most this many offsets, which is enough for every `char`. It bounds the time that
/// `RangeSet::ranges` takes to walk them.
const MOST_OFFSETS: u128 = 1 << 21;

const LAST_CHAR: u128 = char::MAX as u128;

/// A table of this many bytes is small, however few its ranges.
const SMALL: usize = 1024;

/// Beyond that, blocks may take this many times the bytes of a search, which is several times slower.
const MOST_GROWTH: usize = 8;

/// The sizes of block that are tried, as powers of two.
const SHIFTS: RangeInclusive<u32> = 2..=10;

/// The arrays of a [`RangePlan`].
pub(super) struct Arrays {
    bounds: Vec<u8>,
    bound_size: usize,
    len: u32,
    /// From the leaves up, each with its shift.
    levels: Vec<(BitArray, u32)>,
}

/// The levels of a layout that is being considered, from the leaves up, each with its shift.
type Levels = Vec<(RunArray, u32)>;

impl Arrays {
    /// The quickest layout that is not wasteful, or with `compact` the smallest. It may move `base`,
    /// and `runs` with it. `below` is the class of the keys below the base.
    pub(super) fn choose(
        base: &mut Integer,
        runs: &mut Vec<Run>,
        below: u32,
        compact: bool,
    ) -> Self {
        let search = Self::search(runs, compact);
        let last_start = runs[runs.len() - 1].start;
        if runs.len() - 1 <= FEW_BOUNDS || last_start >= MOST_OFFSETS {
            return search;
        }
        // Counting from 0 saves a subtraction, and keeps blocks aligned as Unicode's own are.
        let is_near_zero =
            !base.is_negative() && base.bits() <= last_start.min(MOST_OFFSETS - last_start);
        let moved_by = if is_near_zero { base.bits() } else { 0 };
        let mut moved = Vec::new();
        set_class_from(&mut moved, 0, below);
        for run in runs.iter() {
            set_class_from(&mut moved, run.start + moved_by, run.class);
        }
        // Blocks that reach the last `char` spare each lookup of one the test for a greater offset.
        let mut len = last_start + moved_by;
        if !compact && is_near_zero && (LAST_CHAR - LAST_CHAR / 4..LAST_CHAR).contains(&len) {
            len = LAST_CHAR;
        }
        let search_bytes = search.parts().iter().map(|part| part.1).sum();
        let Some(levels) = blocks(&moved, len as u32, search_bytes, compact) else {
            return search;
        };
        *runs = moved;
        if is_near_zero {
            *base = 0u128.into();
        }
        let filled = |(array, shift): &(RunArray, u32)| (fill(array, compact), *shift);
        Self {
            bounds: Vec::new(),
            bound_size: 0,
            len: len as u32,
            levels: levels.iter().map(filled).collect(),
        }
    }

    fn search(runs: &[Run], compact: bool) -> Self {
        let bound_size = (runs[runs.len() - 1].start | 1).ilog2() as usize / 8 + 1;
        let mut bounds = Vec::new();
        for run in &runs[1..] {
            bounds.extend_from_slice(&run.start.to_le_bytes()[..bound_size]);
        }
        // Each bound is read as a `u128`.
        bounds.resize(bounds.len() + size_of::<u128>() - bound_size, 0);
        let classes = (0..).zip(runs).map(|(index, run)| [index, run.class]);
        Self {
            bounds,
            bound_size,
            len: runs.len() as u32 - 1,
            levels: vec![(fill(&run_array(classes.collect()), compact), 0)],
        }
    }

    /// A plan with these arrays, whose other fields are left for the caller.
    pub(super) fn plan(&self) -> RangePlan<'_> {
        let level = |height: usize| match self.levels.get(height) {
            Some((array, shift)) => RangeLevel {
                numbers: &array.bytes,
                width: array.width,
                shift: *shift,
            },
            None => RangeLevel {
                numbers: &[],
                width: 0,
                shift: 0,
            },
        };
        RangePlan {
            base: 0,
            below: None,
            bounds: &self.bounds,
            bound_size: self.bound_size,
            len: self.len,
            top: level(2),
            middle: level(1),
            leaves: level(0),
            ascii: &[],
        }
    }

    pub(super) fn method(&self) -> &'static str {
        match (self.bound_size, self.levels.len()) {
            (0, 1) => "an entry for each key",
            (0, 2) => "blocks in two levels",
            (0, _) => "blocks in three levels",
            _ if self.len as usize <= FEW_BOUNDS => "comparisons",
            _ => "search",
        }
    }

    pub(super) fn parts(&self) -> Vec<(&'static str, usize)> {
        let levels = self.levels.iter().map(|(array, _)| array.bytes.len());
        let levels = ["leaves", "middle", "top"].into_iter().zip(levels);
        let parts = levels.chain([("bounds", self.bounds.len())]);
        parts.filter(|&(_, bytes)| bytes > 0).collect()
    }
}

/// The levels for the offsets up to `last` that are better than a search of `search_bytes`, if any are.
fn blocks(runs: &[Run], last: u32, search_bytes: usize, compact: bool) -> Option<Levels> {
    let mut whole = run_array((runs.iter().map(|run| [run.start as u32, run.class])).collect());
    whole.len = last + 1;
    let bytes = |levels: &Levels| -> usize {
        let bits = |array| width(array, compact) as usize * array.len as usize;
        // Most arrays are padded, so that any number can be read as a word.
        (levels.iter().map(|(array, _)| bits(array).div_ceil(8) + 7)).sum()
    };
    let smallest = |layouts: &mut dyn Iterator<Item = Levels>| layouts.min_by_key(bytes);
    let one = vec![(whole, 0)];
    if !compact && bytes(&one) <= SMALL {
        return Some(one);
    }
    let most_bytes = match compact {
        true => search_bytes,
        false => SMALL + MOST_GROWTH * search_bytes,
    };
    let twos: Vec<_> = with_another_level(&one).collect();
    let two = smallest(&mut twos.iter().cloned().chain([one]))?;
    if !compact && bytes(&two) <= most_bytes {
        return Some(two);
    }
    let threes = twos.iter().flat_map(with_another_level);
    smallest(&mut [two].into_iter().chain(threes)).filter(|levels| bytes(levels) <= most_bytes)
}

/// `levels` with the highest cut into blocks and a new level above it, for each size of block.
fn with_another_level(levels: &Levels) -> impl Iterator<Item = Levels> {
    let (lower, (highest, highest_shift)) =
        (&levels[..levels.len() - 1], &levels[levels.len() - 1]);
    SHIFTS.map(move |shift| {
        let (index, blocks) = highest.split(shift);
        let new = [(blocks, *highest_shift), (index, shift)];
        lower.iter().cloned().chain(new).collect()
    })
}

/// The array that ends with the first entry of the last of these runs.
fn run_array(runs: Vec<[u32; 2]>) -> RunArray {
    RunArray {
        len: runs[runs.len() - 1][0] + 1,
        greatest: runs.iter().map(|run| run[1]).max().unwrap_or(0),
        runs,
    }
}

/// The bits in each number of an array. Whole bytes are quicker to read.
fn width(array: &RunArray, compact: bool) -> u32 {
    match (array.greatest | 1).ilog2() + 1 {
        bits if compact || bits == 1 => bits,
        bits => bits.next_multiple_of(8),
    }
}

fn fill(array: &RunArray, compact: bool) -> BitArray {
    BitArray::new(&array.numbers(), 1 << width(array, compact))
}
