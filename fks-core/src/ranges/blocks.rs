//! Cuts an array into blocks, and keeps each distinct block once.
//!
//! Arrays stay in the form of runs until one layout has been chosen, so trying a size of block takes
//! time for each run and not for each entry.

use std::collections::HashMap;

/// An array of numbers, as the start and the number of each run of equal ones.
#[derive(Clone)]
pub(super) struct RunArray {
    /// In order, from start 0.
    pub(super) runs: Vec<[u32; 2]>,
    pub(super) len: u32,
    /// No number is above this.
    pub(super) greatest: u32,
}

impl RunArray {
    /// Cuts the array into blocks of 2^`shift` entries, the last of them filled up by the last run.
    /// Gives the number of each block, and the distinct blocks end to end.
    pub(super) fn split(&self, shift: u32) -> (RunArray, RunArray) {
        let (runs, count) = (&self.runs[..], self.len.div_ceil(1 << shift));
        let (mut index, mut distinct) = (Vec::<[u32; 2]>::new(), Vec::new());
        let (mut known, mut contents) = (HashMap::<Vec<u64>, u32>::new(), Vec::new());
        // `next` is the first run that starts after the start of the block.
        let (mut block, mut next) = (0, 0);
        while block < count {
            let start = block << shift;
            while next < runs.len() && runs[next][0] <= start {
                next += 1;
            }
            // Each run of the block is one integer, because a slice of those is hashed in one call.
            contents.clear();
            contents.push(runs[next - 1][1] as u64);
            while next < runs.len() && runs[next][0] >> shift == block {
                contents.push(((runs[next][0] - start) as u64) << 32 | runs[next][1] as u64);
                next += 1;
            }
            let number = known.get(&contents).copied().unwrap_or_else(|| {
                let number = known.len() as u32;
                let placed = |&run: &u64| [number << shift | (run >> 32) as u32, run as u32];
                distinct.extend(contents.iter().map(placed));
                known.insert(contents.clone(), number);
                number
            });
            if index.last().is_none_or(|last| last[1] != number) {
                index.push([block, number]);
            }
            // A block that lies in one run is repeated up to the block in which the next starts.
            block = match contents.len() {
                1 => runs.get(next).map_or(count, |run| run[0] >> shift),
                _ => block + 1,
            };
        }
        let index = RunArray {
            runs: index,
            len: count,
            greatest: known.len() as u32 - 1,
        };
        let distinct = RunArray {
            runs: distinct,
            len: (known.len() as u32) << shift,
            greatest: self.greatest,
        };
        (index, distinct)
    }

    /// Every entry.
    pub(super) fn numbers(&self) -> Vec<u32> {
        let mut numbers = Vec::with_capacity(self.len as usize);
        for (at, &[_, number]) in self.runs.iter().enumerate() {
            let end = self.runs.get(at + 1).map_or(self.len, |next| next[0]);
            numbers.resize(end as usize, number);
        }
        numbers
    }
}
