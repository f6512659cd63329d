//! Writes our tables from the peers' own data, so that both have one version of Unicode.

use std::fmt::Write;

use fks_core::generate::{Key, KeyRange, Layout, Options, RangeTable};
use harness::codegen;
use icu_properties::CodePointMapData;
use icu_properties::props::GeneralCategory;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let categories = CodePointMapData::<GeneralCategory>::new();
    let properties = [
        (
            "XID_CONTINUE",
            runs(|key| u8::from(unicode_ident::is_xid_continue(key))),
        ),
        ("CATEGORY", runs(|key| categories.get(key) as u8)),
    ];
    let (mut source, mut sizes) = (String::new(), Vec::new());
    for (name, (ranges, values)) in &properties {
        let is_set = values.iter().all(|&value| value == 1);
        let (of_type, make, value_bytes) = match is_set {
            true => ("RangeSet<char>", "fks_set", 0),
            false => ("RangeMap<char, u8>", "fks_map", 1),
        };
        let entries = codegen::entries(ranges, |range, number| match is_set {
            true => range.to_string(),
            false => format!("{range} => {}", values[number - 1]),
        });
        for (ending, layout) in [("", Layout::Auto), ("_COMPACT", Layout::Compact)] {
            let option = format!("#![layout = {:?}]", layout.name());
            let table = format!("fks::{of_type} = fks::{make}! {{ {option} {entries} }}");
            writeln!(source, "pub static {name}{ending}: {table};").unwrap();
            let options = Options {
                layout,
                ..Options::default()
            };
            let table = RangeTable::map(ranges, values, &options).expect("the ranges are disjoint");
            let arrays: usize = table.parts().iter().map(|part| part.1).sum();
            let bytes = arrays + value_bytes * table.order().count();
            sizes.push([
                format!("{name}{ending}"),
                table.method().into(),
                bytes.to_string(),
            ]);
        }
    }
    writeln!(source, "pub const SIZES: [[&str; 3]; 4] = {sizes:?};").unwrap();
    std::fs::write(codegen::out_path("tables.rs"), source).expect("OUT_DIR takes files");
}

/// Each run of characters that have one value other than 0, and that value.
fn runs(value_of: impl Fn(char) -> u8) -> (Vec<KeyRange>, Vec<u8>) {
    let all: Vec<_> = ('\0'..=char::MAX).map(|key| (key, value_of(key))).collect();
    let range = |run: &[(char, u8)]| {
        KeyRange::inclusive(Key::Char(run[0].0), Key::Char(run[run.len() - 1].0))
    };
    let runs = all.chunk_by(|left, right| left.1 == right.1);
    runs.filter(|run| run[0].1 != 0)
        .map(|run| (range(run), run[0].1))
        .unzip()
}
