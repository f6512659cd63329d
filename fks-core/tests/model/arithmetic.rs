//! The hashes by themselves. A table would work with a weaker one, only larger or slower to find.

use std::collections::HashSet;

use fks_core::generate::Random;
use fks_lookup::plan::{CarterWegman, Case, Reduction, Strength, StringHash, digest};
use fks_lookup::steps::{CASE_BITS, MERSENNE, lowercase, number_at, scale, scramble};

fn seeds(random: &mut Random) -> [u64; 2] {
    [random.word() | 1, random.word() | 1]
}

fn hashes() -> impl Iterator<Item = StringHash> {
    (0..6).map(|bits| StringHash {
        shortest: 0,
        longest: 100,
        four_words: bits & 1 != 0,
        strength: [Strength::Sum, Strength::Weighted, Strength::Mixed][bits / 2],
        case: Case::Sensitive,
    })
}

#[test]
fn a_hash_scales_evenly_and_a_number_has_its_width() {
    assert_eq!([0, 1 << 31, u32::MAX].map(|at| scale(at, 10)), [0, 5, 9]);
    let second = |width| number_at(&[1, 2, 3, 4, 5, 6, 7, 8, 0, 0, 0, 0], width, 1);
    assert_eq!(
        [1, 2, 3, 4].map(second),
        [2, 0x0403, 0x06_0504, 0x0807_0605]
    );
    assert_eq!(
        [2, usize::MAX].map(|beyond| number_at(&[1; 8], 4, beyond)),
        [0, 0]
    );
}

#[test]
fn lower_case_agrees_with_the_standard_library() {
    let bytes: Vec<u8> = (0..=255).collect();
    for run in bytes.windows(8) {
        let word = u64::from_le_bytes(run.try_into().unwrap());
        assert_eq!(
            lowercase(word, CASE_BITS).to_le_bytes()[..],
            run.to_ascii_lowercase()
        );
        assert_eq!(lowercase(word, 0), word);
    }
}

#[test]
fn every_bit_of_a_string_and_its_length_reach_the_digest() {
    let mut random = Random::new(1);
    for hash in hashes() {
        let seeds = seeds(&mut random);
        let zeros: HashSet<_> = (0..100)
            .map(|len| hash.digest(&[0; 100][..len], seeds))
            .collect();
        assert_eq!(zeros.len(), 100, "{hash:?}");
        for length in [1, 3, 8, 15, 16, 31, 32, 33, 65] {
            let mut key: Vec<u8> = (0..length).map(|_| random.word() as u8).collect();
            let before = hash.digest(&key, seeds);
            // The top bit of a word that is summed twice is lost, which makes the solver mix.
            let bits = if hash.strength == Strength::Mixed {
                8
            } else {
                7
            };
            for (at, bit) in (0..length).flat_map(|at| (0..bits).map(move |bit| (at, 1 << bit))) {
                key[at] ^= bit;
                assert_ne!(
                    hash.digest(&key, seeds),
                    before,
                    "{at} of {length}, {hash:?}"
                );
                key[at] ^= bit;
            }
        }
    }
}

/// A product modulo 2^64 keeps little of the top bytes of words, and a sum loses their order.
#[test]
fn mixing_parts_all_the_keys_that_differ_in_any_two_bytes() {
    let seeds = seeds(&mut Random::new(6));
    for (hash, length) in hashes()
        .filter(|hash| hash.strength == Strength::Mixed)
        .zip([15, 24])
        .chain(hashes().last().zip(Some(40)))
    {
        let ends = [3, 7, length - 9, length - 5, length - 1];
        for (one, other) in ends
            .iter()
            .flat_map(|&one| ends.map(|other| (one, other)))
            .filter(|(one, other)| one < other)
        {
            let digest = |both: u32| {
                let mut key = vec![b'k'; length];
                (key[one], key[other]) = ((both % 32 * 8) as u8, (both / 32 * 8) as u8);
                hash.digest(&key, seeds)
            };
            assert_eq!(
                (0..1024).map(digest).collect::<HashSet<_>>().len(),
                1024,
                "{one} and {other} of {length}"
            );
        }
    }
}

#[test]
fn every_bit_of_each_field_of_a_tuple_reaches_the_digest() {
    let seeds = seeds(&mut Random::new(5));
    let fields = [0, u128::MAX].into_iter().flat_map(|field| {
        (0..128).flat_map(move |bit| [(field ^ 1 << bit, field), (field, field ^ 1 << bit)])
    });
    let digests: HashSet<_> = fields.map(|pair| digest(&pair, seeds)).collect();
    assert_eq!(digests.len(), 2 * 128 * 2);
}

#[test]
fn the_fields_of_a_tuple_do_not_run_together() {
    let (seeds, text) = (seeds(&mut Random::new(7)), [0; 40]);
    let cuts: Vec<_> = (0..=40).map(|at| text.split_at(at)).collect();
    let digests: HashSet<_> = cuts.iter().map(|pair| digest(pair, seeds)).collect();
    let residues: HashSet<_> = cuts
        .iter()
        .map(|pair| Reduction::Polynomial(seeds[0] >> 4).of_fields(pair))
        .collect();
    assert_eq!((digests.len(), residues.len()), (41, 41));
}

#[test]
fn scrambled_hashes_of_a_run_fill_buckets_as_random_ones_do() {
    let seeds = seeds(&mut Random::new(2));
    for half in 0..2 {
        let used: HashSet<_> = (0..4000)
            .map(|key| scale(<[u32; 2]>::from(scramble(key, seeds))[half], 4000))
            .collect();
        // 1 - 1/e of them, with a standard deviation of 20.
        assert!(used.len().abs_diff(2528) < 100, "{}", used.len());
    }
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
    let residue = |reduction: Reduction| u128::from(reduction.of_fields(&word));
    assert_eq!(residue(Reduction::Polynomial(point)), horner);
    assert_eq!(residue(Reduction::Remainder(31)), word % 31);
    for text in [&[][..], &[7; 16], &[7; 17]] {
        let reduction = Reduction::Polynomial(point);
        assert_eq!(reduction.of_string(text, 0), reduction.of_fields(text));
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
