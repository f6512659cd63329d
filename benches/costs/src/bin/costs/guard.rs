//! The check that `.ci/run` makes. A new compiler, or an edit, can slow a lookup or give it a
//! branch and change no answer. So each count is held to a multiple of hashify's in the same run.

use crate::counts::{self, Count, Profile};

const BASELINE: &str = "hashify";

/// The lookups that choose their result with no branch.
const BRANCH_FREE: [&str; 10] = [
    "get, copied",
    "get_span_or, start",
    "get_or",
    "get_span_or",
    "get_or, u16",
    "get_or, other crate",
    "derive, _or",
    "derive, span",
    "standalone, _or",
    "fks_match!",
];

/// Half of the queries hit, so a branch on that is missed about as often as the baseline's.
const MOST_MISSES: f64 = 0.1;

/// A `match` with a call in each arm has one branch to miss, and the baseline has that one too.
const MOST_MISSES_WITH_CALLS: f64 = 1.1;

/// The most instructions of each contender, as a multiple of the baseline's.
const MOST_INSTRUCTIONS: [(Profile, &str, f64); 11] = [
    (Profile::Unoptimised, "derive", 1.5),
    (Profile::Unoptimised, "standalone", 1.5),
    (Profile::Unoptimised, "get", 2.5),
    (Profile::Small, "derive", 1.5),
    (Profile::Small, "standalone", 1.5),
    (Profile::Small, "get", 2.5),
    (Profile::Release, "get, copied", 1.8),
    (Profile::Release, "get, calls", 2.1),
    (Profile::Release, "get_or", 1.7),
    (Profile::Release, "get_span_or", 1.5),
    (Profile::Release, "derive, _or", 1.7),
];

/// The most bytes that one of our lookups may add to a debug frame.
const MOST_FRAME: usize = 200;

/// Prints each ratio, and says whether all are within their limits.
pub fn holds() -> bool {
    let mut holds = true;
    let mut check = |what: String, figure: f64, most: f64| {
        let verdict = if figure <= most { "ok" } else { "OVER" };
        println!("{verdict:4} {what}: {figure:.2}, at most {most}");
        holds &= figure <= most;
    };
    for profile in Profile::ALL {
        let counts = counts::measure(profile);
        for (_, contender, most) in MOST_INSTRUCTIONS
            .into_iter()
            .filter(|limit| limit.0 == profile)
        {
            let ratio = worst_ratio(&counts, contender, |count| count.instructions);
            check(
                format!("{profile:?}, instructions of {contender}"),
                ratio,
                most,
            );
        }
        if profile == Profile::Release {
            let limits = BRANCH_FREE.map(|contender| (contender, MOST_MISSES));
            for (contender, most) in limits
                .into_iter()
                .chain([("get, calls", MOST_MISSES_WITH_CALLS)])
            {
                let ratio = worst_ratio(&counts, contender, |count| count.misses);
                check(
                    format!("{profile:?}, missed branches of {contender}"),
                    ratio,
                    most,
                );
            }
        }
    }
    let frames = counts::frames();
    for (contender, bytes) in frames.iter().take_while(|(name, _)| name != BASELINE) {
        check(
            format!("debug frame of {contender}"),
            *bytes as f64,
            MOST_FRAME as f64,
        );
    }
    holds
}

/// The greatest ratio to the baseline, over the sets.
fn worst_ratio(counts: &[Count], contender: &str, figure: fn(&Count) -> f64) -> f64 {
    let of = |name: &str| {
        counts
            .iter()
            .filter(|count| count.contender == name)
            .map(figure)
            .collect::<Vec<_>>()
    };
    let ratios = of(contender)
        .into_iter()
        .zip(of(BASELINE))
        .map(|(own, baseline)| own / baseline);
    ratios.reduce(f64::max).expect("the contender ran")
}
