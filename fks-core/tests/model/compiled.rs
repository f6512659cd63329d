//! Compiles the emitted code of every plan, unoptimised and optimised, and runs it against
//! `HashMap`. The library's tables get the same functions as this standalone code.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;

use fks_core::generate::emit::{Content, Module};
use fks_core::generate::{Case, KeyType, Layout, Options, Random, Table};

use crate::check::table;
use crate::keys::{SHAPES, distinct, distinct_in_any_case, strings};
use crate::{LAYOUTS, options};

/// Sets that between them take every choice of a plan.
fn tables() -> Vec<(Table, Case)> {
    let mut random = Random::new(1);
    let mut sets: Vec<(Vec<Vec<u8>>, Options)> = Vec::new();
    // Each load is left out by the shortest or the longest key.
    for (shortest, longest) in [
        (0, 0),
        (0, 3),
        (3, 4),
        (4, 8),
        (8, 9),
        (9, 12),
        (9, 13),
        (1, 15),
        (16, 31),
        (0, 32),
        (32, 70),
    ] {
        let mut keys: Vec<_> = (shortest..=longest)
            .map(|len| (b'A'..=255).take(len).collect())
            .collect();
        keys.dedup();
        sets.push((keys, Options::default()));
    }
    for (shape, size) in SHAPES.iter().zip([20, 300, 60, 900].into_iter().cycle()) {
        sets.push((strings(size, shape, &mut random), Options::default()));
    }
    let words = |count: usize, random: &mut Random| -> Vec<Vec<u8>> {
        (0..count)
            .map(|key| format!("{key}w{:x}", random.below(1 << 16)).into_bytes())
            .collect()
    };
    let with = |mut keys: Vec<Vec<u8>>, more: &[&[u8]]| {
        keys.extend(more.iter().map(|key| key.to_vec()));
        keys
    };
    let twins: [&[u8]; 4] = [b"[", b"{", &[b'['; 40], &[b'{'; 40]];
    let swapped = [b"ab", b"ba"].map(|order| order.map(|byte| [byte; 32]).concat());
    let few = with(words(30, &mut random), &[b"", &swapped[0]]);
    let long = words(16_400, &mut random)
        .into_iter()
        .map(|key| key.repeat(2))
        .collect();
    let of_every_length = |count, lengths: std::ops::RangeInclusive<usize>| {
        let mut lengths = lengths.cycle();
        let mut random = Random::new(2);
        distinct(count, || {
            let letters = 0..lengths.next().unwrap_or(0);
            letters
                .map(|_| b"abcdefghijKLMNOP@[09"[random.below(20) as usize])
                .collect()
        })
    };
    let with_layout = |layout| options(layout, Case::Sensitive, 0);
    sets.extend([
        (Vec::new(), Options::default()),
        (with(words(30, &mut random), &twins), Options::default()),
        (with(few.clone(), &[&swapped[1]]), Options::default()),
        (swapped.to_vec(), Options::default()),
        (words(300, &mut random), with_layout(Layout::Flat)),
        (few.clone(), with_layout(Layout::Classic)),
        (few.clone(), with_layout(Layout::Compact)),
        (
            with(words(700, &mut random), &twins),
            with_layout(Layout::Compact),
        ),
        (swapped.to_vec(), with_layout(Layout::Compact)),
        (
            few.clone(),
            Options {
                load: Some(1.0),
                ..Options::default()
            },
        ),
        (
            few,
            Options {
                fixed_order: true,
                ..with_layout(Layout::Dense)
            },
        ),
        (with(words(16_400, &mut random), &[b""]), Options::default()),
        (with(words(16_400, &mut random), &twins), Options::default()),
        (long, Options::default()),
        (of_every_length(33_000, 3..=12), Options::default()),
        (of_every_length(33_000, 1..=40), Options::default()),
        (of_every_length(17_000, 1..=60), Options::default()),
        (
            of_every_length(17_000, 1..=60),
            with_layout(Layout::Compact),
        ),
    ]);
    let in_both_cases = |(keys, options): (Vec<Vec<u8>>, Options)| {
        let folding = Options {
            case: Case::IgnoreAscii,
            ..options.clone()
        };
        [
            (table(&keys, &options), Case::Sensitive),
            (
                table(&distinct_in_any_case(&keys), &folding),
                Case::IgnoreAscii,
            ),
        ]
    };
    sets.into_iter().flat_map(in_both_cases).collect()
}

fn source(table: &Table) -> String {
    let module = Module {
        table,
        key_type: &KeyType::Bytes,
        custom_type: None,
        content: Content::Set,
        name: "TABLE",
        prefix: "",
        visibility: "pub",
        crate_path: None,
        comment: &[],
        item: Default::default(),
    };
    module.source().unwrap()
}

#[test]
fn the_emitted_code_of_every_plan_agrees_with_a_hash_map() {
    let steps = compile_and_compare("plans", &tables());
    assert_eq!(steps.len(), PLAN_STEPS.len(), "only {steps:?} are tried");
}

#[test]
fn the_emitted_code_of_random_sets_agrees_with_a_hash_map() {
    let mut random = Random::new(3);
    let mut tables = Vec::new();
    for layout in LAYOUTS.repeat(3) {
        let shape = &SHAPES[random.below(SHAPES.len() as u64) as usize];
        let case = [Case::Sensitive, Case::IgnoreAscii][random.below(2) as usize];
        let mut keys = strings(1 + random.below(200) as usize, shape, &mut random);
        if case == Case::IgnoreAscii {
            keys = distinct_in_any_case(&keys);
        }
        tables.push((table(&keys, &options(layout, case, random.word())), case));
    }
    compile_and_compare("random_sets", &tables);
}

/// Builds and runs one program of all the tables, in the folder `name`. Gives those of
/// [`PLAN_STEPS`] that it calls.
fn compile_and_compare(name: &str, tables: &[(Table, Case)]) -> BTreeSet<&'static str> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    fs::create_dir_all(&folder).unwrap();
    let (mut program, mut calls) = (
        include_str!("compiled/program.rs").to_owned(),
        String::new(),
    );
    let mut steps = BTreeSet::<&str>::new();
    for (number, (table, case)) in tables.iter().enumerate() {
        let source = source(table);
        steps.extend(
            source
                .split(|letter: char| !letter.is_alphanumeric() && letter != '_')
                .filter_map(|word| PLAN_STEPS.iter().find(|step| **step == word)),
        );
        let keys = table.keys().iter().map(|key| key.text().unwrap());
        let keys: Vec<u8> = keys
            .flat_map(|key| [&[key.len() as u8, (key.len() >> 8) as u8], key].concat())
            .collect();
        fs::write(folder.join(format!("table{number}.keys")), keys).unwrap();
        fs::write(folder.join(format!("table{number}.rs")), source).unwrap();
        writeln!(program, "mod table{number};").unwrap();
        writeln!(
            calls,
            "check!(table{number}, {});",
            *case == Case::IgnoreAscii
        )
        .unwrap();
    }
    fs::write(
        folder.join("main.rs"),
        format!("{program}fn main() {{ {calls} }}"),
    )
    .unwrap();
    let run = |command: &mut Command| {
        let output = command.current_dir(&folder).output().unwrap();
        assert!(
            output.status.success(),
            "{}",
            String::from_utf8_lossy(&output.stderr)
        );
    };
    std::thread::scope(|scope| {
        for (assertions, level) in [("on", 0), ("off", 3)] {
            let (run, program) = (&run, folder.join(assertions));
            scope.spawn(move || {
                let flag = format!("-Cdebug-assertions={assertions}");
                run(Command::new("rustc")
                    .args([
                        "--edition=2024",
                        "-Dwarnings",
                        "-Coverflow-checks",
                        &flag,
                        &format!("-Copt-level={level}"),
                        "main.rs",
                        "-o",
                    ])
                    .arg(&program));
                run(&mut Command::new(program));
            });
        }
    });
    steps
}

/// The steps that only some plans call.
const PLAN_STEPS: [&str; 16] = [
    "block_range",
    "classic_slot",
    "word_difference",
    "find_long",
    "grouped_slot",
    "long_mark",
    "lowercase",
    "middle_words",
    "mix",
    "mix_long",
    "number_at",
    "perfect_index",
    "scramble",
    "slot_on_circle",
    "sum_long",
    "weigh",
];
