//! The generator's one sort. Each instance of a sort of `std` adds to a user's first build.

use crate::key::Integer;

/// The positions of `ranks` from the least rank to the greatest. Equal ranks keep their order.
pub(crate) fn ascending(ranks: &[Option<Integer>]) -> Vec<usize> {
    let mut positions: Vec<_> = (0..ranks.len()).collect();
    positions.sort_by(|&left, &right| ranks[left].cmp(&ranks[right]));
    positions
}
