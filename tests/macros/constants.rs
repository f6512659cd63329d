//! Tables whose keys are constants, held to a `HashMap`.

use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;

use fks::{Map, PackedMap, Set, fks_map, fks_set};

use crate::cases::{queries, sources, string_cases};

/// Hides a literal from the macro.
const fn hidden<T>(value: T) -> T {
    value
}

macro_rules! string_test {
    ($name:ident: $($key:literal),*) => {
        #[test]
        fn $name() {
            let keys = [$($key),*];
            check_strings(&keys, &fks_set![$(hidden($key)),*], <[u8]>::to_vec);
            let caseless = fks_set![#![ignore_ascii_case] $(hidden($key)),*];
            check_strings(&keys, &caseless, <[u8]>::to_ascii_lowercase);
        }
    };
}

string_cases!(string_test);

fn check_strings(keys: &[&str], set: &Set<&str>, fold: fn(&[u8]) -> Vec<u8>) {
    let model: HashMap<_, _> = (keys.iter().map(|key| fold(key.as_bytes())).zip(0..)).collect();
    assert!(set.iter().eq(keys.iter().copied()));
    for query in queries(keys) {
        let (folded, shown) = (fold(&query), query.escape_ascii());
        let right = model.get(&folded).copied();
        assert_eq!(set.contains_bytes(&query), right.is_some(), "{shown}");
        for (source, span) in sources(&query) {
            assert_eq!(set.contains_span(&source, span), right.is_some(), "{shown}");
        }
        let longest = (0..=query.len()).rfind(|&len| model.contains_key(&folded[..len]));
        assert_eq!(set.longest_prefix(&query), longest, "{shown}");
        if let Ok(query) = str::from_utf8(&query) {
            assert_eq!(set.get_index(query), right, "{shown}");
            assert_eq!(set.get_index_const(query), right, "{shown}");
        }
    }
}

/// The number at `position` in the stream of this seed, by SplitMix64.
const fn random(seed: u64, position: u64) -> u64 {
    let mut word = (seed << 32 | position).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ word >> 31
}

/// Calls `$then!` with its arguments and the numbers below 64, in octal.
macro_rules! with_64_numbers {
    ($then:ident $($argument:tt)*) => {
        with_64_numbers!(@ [$then $($argument)*] [] 0 1 2 3 4 5 6 7)
    };
    (@ $call:tt [$($done:tt)*] $high:literal $($later:literal)*) => {
        with_64_numbers!(@ $call [$($done)* ($high * 8) ($high * 8 + 1) ($high * 8 + 2) ($high * 8 + 3)
            ($high * 8 + 4) ($high * 8 + 5) ($high * 8 + 6) ($high * 8 + 7)] $($later)*)
    };
    (@ [$then:ident $($argument:tt)*] [$($number:tt)*]) => { $then!($($argument)*; $($number)*) };
}

/// Bytes that a slip in a lookup would confuse: zeros, and pairs that are a case bit apart.
static NOISE: [u8; 4096] = {
    let (mut bytes, mut at) = ([0; 4096], 0);
    while at < bytes.len() {
        bytes[at] = b"\0\x20aA[{\x7f\xff"[(random(1, at as u64) % 8) as usize];
        at += 1;
    }
    bytes
};

/// A piece of the noise whose length is `least + number * step`, so that no two are equal.
const fn noise(number: usize, least: usize, step: usize) -> &'static [u8] {
    let start = (random(2, number as u64) % 3000) as usize;
    NOISE.split_at(start).1.split_at(least + number * step).0
}

/// A piece of the noise of 12 to 27 bytes. At these offsets no two are equal.
const fn word(number: usize) -> &'static [u8] {
    NOISE.split_at(number * 40).1.split_at(12 + number % 16).0
}

macro_rules! check_byte_strings {
    ($key:expr; $($number:tt)*) => {{
        let keys = [$($key($number)),*];
        check_bytes(&keys, &fks_set![$($key($number)),*], <[u8]>::to_vec);
        check_bytes(&keys, &fks_set![#![ignore_ascii_case, seed = 5] $($key($number)),*], <[u8]>::to_ascii_lowercase);
    }};
}

fn check_bytes(keys: &[&[u8]], set: &Set<&[u8]>, fold: fn(&[u8]) -> Vec<u8>) {
    let model: HashMap<_, _> = keys.iter().map(|key| fold(key)).zip(0..).collect();
    assert!(set.iter().eq(keys.iter().copied()));
    for key in keys {
        let flipped =
            (0..key.len()).map(|at| [&key[..at], &[key[at] ^ 0x20], &key[at + 1..]].concat());
        for query in flipped.chain([key.to_vec(), [key, &b"\0"[..]].concat()]) {
            let right = model.get(&fold(&query)).copied();
            assert_eq!(set.get_index(&query), right, "{}", query.escape_ascii());
            for (source, span) in sources(&query) {
                assert_eq!(set.contains_span(&source, span), right.is_some());
            }
        }
    }
}

#[test]
fn seeded_byte_strings() {
    const fn of_each_length(number: usize) -> &'static [u8] {
        noise(number, 0, 1)
    }
    const fn long(number: usize) -> &'static [u8] {
        noise(number, 30, 3)
    }
    with_64_numbers!(check_byte_strings of_each_length);
    with_64_numbers!(check_byte_strings long);
    with_64_numbers!(check_byte_strings word);
}

/// The words of each pair have one sum, and the brackets are a case bit apart.
#[test]
fn keys_that_need_a_stronger_hash() {
    const KEYS: [&str; 6] = [
        "aaaaaaaab1234ab",
        "aaaaaaaab1234ba",
        "abaaaaaaaaaaaaa",
        "aaaaaaaabaaaaaa",
        "[",
        "{",
    ];
    let set = fks_set![KEYS[0], KEYS[1], KEYS[2], KEYS[3], KEYS[4], KEYS[5]];
    check_strings(&KEYS, &set, <[u8]>::to_vec);
    let caseless =
        fks_set![#![ignore_ascii_case] KEYS[0], KEYS[1], KEYS[2], KEYS[3], KEYS[4], KEYS[5]];
    check_strings(&KEYS, &caseless, <[u8]>::to_ascii_lowercase);
}

fn check_numbers<K>(keys: &[K], queries: &[K], find: impl Fn(&K) -> [Option<usize>; 2])
where
    K: Copy + Debug + Eq + Hash,
{
    let model: HashMap<_, _> = keys.iter().zip(0..).collect();
    for query in keys.iter().chain(queries) {
        assert_eq!(find(query), [model.get(query).copied(); 2], "{query:?}");
    }
}

macro_rules! check_integers {
    ($key:ty; $($number:tt)*) => {{
        /// Both ends of the type, and then keys that differ in their low seven bits.
        const fn key(number: u64) -> $key {
            let wide = (random(3, number) as u128) << 64 | random(4, number) as u128;
            match number {
                0 => <$key>::MIN,
                1 => <$key>::MAX,
                _ => (wide << 7 | number as u128) as $key,
            }
        }
        static SET: Set<$key> = fks_set![$(key($number)),*];
        let keys = [$(key($number)),*];
        assert!(SET.iter().eq(keys));
        let queries = keys.map(|key| [key.wrapping_add(1), !key, key / 2]).concat();
        check_numbers(&keys, &queries, |query| [SET.get_index(query), SET.get_index_const(query)]);
    }};
}

#[test]
fn seeded_integers_of_every_type() {
    macro_rules! each_type {
        ($($key:ty)*) => { $(with_64_numbers!(check_integers $key);)* };
    }
    each_type!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn characters() {
    static SET: Set<char> = fks_set![
        char::MIN,
        'a',
        char::MAX,
        char::REPLACEMENT_CHARACTER,
        98 as char
    ];
    let keys = ['\0', 'a', '\u{10ffff}', '\u{fffd}', 'b'];
    let queries: Vec<_> = ('\0'..'\u{300}').collect();
    check_numbers(&keys, &queries, |query| {
        [SET.get_index(query), SET.get_index_const(query)]
    });
}

mod ops {
    pub(super) const CLOSE: u16 = 2;
}

#[test]
fn every_form_of_expression_mixes_with_literals() {
    enum Op {
        Nop = 9,
    }
    struct Pair<A, B>(A, B);
    impl<A, B> Pair<A, B> {
        const SIZE: u16 = size_of::<(A, B)>() as u16;
    }
    macro_rules! opcode {
        ($number:literal) => {
            $number
        };
    }
    const OPEN: u16 = 1;
    static OPS: Map<u16, &str> = fks_map! {
        OPEN => "open",
        | ops::CLOSE | 900 => "close",
        Op::Nop as u16 => "skip",
        Pair::<u64, u64>::SIZE | <Pair<u32, u32>>::SIZE => "pair",
        (OPEN | 0x40) | opcode!(77) | 1 << 10 | { OPEN + 100 } => "other",
        #[cfg(false)]
        MISSING => "never",
        #[cfg(true)]
        u16::MAX => "last",
    };
    let keys = [1, 2, 900, 9, 16, 8, 0x41, 77, 1024, 101, 65_535];
    assert!(OPS.keys().eq(keys));
    assert_eq!(
        [1, 900, 8, 101, 65_535, 3].map(|key| OPS.get_or(&key, "")),
        ["open", "close", "pair", "other", "last", ""]
    );
    assert_eq!(const { OPS.get_const(&900) }, Some(&"close"));
    assert!(const { OPS.contains_key_const(&9) && !OPS.contains_key_const(&10) });
}

#[test]
fn strings_come_from_associated_constants_and_macros() {
    struct Header;
    impl Header {
        const HOST: &str = "Host";
        const ALL: Set<&str> = fks_set![
            #![ignore_ascii_case]
            Self::HOST, env!("CARGO_PKG_NAME"), "accept", concat!("x-", env!("CARGO_PKG_NAME")), own::stringify!(a)
        ];
    }
    mod own {
        macro_rules! shout {
            ($word:tt) => {
                "LOUD"
            };
        }
        pub(super) use shout as stringify;
    }
    assert!(
        Header::ALL
            .iter()
            .eq(["Host", "fks", "accept", "x-fks", "LOUD"])
    );
    assert_eq!(Header::ALL.get_key("HOST"), Some("Host"));
    assert_eq!(
        Header::ALL,
        fks_set!["LOUD", "x-fks", "accept", "fks", "Host"]
    );
}

#[test]
fn the_declared_type_decides_and_otherwise_the_keys_do() {
    const MAGIC: &[u8; 4] = b"\x7fELF";
    static MARKS: Map<&[u8], u8> = fks_map! { b"MZ" => 1, MAGIC => 2, &[MAGIC[0], 0] => 3 };
    static BITS: Set<u64> = fks_set![1 << 40, 1 << 3];
    assert_eq!(MARKS.longest_prefix(b"\x7fELF\x02"), Some((4, &2)));
    assert_eq!(MARKS.get(b"\x7f\0"), Some(&3));
    assert!(BITS.contains(&(1 << 40)));
    let (untyped, typed) = (fks_set![1 + 1], fks_set![u8::MAX, 1]);
    assert!(untyped.contains(&2) && typed.contains(&255));
}

#[test]
fn values_may_be_packed() {
    const TYPO: &str = "teh";
    static FIXES: PackedMap<&str, &str> = fks_map! { #![packed] "adn" => "and", TYPO => "the" };
    assert_eq!(FIXES.get("teh"), Some("the"));
    assert_eq!(FIXES.get("adn"), Some("and"));
}

#[test]
fn tables_of_literal_integers_have_const_lookups_in_every_layout() {
    macro_rules! in_layouts {
        ($($layout:literal)*) => {$(
            let set: Set<i16> = fks_set![#![layout = $layout] 7, 0, 300, 32767];
            let queries: Vec<_> = (-400..400).collect();
            check_numbers(&[7, 0, 300, 32767], &queries, |query| [set.get_index(query), set.get_index_const(query)]);
        )*};
    }
    in_layouts!("flat" "dense" "classic" "sieve" "compact");
    assert!(const { !Set::<char>::new().contains_const(&'a') });
}
