//! The hashes by themselves. A table would work with a weaker one, only larger or slower to find.

use std::collections::HashSet;

use fks_core::generate::Random;
use fks_core::probe::{
    CarterWegman, Feed, MERSENNE, Reduction, Seeds, Shape, block, lower_case, mix, scale,
};

fn seeds(random: &mut Random) -> Seeds {
    Seeds([(); 4].map(|()| random.word()))
}

fn shapes() -> impl Iterator<Item = Shape> {
    (0..4).map(|bits| Shape {
        shortest: 0,
        longest: 100,
        wide: bits & 1 != 0,
        summed: bits & 2 != 0,
        fold: false,
        strict: false,
    })
}

#[test]
fn a_product_folds_and_scales() {
    assert_eq!(mix(1 << 63 | 1, 6), 6 ^ 3);
    assert_eq!([0, 1 << 31, u32::MAX].map(|at| scale(at, 10)), [0, 5, 9]);
}

#[test]
fn folding_and_blocks_agree_with_the_standard_library() {
    let bytes: Vec<u8> = (0..=255).collect();
    for run in bytes.windows(8) {
        let word = u64::from_le_bytes(run.try_into().unwrap());
        assert_eq!(
            lower_case(word, true).to_le_bytes()[..],
            run.to_ascii_lowercase()
        );
    }
    for length in 0..20 {
        let text = &bytes[70..][..length];
        let mut padded = text.to_ascii_lowercase();
        padded.resize(16, 0);
        assert_eq!(block(text, 0, true).to_le_bytes()[..], padded);
    }
}

/// Both halves, because one picks the bucket and the other the slot.
#[test]
fn every_bit_of_a_string_and_its_length_reach_both_halves_of_the_hash() {
    let mut random = Random::new(1);
    for shape in shapes().chain(shapes()) {
        let seeds = seeds(&mut random);
        let zeros: HashSet<u64> = (0..100)
            .map(|n| shape.hash(&[0; 100][..n], &seeds))
            .collect();
        assert_eq!(zeros.len(), 100, "{shape:?}");
        for length in [1, 3, 8, 15, 16, 31, 32, 33, 65] {
            let mut key: Vec<u8> = (0..length).map(|_| random.word() as u8).collect();
            let before = shape.hash(&key, &seeds);
            // The top bit of a word that is summed twice is lost, which makes the solver use pairs.
            for (at, bit) in (0..length).flat_map(|at| (0..7).map(move |bit| (at, 1 << bit))) {
                key[at] ^= bit;
                let change = before ^ shape.hash(&key, &seeds);
                assert!(
                    change >> 32 != 0 && change as u32 != 0,
                    "{at} of {length}, {shape:?}"
                );
                key[at] ^= bit;
            }
        }
    }
}

#[test]
fn every_bit_of_each_field_of_a_tuple_reaches_the_hash() {
    let seeds = seeds(&mut Random::new(5));
    let fields = [0, u128::MAX].into_iter().flat_map(|field| {
        (0..128).flat_map(move |bit| [(field ^ 1 << bit, field), (field, field ^ 1 << bit)])
    });
    let hashes: HashSet<u64> = fields.map(|pair| seeds.hash(&pair)).collect();
    assert_eq!(hashes.len(), 2 * 128 * 2);
}

#[test]
fn each_bit_of_a_hash_is_set_about_half_of_the_time() {
    let mut random = Random::new(2);
    let assert_even = |hashes: Vec<u64>| {
        let ones: u32 = hashes.iter().map(|hash| hash.count_ones()).sum();
        assert!(ones.abs_diff(32 * 200) < 300, "{ones}");
    };
    for (shape, length) in shapes().flat_map(|shape| [9, 20, 70].map(|length| (shape, length))) {
        let key = vec![b'k'; length];
        assert_even(
            (0..200)
                .map(|_| shape.hash(&key, &seeds(&mut random)))
                .collect(),
        );
    }
    let paired = shapes().filter(|shape| !shape.summed);
    for (shape, at) in paired.flat_map(|shape| [0, 69].map(|at| (shape, at))) {
        let mut other = [b'k'; 70];
        other[at] = b'j';
        let change = |seeds| shape.hash(&[b'k'; 70], &seeds) ^ shape.hash(&other, &seeds);
        assert_even((0..200).map(|_| change(seeds(&mut random))).collect());
    }
    assert_even((0..200).map(|_| seeds(&mut random).hash(&7u128)).collect());
}

#[test]
fn a_key_is_its_words_and_fields_do_not_run_together() {
    let mut words = Vec::new();
    (5u128, (&[1u8; 17][..], &[][..])).feed(&mut |word| words.push(word));
    assert_eq!(words, [5, 17, u128::MAX / 255, 1, 0]);
}

#[cfg(feature = "unicode")]
#[test]
fn a_folded_string_is_fed_fifteen_bytes_to_a_word() {
    let fed = |text: &str| {
        let mut words = Vec::new();
        fks_core::probe::Folded(text).feed(&mut |word| words.push(word));
        words
    };
    let words = fed("SIXTEEN LETTERß");
    assert_eq!(words[0].to_be_bytes(), *b"\x01sixteen letters");
    assert_eq!(words, fed("sixteen letterss"));
    assert_eq!(words.len(), 2);
    assert_eq!(fed(&"a".repeat(50)).len(), 4);
}

#[test]
fn the_universal_families_are_the_published_formulas() {
    let mut random = Random::new(3);
    let p = u128::from(MERSENNE);
    assert_eq!(p, (1 << 61) - 1);
    for prime in [31, MERSENNE] {
        let mut triples = vec![[1, prime - 1, 1], [prime - 1; 3]];
        triples.extend((0..50).map(|_| [(); 3].map(|()| random.below(prime))));
        for [multiplier, x, addend] in triples {
            let sum = u128::from(multiplier) * u128::from(x) + u128::from(addend);
            let slot = CarterWegman { multiplier, addend }.apply(x, prime, 1000);
            assert_eq!(slot as u128, sum % u128::from(prime) % 1000);
        }
    }
    let (point, word) = (random.below(MERSENNE), u128::MAX / 7 * 5);
    let digits = [word % (1 << 43), (word >> 43) % (1 << 43), word >> 86];
    let horner = digits
        .iter()
        .fold(1, |sum, digit| (sum * u128::from(point) + digit) % p);
    let residue = |reduction: Reduction| u128::from(reduction.of_words(&|sink| sink(word)));
    assert_eq!(residue(Reduction::Polynomial(point)), horner);
    assert_eq!(residue(Reduction::Remainder(31)), word % 31);
    for text in [&[][..], &[7; 16], &[7; 17]] {
        let reduction = Reduction::Polynomial(point);
        assert_eq!(
            reduction.of_bytes(text, false),
            reduction.of_words(&|sink| text.feed(sink))
        );
    }
}

#[test]
fn a_bounded_draw_takes_every_value_and_no_other() {
    let mut random = Random::new(4);
    for bound in [1, 4, 5] {
        let seen: HashSet<u64> = (0..200).map(|_| random.below(bound)).collect();
        assert_eq!(seen, (0..bound).collect());
    }
}
