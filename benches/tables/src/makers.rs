//! Each contender's package for a table, in that contender's best idiom.

use harness::sets::repository;

use crate::data::{Data, Values};

/// What makes the table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Maker {
    /// There is no table: this is the program that the sizes are counted from.
    Nothing,
    /// `fks_build` with no options, but that numbers are packed.
    File,
    /// `fks_build`, packed and compact.
    CompactFile,
    /// The macros, packed and compact.
    CompactMacro,
    Phf,
    Hashify,
    /// `fst`, made by a build script. A value is a position among the distinct values.
    Fst,
}

impl Maker {
    /// Its name in the report.
    pub fn name(self) -> &'static str {
        match self {
            Maker::Nothing => "no table",
            Maker::File => "fks",
            Maker::CompactFile => "fks, packed and compact",
            Maker::CompactMacro => "fks, the same by macro",
            Maker::Phf => "phf",
            Maker::Hashify => "hashify",
            Maker::Fst => "fst",
        }
    }

    /// The end of its manifest.
    pub fn dependencies(self) -> String {
        let (fks, build) = (repository(), repository().join("fks-build"));
        match self {
            Maker::Nothing => String::new(),
            Maker::CompactMacro => format!("fks.path = {fks:?}"),
            Maker::File | Maker::CompactFile => format!(
                "fks.path = {fks:?}\n[build-dependencies]\n\
                 fks-build = {{ path = {build:?}, default-features = false, features = [\"csv\"] }}"
            ),
            Maker::Phf => r#"phf = { version = "0.14", features = ["macros"] }"#.into(),
            Maker::Hashify => r#"hashify = "0.3.2""#.into(),
            Maker::Fst => "fst = \"0.4.7\"\n[build-dependencies]\nfst = \"0.4.7\"".into(),
        }
    }

    /// The body of a function that gives a closure from a word to its [`Data::answer`].
    pub fn lookup(self, data: &Data) -> String {
        let (value_type, answer) = match data.values {
            Values::None => ("", ""),
            Values::Positions => ("u32", ".copied().unwrap_or(0)"),
            Values::Strings(_) => ("&str", ".map_or(0, |value| of_text(value.as_bytes()))"),
        };
        let ask = match data.values {
            Values::None => "TABLE.contains(word).into()".into(),
            Values::Positions | Values::Strings(_) => format!("TABLE.get(word){answer}"),
        };
        let items = match (self, &data.values) {
            (Maker::Nothing, _) => return "|word| word.len() as u32".into(),
            (Maker::Fst, values) => return fst_lookup(values),
            (Maker::Hashify, Values::None) => {
                return format!(
                    "|word| hashify::set!(word.as_bytes(), {}).into()",
                    entries(data)
                );
            }
            (Maker::Hashify, _) => {
                let entries = entries(data);
                return format!(
                    "|word| hashify::map!(word.as_bytes(), {value_type}, {entries}){answer}"
                );
            }
            (Maker::File | Maker::CompactFile, _) => {
                r#"mod table { fks::include_table!("table"); } use table::TABLE;"#.into()
            }
            (Maker::CompactMacro, Values::None) => format!(
                "static TABLE: fks::Set<&str> = fks::fks_set![#![layout = \"compact\"] {}];",
                entries(data)
            ),
            (Maker::CompactMacro, values) => format!(
                "static TABLE: fks::{}<&str, {value_type}> = fks::fks_map![#![packed, layout = \"compact\"] {}];",
                if let Values::Positions = values {
                    "Map"
                } else {
                    "PackedMap"
                },
                entries(data)
            ),
            (Maker::Phf, Values::None) => {
                format!(
                    "static TABLE: phf::Set<&str> = phf::phf_set![{}];",
                    entries(data)
                )
            }
            (Maker::Phf, _) => format!(
                "static TABLE: phf::Map<&str, {value_type}> = phf::phf_map![{}];",
                entries(data)
            ),
        };
        format!("{items}\n|word| {ask}")
    }

    /// Its build script, if it has one, and the text of the file `table` that it reads.
    pub fn script(self, data: &Data) -> Option<(String, String)> {
        let options = match (self, &data.values) {
            (Maker::Nothing | Maker::CompactMacro | Maker::Phf | Maker::Hashify, _) => return None,
            (Maker::Fst, _) => {
                let line = |entry: usize| format!("{}\0{}\0", data.keys[entry], value(data, entry));
                let lines = (0..data.keys.len()).map(line).collect();
                return Some((include_str!("programs/fst_build.rs").into(), lines));
            }
            (_, Values::None) => "",
            (_, Values::Positions) => r#".value_column("2").value_type("u32").packed()"#,
            (Maker::File, Values::Strings(_)) => r#".value_column("2")"#,
            (Maker::CompactFile, Values::Strings(_)) => r#".value_column("2").packed()"#,
        };
        let layout = if self == Maker::File {
            "Auto"
        } else {
            "Compact"
        };
        let script = format!(
            r#"fn main() {{
    fks_build::Builder::from_file("table").format(fks_build::Format::Csv).key_column("1")
        {options}.layout(fks_build::Layout::{layout}).compile("table").unwrap();
}}"#
        );
        let cell = |text: &str| match text.bytes().any(|byte| !byte.is_ascii_alphanumeric()) {
            true => format!("\"{}\"", text.replace('"', "\"\"")),
            false => text.to_owned(),
        };
        let row = |entry: usize| {
            format!(
                "{},{}\n",
                cell(&data.keys[entry]),
                cell(&value(data, entry))
            )
        };
        let rows: String = (0..data.keys.len()).map(row).collect();
        Some((script, format!("key,value\n{rows}")))
    }
}

fn value(data: &Data, entry: usize) -> String {
    match &data.values {
        Values::None => String::new(),
        Values::Positions => (entry + 1).to_string(),
        Values::Strings(values) => values[entry].clone(),
    }
}

/// The entries as a macro takes them.
fn entries(data: &Data) -> String {
    let entry = |(entry, key): (usize, &String)| match &data.values {
        Values::None => format!("{key:?},\n"),
        Values::Positions => format!("{key:?} => {},\n", entry + 1),
        Values::Strings(values) => format!("{key:?} => {:?},\n", values[entry]),
    };
    data.keys.iter().enumerate().map(entry).collect()
}

fn fst_lookup(values: &Values) -> String {
    let file = |name| format!(r#"include_bytes!(concat!(env!("OUT_DIR"), "/{name}")).as_slice()"#);
    let (table, text, offsets) = (file("fst"), file("text"), file("offsets"));
    match values {
        Values::None => format!("let set = fst::Set::new({table}).unwrap(); move |word| set.contains(word).into()"),
        Values::Positions => unreachable!("fst is measured only on sets and on strings"),
        Values::Strings(_) => format!(
            "let (map, text, offsets) = (fst::Map::new({table}).unwrap(), {text}, {offsets}.as_chunks().0);
            let offset = move |value: u64| u32::from_le_bytes(offsets[value as usize]) as usize;
            move |word| map.get(word).map_or(0, |value| of_text(&text[offset(value)..offset(value + 1)]))"
        ),
    }
}
