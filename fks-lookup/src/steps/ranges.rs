//! Finds the range that holds a key.
//!
//! A table of ranges gives each key a *class*: 0 if no range holds it, and otherwise the number of
//! its value, counted from 1. The table knows a key by its *offset*, the distance from a base, so
//! one plan serves every integer type and `char`.

use super::{Found, bit_number, chunk};

/// One array of a table of ranges.
#[derive(Clone, Copy)]
pub struct RangeLevel<'a> {
    /// The numbers, as `bit_number` takes them.
    pub numbers: &'a [u8],
    /// The bits in each number.
    pub width: u32,
    /// Each number names a block of 2^`shift` entries in the next level. With 0 the level is left out.
    pub shift: u32,
}

/// A table of ranges. A search among its bounds, or else its levels, lead from a key to a leaf.
#[derive(Clone, Copy)]
pub struct RangePlan<'a> {
    /// The key whose offset is 0, as `as u128` makes it.
    pub base: u128,
    /// The class of the keys below the base, unless it is that of the greatest offsets, to which
    /// such keys wrap round.
    pub below: Option<u32>,
    /// For a search: each offset at which the class changes, in order, and then padding.
    pub bounds: &'a [u8],
    /// The bytes in a bound, up to 16. It is 0 in a table of blocks.
    pub bound_size: usize,
    /// The number of bounds. In a table of blocks, the offset from which all keys have one class.
    pub len: u32,
    /// The first of three levels of blocks.
    pub top: RangeLevel<'a>,
    /// The level that names the blocks of leaves.
    pub middle: RangeLevel<'a>,
    /// The classes.
    pub leaves: RangeLevel<'a>,
    /// The members from 0 to 127. A byte is one if, for some `[bit, first, last]`, `byte | bit` is
    /// in `first..=last`. The bit lets one test cover the letters of both cases.
    pub ascii: &'a [[u8; 3]],
}

/// The number at `index` in a level of a table of ranges.
#[inline(always)]
pub fn level_number(level: &RangeLevel<'_>, index: u32) -> u32 {
    if level.width != 1 {
        return bit_number(level.numbers, index as usize, level.width) as u32;
    }
    // A shift of a whole word ignores the high bits of its count, which saves masking them.
    match level.numbers.as_chunks::<8>().0.get((index >> 6) as usize) {
        Some(word) => (u64::from_le_bytes(*word) >> (index & 63)) as u32 & 1,
        None => 0,
    }
}

/// The bound at `index` in a table of ranges that is searched.
#[inline(always)]
pub fn range_bound(plan: &RangePlan<'_>, index: u32) -> u128 {
    let bytes = chunk::<16>(plan.bounds, (index as usize).wrapping_mul(plan.bound_size));
    let unused_bits = (plan.bound_size as u32).wrapping_mul(8).wrapping_neg();
    u128::from_le_bytes(*bytes) & u128::MAX.wrapping_shr(unused_bits)
}

/// How many bounds are at or before `offset`. No branch depends on the offset: bisection leaves a
/// few bounds, and each of those is compared.
#[inline(always)]
pub fn bounds_reached(plan: &RangePlan<'_>, offset: u128) -> u32 {
    let (mut start, mut left) = (0u32, plan.len);
    while left > 4 {
        let middle = start.wrapping_add(left / 2);
        let is_reached = range_bound(plan, middle) <= offset;
        start = core::hint::select_unpredictable(is_reached, middle, start);
        left -= left / 2;
    }
    let mut reached = start;
    while left > 0 {
        left -= 1;
        let bound = range_bound(plan, start.wrapping_add(left));
        reached = reached.wrapping_add((bound <= offset) as u32);
    }
    reached
}

/// The class of a key in a table of ranges: 0 for a miss, or the number of its value from 1.
///
/// `offset` is the key less the base, wrapped round in the key's own width.
#[inline(always)]
pub fn range_class(plan: &RangePlan<'_>, offset: u128, is_below: bool) -> u32 {
    let mut index;
    if plan.bound_size == 0 {
        let (top, middle) = (plan.top.shift & 15, plan.middle.shift & 15);
        let offset = offset.min(plan.len as u128) as u32;
        index = offset >> middle >> top;
        if top != 0 {
            index = level_number(&plan.top, index) << top | offset >> middle & !(!0 << top);
        }
        if middle != 0 {
            index = level_number(&plan.middle, index) << middle | offset & !(!0 << middle);
        }
    } else {
        index = bounds_reached(plan, offset);
    }
    let class = level_number(&plan.leaves, index);
    match plan.below {
        Some(below) => core::hint::select_unpredictable(is_below, below, class),
        None => class,
    }
}

/// The place of a class's value. A miss gets a place too, so that no branch need guard the load.
#[inline(always)]
pub fn class_found(class: u32) -> Found {
    Found {
        place: class.saturating_sub(1) as usize,
        difference: (class == 0) as u64,
    }
}

/// The value of a class, or for a miss the default, chosen with no branch.
#[inline(always)]
pub fn class_value_or<V: Copy>(values: &[V], class: u32, default: V) -> V {
    // A miss wraps round, so that one test serves for the bounds too.
    let place = (class as usize).wrapping_sub(1);
    let is_hit = place < values.len();
    match values.get(core::hint::select_unpredictable(is_hit, place, 0)) {
        Some(&value) => core::hint::select_unpredictable(is_hit, value, default),
        None => default,
    }
}
