//! Seeded tables of ranges of every key type, against a search of the ranges: as the generator holds
//! them, and compiled as standalone code.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::ops::Bound;
use std::path::Path;
use std::process::Command;

use fks_core::generate::emit::{Content, ItemOptions, Module};
use fks_core::generate::{
    Integer, IntegerType, Key, KeyRange, KeyType, Layout, Options, Overlaps, Random, RangeTable,
};

const TYPES: [&str; 13] = [
    "char", "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize",
];

/// The keys of one type, numbered from its least.
struct Domain {
    name: &'static str,
    key_type: KeyType,
    least: Integer,
    last: u128,
}

impl Domain {
    fn of(name: &'static str) -> Self {
        let integer = IntegerType::named(name);
        let chars = Integer::from(0u128)..=Integer::from(0x10_ffff - 0x800u128);
        let (least, greatest) = integer.map_or(chars, IntegerType::range).into_inner();
        Self {
            name,
            key_type: integer.map_or(KeyType::Char, KeyType::Integer),
            least,
            last: greatest.bits().wrapping_sub(least.bits()),
        }
    }

    fn key(&self, number: u128) -> Key {
        let bits = self.least.bits().wrapping_add(number);
        match self.key_type {
            KeyType::Char => Key::Char(('\0'..=char::MAX).nth(number as usize).unwrap()),
            _ if self.least.is_negative() => Key::Integer((bits as i128).into()),
            _ => Key::Integer(bits.into()),
        }
    }

    /// Disjoint ranges, as the numbers of their first and last keys. They crowd at an end of the type,
    /// at its middle or at the surrogates, or lie anywhere.
    fn ranges(&self, random: &mut Random) -> Vec<[u128; 2]> {
        let spread =
            [40, 3000, 60_000, 1 << 20, u128::MAX][random.below(5) as usize].min(self.last);
        let room = self.last - spread;
        let start = [0, room, room / 2, room.min(0xd7f0)][random.below(4) as usize];
        let mut cuts = BTreeSet::new();
        for _ in 0..[1, 3, 12, 200][random.below(4) as usize] {
            let word = u128::from(random.word()) << 64 | u128::from(random.word());
            cuts.insert(start + word % spread);
        }
        cuts.extend(
            [0, start, start + spread, self.last]
                .into_iter()
                .filter(|_| random.below(3) == 0),
        );
        let cuts = Vec::from_iter(cuts);
        let lasts = cuts[1..]
            .iter()
            .map(|next| next - 1)
            .chain([start + spread]);
        let pieces = cuts
            .iter()
            .zip(lasts)
            .map(|(&first, last)| [first, last.max(first)]);
        pieces.filter(|_| random.below(3) > 0).collect()
    }

    /// The range in any of the forms that can stand for it.
    fn written(&self, [first, last]: [u128; 2], random: &mut Random) -> KeyRange {
        KeyRange {
            first: (first > 0 || random.below(2) == 0).then(|| self.key(first)),
            end: match random.below(2) {
                0 => Bound::Included(self.key(last)),
                _ if last == self.last => Bound::Unbounded,
                _ => Bound::Excluded(self.key(last + 1)),
            },
        }
    }
}

/// A map, the value of each of its ranges, and keys with their right values.
type Case = (RangeTable, Vec<String>, Vec<(Key, Option<String>)>);

fn case(domain: &Domain, random: &mut Random) -> Case {
    let ranges = domain.ranges(random);
    let written: Vec<_> = ranges
        .iter()
        .map(|&range| domain.written(range, random))
        .collect();
    let distinct = [1, 3, 1000][random.below(3) as usize];
    let values: Vec<_> = ranges
        .iter()
        .map(|_| random.below(distinct).to_string())
        .collect();
    let options = Options {
        layout: [Layout::Auto, Layout::Compact][random.below(2) as usize],
        ..Options::default()
    };
    let mut numbers = BTreeSet::from([0, domain.last]);
    for &[first, last] in &ranges {
        let inside = first + u128::from(random.word()) % (last - first).max(1);
        let after = last.saturating_add(1).min(domain.last);
        numbers.extend([first.saturating_sub(1), first, inside, last, after]);
    }
    let value = |number| {
        ranges
            .iter()
            .position(|&[first, last]| first <= number && number <= last)
    };
    let queries = (numbers.into_iter())
        .map(|number| {
            (
                domain.key(number),
                value(number).map(|at| values[at].clone()),
            )
        })
        .collect();
    (
        RangeTable::map(&written, &values, &options).unwrap(),
        values,
        queries,
    )
}

#[test]
fn every_method_agrees_with_the_ranges() {
    let (mut random, mut methods) = (Random::new(1), BTreeSet::new());
    for domain in TYPES.map(Domain::of) {
        for _ in 0..40 {
            let (table, values, queries) = case(&domain, &mut random);
            methods.insert(table.method());
            for (key, expected) in queries {
                let found = table.find(&key).map(|range| &values[range]);
                assert_eq!(found, expected.as_ref(), "{key} as {}", domain.name);
            }
        }
    }
    assert_eq!(methods.len(), 5, "{methods:?}");
}

#[test]
fn overlaps_merge_or_are_all_reported() {
    let (mut random, options) = (Random::new(2), Options::default());
    let key = |number: u64| Key::Integer(u128::from(number).into());
    for _ in 0..200 {
        let ends: Vec<_> = (0..random.below(8))
            .map(|_| (random.below(60), random.below(12)))
            .map(|(first, more)| first..=first + more)
            .collect();
        let range = |ends: &std::ops::RangeInclusive<u64>| {
            KeyRange::inclusive(key(*ends.start()), key(*ends.end()))
        };
        let ranges: Vec<_> = ends.iter().map(range).collect();
        let holders = |number| ends.iter().filter(|ends| ends.contains(&number)).count();
        let merged = RangeTable::set(&ranges, Overlaps::Merge, &options).unwrap();
        assert!((0..80).all(|number| merged.find(&key(number)).is_some() == (holders(number) > 0)));
        let problems = RangeTable::set(&ranges, Overlaps::Refuse, &options).err();
        assert_eq!(
            problems.is_some(),
            (0..80).any(|number| holders(number) > 1)
        );
        for problem in problems.into_iter().flatten() {
            let (later, earlier) = (problem.key.unwrap(), problem.earlier.unwrap().0);
            assert!(
                earlier < later
                    && ends[later]
                        .clone()
                        .any(|number| ends[earlier].contains(&number))
            );
        }
    }
}

fn standalone(table: &RangeTable, key_type: &KeyType, content: Content<'_>) -> String {
    let module = Module {
        table,
        key_type,
        custom_type: None,
        content,
        name: "TABLE",
        prefix: "",
        visibility: "pub",
        crate_path: None,
        comment: &[],
        item: ItemOptions::default(),
    };
    module.source().unwrap()
}

#[test]
fn standalone_code_agrees_with_the_ranges() {
    let (mut random, mut program) = (Random::new(3), String::from("fn main() {\n"));
    for domain in TYPES.map(Domain::of) {
        for _ in 0..4 {
            let (table, values, queries) = case(&domain, &mut random);
            let (value_type, values) = ("u16", &values[..]);
            let source = standalone(
                &table,
                &domain.key_type,
                Content::Map { value_type, values },
            );
            let pair = |(key, value): &(Key, Option<String>)| {
                format!(
                    "({key}, {:?}),",
                    value.as_ref().map(|value| value.parse::<u16>().unwrap())
                )
            };
            let queries: String = queries.iter().map(pair).collect();
            writeln!(
                program,
                "{{ mod map {{ {source} }}
                for &(key, value) in &[{queries}] {{
                    assert_eq!(map::get(&key).copied(), value, \"{{:?}}\", key);
                    assert_eq!(map::get_or(&key, 1000), value.unwrap_or(1000));
                    assert_eq!(map::contains(&key), value.is_some());
                }} }}"
            )
            .unwrap();
        }
    }
    for (name, last) in [("char", 0x3c9), ("u8", 0xff)] {
        let domain = Domain::of(name);
        let ranges = [[0x61, 0x7a], [0xc0, last]].map(|ends| domain.written(ends, &mut random));
        let table = RangeTable::set(&ranges, Overlaps::Refuse, &Options::default()).unwrap();
        let source = standalone(&table, &domain.key_type, Content::Set);
        // The second byte of `ω` is no member.
        let expected = if name == "char" { 20 } else { 18 };
        writeln!(
            program,
            "{{ mod set {{ {source} }} assert_eq!(set::run_len(\"abcdefghijklmnopqωz!\"), {expected}); }}"
        )
        .unwrap();
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (path, binary) = (
        folder.join("standalone_ranges.rs"),
        folder.join("standalone_ranges"),
    );
    std::fs::write(&path, program + "}").unwrap();
    let mut rustc = Command::new("rustc");
    rustc.args([
        "--edition=2018",
        "-Dwarnings",
        "-Dtrivial_numeric_casts",
        "-o",
    ]);
    assert!(rustc.arg(&binary).arg(path).status().unwrap().success());
    assert!(Command::new(binary).status().unwrap().success());
}
