//! Times loops in turn, and compares the times.

use std::hint::black_box;
use std::time::Instant;

use fks_benches::median;
use harness::loops::Loop;

const ROUNDS: usize = 11;

/// The loop with no lookup in it.
pub const FLOOR: &str = "floor";

/// Every contender's time on one order of queries.
pub struct Row {
    /// The set's name, size and kind of query.
    pub label: String,
    /// The position of the set.
    pub set: usize,
    /// Whether case is ignored.
    pub fold: bool,
    times: Vec<(&'static str, f64)>,
}

/// The checksums that the right answers give.
pub struct Expected {
    /// Of values.
    pub values: u64,
    /// Of ones for hits.
    pub hits: u64,
}

/// The median nanoseconds for each of `count` queries. Every round times each loop once, so that
/// noise falls on all alike, and checks its answers.
pub fn time<Q>(
    loops: &[(&'static str, &Loop<Q>)],
    queries: &Q,
    count: usize,
    expected: &Expected,
) -> Vec<(&'static str, f64)> {
    let mut samples = vec![Vec::new(); loops.len()];
    for _ in 0..ROUNDS {
        for (&(name, run), samples) in loops.iter().zip(&mut samples) {
            // Some loops share a table. Each starts warm, so that none gains by its turn.
            black_box(run(black_box(queries)));
            let start = Instant::now();
            let sum = black_box(run(black_box(queries)));
            samples.push(start.elapsed().as_secs_f64() * 1e9 / count as f64);
            let right = if only_hits(name) {
                expected.hits
            } else {
                expected.values
            };
            assert!(name == FLOOR || sum == right, "{name} gave a wrong answer");
        }
    }
    let names = loops.iter().map(|&(name, _)| name);
    names.zip(samples.into_iter().map(median)).collect()
}

impl Row {
    /// Puts a row together.
    pub fn new(label: String, set: usize, fold: bool, times: Vec<(&'static str, f64)>) -> Self {
        Self {
            label,
            set,
            fold,
            times,
        }
    }

    /// A contender's time, if it ran.
    pub fn time(&self, name: &str) -> Option<f64> {
        Some(self.times.iter().find(|time| time.0 == name)?.1)
    }

    /// The fastest peer that answers what `name` answers. A value also tells a hit from a miss.
    pub fn fastest_peer(&self, name: &str) -> (&'static str, f64) {
        (self.times.iter().copied())
            .filter(|&(peer, _)| {
                !peer.starts_with("fks") && peer != FLOOR && !peer.ends_with("calls")
            })
            .filter(|&(peer, _)| only_hits(name) || !only_hits(peer))
            .min_by(|left, right| left.1.total_cmp(&right.1))
            .expect("every row has peers")
    }

    /// How many times as fast `name` is as `rival`, or else as the fastest peer.
    pub fn speed(&self, name: &str, rival: Option<&str>) -> Option<f64> {
        let rival = rival.unwrap_or_else(|| self.fastest_peer(name).0);
        Some(self.time(rival)? / self.time(name)?)
    }
}

fn only_hits(name: &str) -> bool {
    name.ends_with("contains")
}
