//! The space that each layout promises, on seeded keys.

use std::collections::BTreeSet;

use fks_core::generate::{Integer, Key, Layout, Options, Random, Statistics, Table};

fn integer(value: u64) -> Key {
    Key::Integer(Integer::from(u128::from(value)))
}

/// Three kinds of integer: a run, a wide stride, and random ones.
fn integer_sets(count: usize) -> Vec<Vec<Key>> {
    let mut random = Random::new(count as u64);
    let numbers = || 0..count as u64;
    vec![
        numbers().map(integer).collect(),
        numbers().map(|n| integer(n << 40)).collect(),
        numbers().map(|_| integer(random.word())).collect(),
    ]
}

/// The integers, and then short strings, long ones that differ in the middle, and tuples.
fn key_sets(count: usize) -> Vec<Vec<Key>> {
    let kinds: [fn(u64) -> Key; 3] = [
        |n| Key::Str(format!("k{n}")),
        |n| Key::Str(format!("{n:-^50}")),
        |n| Key::Tuple(vec![integer(n / 7), Key::Str("x".repeat(n as usize % 7))]),
    ];
    let mut sets = integer_sets(count);
    sets.extend(kinds.map(|kind| (0..count as u64).map(kind).collect()));
    sets
}

fn options(layout: Layout, seed: u64) -> Options {
    Options {
        layout,
        seed,
        ..Options::default()
    }
}

/// A table in the very layout that was asked for, and not in the one it falls back to.
fn solve(keys: &[Key], options: &Options) -> (Table, Statistics) {
    let table = Table::new(keys.to_vec(), options).unwrap();
    let statistics = table.statistics();
    assert_eq!(statistics.layout, options.layout, "{options:?}");
    (table, statistics)
}

/// The keys and the slots of each bucket.
fn buckets(table: &Table) -> impl Iterator<Item = (usize, usize)> {
    let buckets = table.buckets();
    buckets.map(|bucket| {
        let slots = bucket.len();
        (bucket.filter_map(|slot| slot.entry).count(), slots)
    })
}

/// n buckets, b² slots in each, Σb² < 3n, and so under 6n + 2 cells.
fn assert_published_bounds(keys: &[Key], options: &Options) -> Statistics {
    let (table, statistics) = solve(keys, options);
    let n = keys.len();
    assert_eq!(statistics.buckets, n);
    assert!(buckets(&table).all(|(keys, slots)| slots == keys * keys));
    assert!(statistics.slots < 3 * n, "{statistics:?}");
    assert!(3 * statistics.buckets + statistics.slots + 2 < 6 * n + 2);
    statistics
}

#[test]
fn classic_keeps_the_published_bounds() {
    for count in (1..=24).chain([100, 3000]) {
        for (keys, seed) in key_sets(count).iter().zip(count as u64..) {
            assert_published_bounds(keys, &options(Layout::Classic, seed));
        }
    }
}

#[test]
fn classic_needs_at_most_two_draws_on_average() {
    for keys in key_sets(60) {
        let (mut first, mut second, mut searched) = (0, 0, 0);
        for seed in 0..50 {
            let statistics = assert_published_bounds(&keys, &options(Layout::Classic, seed));
            first += statistics.attempts;
            second += statistics.bucket_attempts;
            searched += statistics.bucket_sizes.iter().skip(2).sum::<usize>() as u64;
        }
        assert!((50..=100).contains(&first), "{first}");
        assert!((searched..=2 * searched).contains(&second), "{second}");
    }
}

#[test]
fn classic_respects_alpha_beta_and_gamma() {
    let knobs = [
        (2.0, 4.0, 1.0),
        (1.5, 2.25, 1.0),
        (1.0, 1.625, 2.0),
        (16.0, 11.0, 0.125),
    ];
    for (alpha, beta, gamma) in knobs {
        for (keys, seed) in [1, 9, 301].into_iter().flat_map(key_sets).zip(0..) {
            let options = Options {
                alpha: Some(alpha),
                beta: Some(beta),
                gamma: Some(gamma),
                ..options(Layout::Classic, seed)
            };
            let (table, statistics) = solve(&keys, &options);
            let n = keys.len() as f64;
            assert_eq!(statistics.buckets as f64, (gamma * n).ceil());
            let mut squares = 0.0;
            for (keys, slots) in buckets(&table) {
                assert_eq!(slots as f64, (alpha * (keys * keys) as f64).ceil());
                squares += (keys * keys) as f64;
            }
            assert!(squares < beta * n, "{options:?}");
        }
    }
}

/// Exercise 6.2 of Yap's lecture notes: a scheme for 40 common English words.
#[test]
fn exercise_6_2() {
    let words = "A ABOUT AN AND ARE AS AT BE BOY BUT BY FOR FROM HAD HAVE HE HER HIS HIM I IN IS \
                 IT NOT OF ON OR SHE THAT THE THEY THIS TO WAS WHAT WHERE WHICH WHY WITH YOU";
    let keys: Vec<Key> = words.split(' ').map(|word| Key::Str(word.into())).collect();
    assert_eq!(keys.len(), 40);
    for seed in 0..20 {
        let options = options(Layout::Classic, seed);
        assert_published_bounds(&keys, &options);
        let (table, _) = solve(&keys, &options);
        assert!((0..40).all(|entry| table.find(&keys[entry]) == Some(entry)));
        for other in ["", "HI", "THEM", "the", "ABOUTS"] {
            assert_eq!(table.find(&Key::Str(other.into())), None);
        }
    }
}

#[test]
fn dense_has_about_a_slot_for_each_key() {
    for count in (1..=48).chain([100, 221, 1000, 10_000]) {
        for (keys, seed) in key_sets(count).iter().zip(count as u64..) {
            let (_, statistics) = solve(keys, &options(Layout::Dense, seed));
            assert!(statistics.slots <= count + count / 20 + 2, "{statistics:?}");
        }
    }
}

#[test]
fn dense_respects_load_and_threshold() {
    for (keys, seed) in key_sets(300).iter().zip(0..) {
        for load in [0.5, 1.0, 2.0] {
            for threshold in 1..=5 {
                let options = Options {
                    load: Some(load),
                    threshold: Some(threshold as u32),
                    ..options(Layout::Dense, seed)
                };
                let (table, statistics) = solve(keys, &options);
                assert_eq!(statistics.buckets as f64, 300.0 / load);
                let mut planned = 0;
                for (keys, slots) in buckets(&table) {
                    let least = if keys <= threshold { keys } else { keys * keys };
                    assert!(slots >= least, "{options:?}");
                    planned += least;
                }
                assert!(
                    statistics.slots <= planned + planned / 20 + 2,
                    "{options:?}"
                );
            }
        }
    }
}

#[test]
fn the_sieve_keeps_the_published_bounds_up_to_its_limit() {
    for count in (1..=24).chain([200, 1024]) {
        for keys in integer_sets(count) {
            assert_published_bounds(&keys, &options(Layout::Sieve, 0));
        }
    }
}

#[test]
fn the_sieve_ignores_the_seed() {
    let keys = &integer_sets(50)[2];
    let slots = |seed| -> Vec<Option<usize>> {
        let (table, _) = solve(keys, &options(Layout::Sieve, seed));
        let buckets = table.buckets();
        buckets.flatten().map(|slot| slot.entry).collect()
    };
    assert_eq!((0..4).map(slots).collect::<BTreeSet<_>>().len(), 1);
}

#[test]
fn the_sieve_refuses_what_is_past_its_limits() {
    let too_many = (0..1025).map(integer).collect();
    let strings = vec![Key::Str("a".into())];
    for (keys, reason) in [(too_many, "at most 1024 keys"), (strings, "for integers")] {
        let problems = Table::new(keys, &options(Layout::Sieve, 0)).err().unwrap();
        assert!(problems[0].message.contains(reason), "{problems:?}");
    }
}
