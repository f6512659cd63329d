//! The paths that follow a failed draw. Ordinary keys hardly ever take them, so these tests make
//! keys to defeat a seed, or plant the hashes of the first draw.

use super::*;
use crate::generate::{Case, Integer, Table};
use fks_lookup::plan::Strength;
use fks_lookup::steps::MERSENNE;

fn integers(values: impl IntoIterator<Item = u128>) -> Vec<Key> {
    let key = |value| Key::Integer(Integer::from(value));
    values.into_iter().map(key).collect()
}

fn with_layout(layout: Layout) -> Options {
    Options {
        layout,
        ..Options::default()
    }
}

fn grouped(load: f64, threshold: Option<u32>) -> Options {
    Options {
        load: Some(load),
        threshold,
        ..Options::default()
    }
}

fn assert_each_key_has_one_slot(solution: &Solution, keys: usize) {
    let mut entries = solution.slots.clone();
    entries.retain(|&entry| entry != FREE);
    entries.sort_unstable();
    assert!(entries.into_iter().eq(0..keys as u32));
}

/// Solves as many keys as there are `values`, which stand for their hashes in the first draw.
fn solve_planted(values: Vec<u64>, options: &Options) -> Result<Solution, Problem> {
    // Under the later draws, random keys are as unlikely to fail as the values were.
    let mut random = Random::new(2);
    let keys = integers(values.iter().map(|_| random.word().into()));
    let mut hashes = Hashes::first(&keys, options).0;
    hashes.values = values;
    let solution = solve(&keys, options, hashes)?.0;
    assert_eq!(solution.layout, Layout::Dense);
    assert_each_key_has_one_slot(&solution, keys.len());
    Ok(solution)
}

/// A hash in the middle of one of `buckets` buckets, with `low` as its second half.
fn hash_in(bucket: u64, buckets: u64, low: u32) -> u64 {
    (((2 * bucket + 1) << 31) / buckets) << 32 | u64::from(low)
}

#[test]
fn a_hash_that_fails_every_draw_gives_way_to_a_stronger_one_and_then_to_classic() {
    let swapped = |one: &str, other: &str| one.repeat(32) + &other.repeat(32);
    let weakest = |hash| StringHash {
        strength: Strength::Sum,
        // The hash then skips the ninth byte of a key of 15.
        longest: 12,
        ..hash
    };
    for (pair, strength, classic) in [
        (
            [swapped("a", "b"), swapped("b", "a")],
            Strength::Weighted,
            false,
        ),
        (["[".into(), "{".into()], Strength::Mixed, false),
        (
            ["x", "y"].map(|ninth| format!("........{ninth}......")),
            Strength::Mixed,
            true,
        ),
    ] {
        let layouts = [Layout::Flat, Layout::Dense].map(with_layout);
        for mut options in layouts.into_iter().chain([grouped(2.0, None)]) {
            options.case = Case::IgnoreAscii;
            let keys = pair.clone().map(Key::Str);
            let mut hashes = Hashes::first(&keys, &options).0;
            hashes.strings = weakest(hashes.strings);
            hashes.digest(&keys);
            hashes.fill();
            let (solution, hash) = solve(&keys, &options, hashes).unwrap();
            assert_eq!(hash.strength, strength, "{pair:?}");
            assert_eq!(solution.layout == Layout::Classic, classic, "{pair:?}");
            assert_each_key_has_one_slot(&solution, 2);
        }
    }
}

#[test]
fn flat_doubles_its_slots_after_2048_draws() {
    // 55 keys fill 256 slots as far as `flat` ever does, so a few seeds in a thousand run out.
    let mut random = Random::new(5);
    let keys = integers((0..55).map(|_| random.word().into()));
    let solved = (0..).map(|seed| {
        let options = Options {
            seed,
            ..Options::default()
        };
        let hashes = Hashes::first(&keys, &options).0;
        flat::solve(&keys, &mut { hashes }).unwrap()
    });
    let mut unlucky = solved.take(3000).filter(|solution| {
        assert_eq!(solution.slots.len() > 256, solution.attempts > 2048);
        solution.attempts > 2048
    });
    let solution = unlucky.next().unwrap();
    assert_eq!(solution.slots.len(), 512);
    assert_each_key_has_one_slot(&solution, 55);
}

#[test]
fn two_keys_that_no_header_can_part_cost_one_draw() {
    for options in [with_layout(Layout::Dense), grouped(2.0, None)] {
        let mut random = Random::new(1);
        let mut values: Vec<u64> = (0..200).map(|_| random.word()).collect();
        assert_eq!(solve_planted(values.clone(), &options).unwrap().attempts, 1);
        values[1] = values[0];
        assert_eq!(solve_planted(values, &options).unwrap().attempts, 2);
    }
}

#[test]
fn dense_leaves_no_slot_free_however_few_the_keys() {
    for (count, seed) in (1..12).flat_map(|count| (0..20).map(move |seed| (count, seed))) {
        let options = Options {
            seed,
            ..with_layout(Layout::Dense)
        };
        let table = Table::new(integers(0..count), &options).unwrap();
        let got = table.statistics();
        assert_eq!((got.layout, got.slots), (Layout::Dense, count as usize));
    }
}

#[test]
fn a_bucket_of_over_64_keys_costs_a_draw() {
    for (crowd, attempts) in [(64, 1), (65, 2)] {
        let mut random = Random::new(2);
        let bucket = |key: u64| if key < crowd { 0 } else { 1 + key % 49 };
        let values = (0..100).map(|key| hash_in(bucket(key), 50, random.word() as u32));
        let solution = solve_planted(values.collect(), &grouped(2.0, Some(1))).unwrap();
        assert_eq!(solution.attempts, attempts);
    }
}

#[test]
fn groups_take_a_twentieth_more_slots_or_above_a_load_of_two_a_half() {
    // In the first bucket a header is just its seed, so the multiplier is at most 255. Hashes of 0
    // and `low` then part only in a group of over 2^32 / 255 / `low` slots.
    let planted = |load: f64, size: u64| {
        let buckets = (200.0 / load) as u64;
        let low = (1u64 << 32).div_ceil(255 * size) as u32;
        let mut values = vec![hash_in(0, buckets, 0), hash_in(0, buckets, low)];
        let mut random = Random::new(3);
        let others = (0..198).map(|key| (1 + key % (buckets - 1), random.word() as u32));
        values.extend(others.map(|(bucket, low)| hash_in(bucket, buckets, low)));
        solve_planted(values, &grouped(load, None)).unwrap()
    };
    for (load, spare) in [(2.0, 200 / 20 + 2), (2.5, 200 / 2 + 2)] {
        let full = planted(load, 2 + spare);
        assert_eq!((full.attempts, full.slots.len() as u64), (1, 200 + spare));
        assert_eq!(planted(load, 3 + spare).attempts, 2);
    }
}

#[test]
fn a_seed_never_spills_into_the_offset() {
    // Among two slots, these two hashes part first under the multiplier 256.
    let values = vec![0, 1 << 23];
    let solution = solve_planted(values, &grouped(2.0, None)).unwrap();
    assert_eq!((solution.attempts, solution.slots.len()), (1, 3));
}

#[test]
fn groups_hold_tens_of_thousands_of_keys() {
    let mut random = Random::new(4);
    let values = (0..20_000).map(|_| random.word()).collect();
    let solution = solve_planted(values, &grouped(1.0, None)).unwrap();
    assert!(solution.slots.len() <= 21_002);
}

#[test]
fn too_many_slots_are_blamed_on_the_knob() {
    // 2,800 buckets of 64 keys plan 11,468,800 slots, and half as many to spare.
    let values = (0..2800 * 64).map(|key| hash_in(key / 64, 2800 * 16, 0));
    let problem = solve_planted(values.collect(), &grouped(4.0, Some(1))).err();
    let message = problem.unwrap().message;
    let figures = "at most 16777215 slots, and with this `threshold` the table needs 17203202;";
    assert!(message.contains(figures), "{message}");

    // The real cause is millions of keys. A knob beyond its range gets there with one.
    let options = Options {
        alpha: Some(f64::from((1 << 28) + 1)),
        ..Options::default()
    };
    let problem = classic::solve(&integers([7]), &options).err();
    let message = problem.unwrap().message;
    let figures = "at most 268435456 slots, and with this `alpha` the table needs 268435457;";
    assert!(message.contains(figures), "{message}");
}

/// Two integers whose polynomials agree at `point`. Euclid's algorithm gives small `factor` and
/// `rest` with `factor * point = rest`, which are the differences of two of their three digits.
fn meeting_at(point: u64) -> [u128; 2] {
    let (mut before, mut now) = ((0, i128::from(MERSENNE)), (1, i128::from(point)));
    while now.1 >= 1 << 40 {
        let times = before.1 / now.1;
        (before, now) = (now, (before.0 - times * now.0, before.1 - times * now.1));
    }
    let ((factor, rest), middle) = (now, 1 << 41);
    [(middle + factor) << 43, middle << 43 | rest << 86].map(|key| key as u128)
}

#[test]
fn keys_made_to_meet_at_every_drawn_point_get_the_points_in_order() {
    let mut random = Random::new(0);
    let points: Vec<u64> = (0..256).map(|_| random.below(MERSENNE)).collect();
    for (defeated, right) in [(1, points[1]), (255, points[255]), (256, 256)] {
        let keys = integers(points[..defeated].iter().copied().flat_map(meeting_at));
        let table = Table::new(keys, &with_layout(Layout::Classic)).unwrap();
        let Function::Classic(Reduction::Polynomial(point), _) = table.solution.function else {
            panic!("not classic");
        };
        assert_eq!(point, right);
    }
}

#[test]
fn a_bound_that_no_draw_meets_gives_way_to_the_bound_of_the_search_in_order() {
    // Under the multiplier 1 a key's bucket is its remainder, so these sizes are the buckets'.
    let first_multiplier = |sizes: &[u64]| {
        let keys: u64 = sizes.iter().sum();
        let bucket = |(number, &size)| (0..size).map(move |turn| number + turn * 4 * keys);
        let residues: Vec<u64> = (0..).zip(sizes).flat_map(bucket).collect();
        let options = Options {
            // Σb² is never below n.
            beta: Some(1.0),
            gamma: Some(4.0),
            ..Options::default()
        };
        let (reduction, random) = (Reduction::Remainder(1009), Some(Random::new(0)));
        let solution = classic::two_levels(&residues, reduction, &options, random).unwrap();
        assert_each_key_has_one_slot(&solution, residues.len());
        let Function::Classic(_, first) = solution.function else {
            panic!("not classic");
        };
        assert_eq!(
            (solution.attempts - first.multiplier, first.addend),
            (256, 0)
        );
        first.multiplier
    };
    // The bound is (1 + 2/γ) n: 7.5 for five keys, where Σb² is 7, and 6 for four, where it is 6.
    assert_eq!(first_multiplier(&[2, 1, 1, 1]), 1);
    assert_ne!(first_multiplier(&[2, 1, 1]), 1);
}

#[test]
fn drawn_multipliers_are_all_the_residues_but_zero() {
    let mut drawn: Vec<u64> = (0..100)
        .map(|seed| {
            let (options, random) = (Options::default(), Some(Random::new(seed)));
            let solution = classic::two_levels(&[1], Reduction::Remainder(5), &options, random);
            match solution.unwrap().function {
                Function::Classic(_, first) => first.multiplier,
                _ => panic!("not classic"),
            }
        })
        .collect();
    drawn.sort_unstable();
    drawn.dedup();
    assert_eq!(drawn, [1, 2, 3, 4]);
}

/// Exercise 6.1 of Yap's lecture notes, worked by hand: k = 1 puts the keys, modulo 6, in the
/// buckets {18, 30}, {}, {2}, {15}, {4}, {5}, so that Σb² = 8 < 18. In the first, 18 and 30
/// collide modulo 4 under k = 1, and under k = 2 they are 5 and 29, which collide again.
/// Under k = 3 they are 23 and 28, and take slots 3 and 0.
#[test]
fn exercise_6_1() {
    let (keys, reduction) = ([2, 4, 5, 15, 18, 30], Reduction::Remainder(31));
    let solution = classic::two_levels(&keys, reduction, &Options::default(), None).unwrap();
    assert_eq!((solution.attempts, solution.bucket_attempts), (1, 3));
    assert_eq!(solution.offsets, [0, 4, 4, 5, 6, 7, 8]);
    assert_eq!(solution.slots, [5, FREE, FREE, 4, 0, 3, 1, 2]);
}
