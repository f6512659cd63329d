//! Tables of ranges in real crates: from the macros, from a file on `fks`, and standalone.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;

use fks_core::generate::emit::{Content, ItemOptions, Module};
use fks_core::generate::{
    IntegerType, Key, KeyRange, KeyType, Options, Overlaps, Random, RangeTable,
};

use crate::{dependency, package, succeed};

/// Seeded sets at the least, the middle and the greatest keys of each integer type, in every layout.
#[test]
fn the_macros_agree_with_patterns_at_the_ends_of_each_type() {
    let (mut random, mut program) = (Random::new(1), String::from("fn main() {\n"));
    for name in "u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize".split(' ') {
        let (least, greatest) = IntegerType::named(name).unwrap().range().into_inner();
        let last = greatest.bits().wrapping_sub(least.bits());
        let literal = |number: u128| match least.bits().wrapping_add(number) {
            bits if least.is_negative() => (bits as i128).to_string(),
            bits => bits.to_string(),
        };
        for (count, spread) in [(2, 9), (9, 200), (60, 50_000), (9, u128::MAX)] {
            let spread = spread.min(last) & !1;
            let start = [0, (last - spread) / 2, last - spread][random.below(3) as usize];
            // The cuts are two apart, so that no ranges touch.
            let mut cut =
                || (u128::from(random.word()) << 64 | u128::from(random.word())) % spread / 2 * 2;
            let mut cuts = BTreeSet::from_iter((0..count).map(|_| start + cut()));
            cuts.extend([start, start + spread]);
            let cuts = Vec::from_iter(cuts.into_iter().map(literal));
            let range = |ends: &[String]| format!("{}..={}", ends[0], ends[ends.len() - 1]);
            let ranges = Vec::from_iter(cuts.chunks(2).map(range));
            let (list, pattern) = (ranges.join(", "), ranges.join(" | "));
            let layout = ["auto", "compact"][random.below(2) as usize];
            writeln!(
                program,
                "{{ static SET: fks::RangeSet<{name}> = fks::fks_set![#![layout = {layout:?}] {list}];
                assert!(SET.ranges().eq([{list}]), \"{{SET:?}}\");
                for near in [{name}::MIN, {name}::MAX, {}] {{
                    for key in [near.wrapping_sub(1), near, near.wrapping_add(1)] {{
                        assert_eq!(SET.contains(&key), matches!(key, {pattern}), \"{{key}} in {{SET:?}}\");
                    }}
                }} }}",
                cuts.join(", "),
            )
            .unwrap();
        }
    }
    let program = package(
        "range_ends",
        &dependency("fks"),
        "main.rs",
        &(program + "}"),
    );
    succeed(&program, "run");
}

/// Modules named by their key type, their content and their form, such as `char_set_library`. Each
/// holds `a` to `z` and every third key from 0x80 to 0xff, and a map gives 7 for the letters.
fn modules() -> String {
    let byte = KeyType::Integer(IntegerType::named("u8").unwrap());
    let mut source = String::new();
    for (name, key_type) in [("char", KeyType::Char), ("byte", byte)] {
        let key = |byte: u8| match key_type {
            KeyType::Char => Key::Char(byte.into()),
            _ => Key::Integer(u128::from(byte).into()),
        };
        let mut ranges = vec![KeyRange::inclusive(key(b'a'), key(b'z'))];
        ranges.extend((0x80..=0xff).step_by(3).map(key).map(KeyRange::single));
        let values = Vec::from_iter((7..).take(ranges.len()).map(|value: u8| value.to_string()));
        let set = RangeTable::set(&ranges, Overlaps::Merge, &Options::default()).unwrap();
        let map = RangeTable::map(&ranges, &values, &Options::default()).unwrap();
        let (value_type, values) = ("u8", &values[..]);
        let tables = [
            ("set", &set, Content::Set),
            ("map", &map, Content::Map { value_type, values }),
        ];
        for (kind, table, content) in tables {
            for (form, crate_path) in [("library", Some("::fks")), ("standalone", None)] {
                let module = Module {
                    table,
                    key_type: &key_type,
                    custom_type: None,
                    content,
                    name: "TABLE",
                    prefix: "",
                    visibility: "pub",
                    crate_path,
                    comment: &[],
                    item: ItemOptions::default(),
                };
                let items = module.source().unwrap();
                writeln!(source, "mod {name}_{kind}_{form} {{\n{items}}}").unwrap();
                if (name, kind, form) == ("char", "map", "library") {
                    let map = module.expression("::fks").unwrap();
                    writeln!(
                        source,
                        "static EXPRESSION: fks::RangeMap<char, u8> = {map};"
                    )
                    .unwrap();
                }
            }
        }
    }
    source
}

/// Every lookup of [`modules`] and of two tables from the macros. It is true of the word `if`.
const LOOKUPS: &str = "
static NAME: fks::RangeSet<char> = fks::fks_set!['a'..='z', 'α'..='ω', '一'..='龥'];
static WIDE: fks::RangeMap<u64, u8> = fks::fks_map! { ..9 => 1, 100..200 | 900 => 2, 0xffff_ffff.. => 3 };

fn is_right(word: &str) -> bool {
    let (letter, byte) = core::hint::black_box(('i', b'i'));
    let runs = [
        NAME.run_len(word),
        core::hint::black_box(&NAME).run_len(word),
        char_set_library::run_len(word),
        char_set_standalone::run_len(word),
        byte_set_library::run_len(word),
        byte_set_standalone::run_len(word),
    ];
    let values = [
        char_map_library::get(&letter),
        char_map_standalone::get(&letter),
        byte_map_library::get(&byte),
        byte_map_standalone::get(&byte),
        EXPRESSION.get(&letter),
    ];
    runs == [2; 6]
        && values == [Some(&7); 5]
        && char_set_library::contains(&letter)
        && !byte_map_library::contains(&(byte / 2))
        && WIDE.get_or(&byte.into(), 0) == 2
        && core::hint::black_box(&WIDE).get_or(&byte.into(), 0) == 2
}
";

/// The panic handler calls a function that does not exist, so the program links only if nothing in
/// it can panic.
#[cfg(target_os = "linux")]
#[test]
fn every_form_is_right_and_cannot_panic() {
    let main = include_str!("no_panic.rs").replace("RESULT", "!is_right(word)");
    let source = format!(
        "#![no_std]\n#![no_main]\n#![deny(warnings)]\n{main}{}{LOOKUPS}",
        modules()
    );
    for level in ["3", "\"s\"", "\"z\""] {
        let program = package("range_forms", &dependency("fks"), "main.rs", &source);
        let manifest = fs::read_to_string(program.join("Cargo.toml")).unwrap();
        // The macros keep the settings that the other tests build them with.
        let profile = format!(
            "[profile.dev]\nopt-level = {level}\npanic = \"abort\"\n\
             debug-assertions = false\noverflow-checks = false\n\
             [profile.dev.build-override]\ndebug-assertions = true\noverflow-checks = true\n"
        );
        fs::write(program.join("Cargo.toml"), manifest + &profile).unwrap();
        succeed(&program, "run");
    }
}
