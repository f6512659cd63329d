//! What the generator picks for speed. No answer depends on it, so the model cannot see it.

use fks_core::generate::{Case, Key, Layout, Options, Random, Table};
use fks_lookup::plan::{Strength, StringHash};

use crate::check::{check_strings, check_table, table};
use crate::keys::distinct;
use crate::options;

fn words(count: usize, lengths: std::ops::Range<u64>) -> Vec<Vec<u8>> {
    let mut random = Random::new(count as u64);
    distinct(count, || {
        let length = lengths.start + random.below(lengths.end - lengths.start);
        (0..length).map(|_| b'a' + random.below(26) as u8).collect()
    })
}

fn hash(keys: &[Vec<u8>], case: Case) -> StringHash {
    table(keys, &options(Layout::Auto, case, 0)).with_plan(|_, strings| strings.unwrap().hash)
}

#[test]
fn auto_is_flat_while_that_is_small_and_then_dense_with_no_free_slot() {
    for (count, layout, buckets, slots) in [
        (1, Layout::Flat, 1, 2),
        (3, Layout::Flat, 1, 8),
        (5, Layout::Flat, 1, 16),
        (50, Layout::Flat, 1, 256),
        (220, Layout::Flat, 1, 4096),
        (221, Layout::Dense, 128, 221),
        (3000, Layout::Dense, 2048, 3000),
    ] {
        let got = table(&words(count, 2..12), &Options::default()).statistics();
        assert_eq!(
            (got.layout, got.buckets, got.slots),
            (layout, buckets, slots)
        );
        assert!(got.attempts >= 1, "{got:?}");
        if layout == Layout::Dense {
            let searched = got.bucket_sizes[2..].iter().sum::<usize>() as u64;
            assert!(got.attempts <= 2, "{got:?}");
            assert!(
                (searched..10 * count as u64).contains(&got.bucket_attempts),
                "{got:?}"
            );
        }
    }
}

#[test]
fn keys_are_four_words_once_over_a_twelfth_of_the_keys_are_long() {
    let with = |long| [words(24 - long, 15..16), words(long, 16..17)].concat();
    let narrow = hash(&with(2), Case::Sensitive);
    assert_eq!((narrow.longest, narrow.four_words), (16, false));
    assert!(hash(&with(3), Case::Sensitive).four_words);
}

#[test]
fn the_hash_is_the_cheapest_that_tells_the_keys_apart() {
    let blocks = |order: [u8; 2]| [[order[0]; 32], [order[1]; 32]].concat();
    // Their only difference is in the top bytes of two words, where a product has just 256 values.
    let top_bytes = |number: u16| {
        let [one, other] = [number / 20, number % 20].map(|letter| b'a' + letter as u8);
        [&b"1234567"[..], &[one], b"123456", &[other]].concat()
    };
    let swapped = vec![blocks(*b"ab"), blocks(*b"ba")];
    for (keys, case, strength) in [
        (words(40, 1..60), Case::Sensitive, Strength::Sum),
        (words(40, 1..60), Case::IgnoreAscii, Strength::Sum),
        (swapped.clone(), Case::Sensitive, Strength::Weighted),
        (swapped, Case::IgnoreAscii, Strength::Weighted),
        (
            (0..400).map(top_bytes).collect(),
            Case::Sensitive,
            Strength::Mixed,
        ),
        (
            vec![b"[".to_vec(), b"{".to_vec()],
            Case::IgnoreAscii,
            Strength::Mixed,
        ),
    ] {
        assert_eq!(hash(&keys, case).strength, strength);
        check_strings(&keys, &options(Layout::Auto, case, 0));
    }
}

#[test]
fn dense_takes_regular_keys_in_a_few_draws() {
    let kinds: [fn(u128) -> Key; 5] = [
        |number| Key::Integer(number.into()),
        |number| Key::Integer((number << 40).into()),
        |number| Key::Integer((number / 100 * 1024 + number % 100).into()),
        |number| Key::Str(format!("key{number}")),
        |number| Key::Str(format!("{number:06}.example.org")),
    ];
    for len in [500, 512, 1000, 4096, 16_384, 40_000] {
        for kind in kinds {
            let table = Table::new((0..len).map(kind).collect(), &Options::default());
            let got = table.unwrap().statistics();
            assert_eq!(got.layout, Layout::Dense);
            assert!(got.attempts <= 12, "{got:?}");
        }
    }
}

#[test]
fn a_large_table_keeps_records_of_two_words_however_long_its_keys() {
    assert!(hash(&words(4096, 10..25), Case::Sensitive).four_words);
    let keys = words(4097, 10..25);
    assert!(!hash(&keys, Case::Sensitive).four_words);
    check_table(
        &table(&keys, &Options::default()),
        &keys,
        &keys[..40],
        Case::Sensitive,
    );
}

#[test]
fn either_knob_alone_gives_each_bucket_a_group() {
    let keys = words(300, 2..12);
    for (load, threshold, buckets) in [(Some(1.0), None, 300), (None, Some(9), 150)] {
        let knobs = Options {
            load,
            threshold,
            ..Options::default()
        };
        let got = table(&keys, &knobs).statistics();
        assert_eq!((got.layout, got.buckets), (Layout::Dense, buckets));
        assert!(got.slots <= 317 && got.bucket_attempts > 50, "{got:?}");
    }
    let plain = table(&keys, &options(Layout::Dense, Case::Sensitive, 0));
    assert_eq!(plain.statistics().buckets, 128);
}
