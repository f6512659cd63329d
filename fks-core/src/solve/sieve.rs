//! The construction with no randomness, after §6 of Yap's lecture notes: shrink the universe by
//! the least prime that keeps the keys apart, and then try multipliers in order.

use super::Solution;
use super::classic::two_levels;
use super::hashes::residue;
use super::partition::Marks;
use crate::key::Key;
use crate::options::Options;
use crate::problem::Problem;
use fks_lookup::plan::{Case, Reduction};

pub(super) fn solve(keys: &[Key]) -> Result<Solution, Problem> {
    let reduce = |key: &Key, prime: usize| -> u64 {
        residue(key, Reduction::Remainder(prime as u64), Case::Sensitive)
    };
    let mut marks = Marks::new();
    let mut from = keys.len().max(2);
    // A prime fails only if it divides the difference of two keys, and finitely many do.
    loop {
        for prime in primes(from, 2 * from) {
            let slot_of = |entry: usize| -> usize { reduce(&keys[entry], prime) as usize };
            if marks.distinct(keys.len(), prime, slot_of) {
                let residues: Vec<_> = keys.iter().map(|key| reduce(key, prime)).collect();
                let reduction = Reduction::Remainder(prime as u64);
                return two_levels(&residues, reduction, &Options::default(), None);
            }
        }
        from *= 2;
    }
}

/// The primes in `from..to`, by the sieve of Eratosthenes. `from` is at least 2.
fn primes(from: usize, to: usize) -> Vec<usize> {
    let mut composite = vec![false; to];
    for factor in 2..=to.isqrt() {
        if !composite[factor] {
            let multiples = (factor * factor..to).step_by(factor);
            multiples.for_each(|multiple| composite[multiple] = true);
        }
    }
    (from..to).filter(|&number| !composite[number]).collect()
}

#[cfg(test)]
mod tests {
    use super::primes;

    #[test]
    fn the_sieve_yields_the_primes() {
        assert_eq!(primes(2, 30), [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]);
        assert_eq!(primes(113, 128), [113, 127]);
        assert_eq!(primes(2, 10_000).len(), 1229);
    }
}
