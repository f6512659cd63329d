//! Two levels with the buckets interleaved. [`Circle`] has the search.

use fks_lookup::make::{Circle, DRAWS, bucket_count};

use super::hashes::Hashes;
use super::{Function, Solution};
use crate::key::Key;
use crate::options::Layout;

pub(super) fn solve(keys: &[Key], hashes: &mut Hashes) -> Option<Solution> {
    let (mut members, mut points) = (vec![0; keys.len()], vec![0; keys.len()]);
    // Even an empty table has a slot for queries to land on.
    let mut slots = vec![0; keys.len().max(1)];
    for attempt in 1..=DRAWS {
        if attempt > 1 {
            hashes.redraw();
            hashes.fill();
        }
        let buckets = bucket_count(keys.len(), attempt);
        let (mut headers, mut offsets) = (vec![0; 4 * buckets], vec![0; buckets + 1]);
        let mut circle = Circle {
            headers: headers.as_chunks_mut().0,
            starts: &mut offsets,
            members: &mut members,
            points: &mut points,
            slots: &mut slots,
        };
        if let Ok(bucket_attempts) = circle.search(&hashes.values) {
            return Some(Solution {
                layout: Layout::Dense,
                function: Function::Circle(hashes.hash),
                headers,
                offsets,
                members,
                slots,
                attempts: attempt,
                bucket_attempts,
            });
        }
    }
    None
}
