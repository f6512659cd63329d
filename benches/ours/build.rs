//! Writes our tables for each set, as a user of the macros would.

use harness::codegen::{self, entries};
use harness::numbers::NumberSet;
use harness::sets::{self, KeySet};

/// Nobody writes more arms or variants than this.
const MOST_ARMS: usize = 700;

/// The sets of up to this many keys are also timed as constants.
const MOST_CONSTANTS: usize = 2500;

/// The sets that are also timed in each layout.
const IN_EACH_LAYOUT: [&str; 3] = ["java", "long-keys", "html-entities"];

fn main() {
    codegen::write(strings, numbers);
    let distant: String = (sets::all().iter().enumerate())
        .map(|(position, set)| map(&format!("MAP_{position}"), set, "auto"))
        .collect();
    std::fs::write(codegen::out_path("distant.rs"), distant).expect("OUT_DIR takes files");
    let calls: String = (0..sets::all().len())
        .map(|position| format!("$call!($crate::strings_{position}::MAP),"))
        .collect();
    let each_map = format!(
        "/// An array of `$call!(map)` for the map of each set, to time it from another crate.
        #[macro_export] macro_rules! each_map {{ ($call:ident) => {{ [{calls}] }} }}"
    );
    std::fs::write(codegen::out_path("each_map.rs"), each_map).expect("OUT_DIR takes files");
}

fn option(set: &KeySet) -> &'static str {
    if set.fold {
        "#![ignore_ascii_case]"
    } else {
        ""
    }
}

fn pairs(set: &KeySet) -> String {
    entries(&set.keys, |key, value| format!("{key:?} => {value}"))
}

fn map(name: &str, set: &KeySet, layout: &str) -> String {
    let (option, pairs) = (option(set), pairs(set));
    format!(
        "pub static {name}: fks::Map<&str, u32> =
            fks::fks_map! {{ {option} #![layout = {layout:?}] {pairs} }};\n"
    )
}

fn strings(position: usize, set: &KeySet) -> String {
    let (option, pairs) = (option(set), pairs(set));
    let attribute = if set.fold {
        "#[fks(ignore_ascii_case)]"
    } else {
        ""
    };
    let mut items = map("MAP", set, "auto");
    items += &format!("use crate::distant::MAP_{position} as DISTANT;\n");
    let mut list = String::from(
        r#"contender!("fks get_or", |word| MAP.get_or(word, 0)),
        contender!("fks get_span_or", |source, span| MAP.get_span_or(source, span, 0)),
        contender!("fks span at the start", |source, span| {
            MAP.get_span_or(&source.as_bytes()[span.start..], 0..span.end - span.start, 0)
        }),
        contender!("fks span at the end", |source, span| {
            MAP.get_span_or(&source.as_bytes()[..span.end], span, 0)
        }),
        contender!("fks get", |word| DISTANT.get(word).copied().unwrap_or(0)),
        contender!("fks get, calls", |word| harness::loops::call_either(DISTANT.get(word))),
        contender!("fks contains", |word| u32::from(MAP.contains_key(word))),"#,
    );
    if set.keys.len() <= MOST_ARMS {
        let variants = entries(&set.keys, |key, value| {
            format!("#[fks(rename = {key:?})] Key{value}")
        });
        items += &format!(
            "#[derive(fks::Keywords, Clone, Copy)] {attribute}
            pub enum Keyword {{ #[fks(skip)] Other, {variants} }}
            #[inline(always)] fn matched(word: &str) -> u32 {{
                fks::fks_match!({option} match word {{ {pairs}, _ => 0 }})
            }}\n"
        );
        list += r#"contender!("fks match", |word| matched(word)),
            contender!("fks derive", |word| Keyword::from_keyword_or(word, Keyword::Other) as u32),"#;
    }
    if set.keys.len() <= MOST_CONSTANTS {
        let constants = entries(&set.keys, |_, value| {
            format!("KEYS[{}] => {value}", value - 1)
        });
        items += &format!(
            "const KEYS: &[&str] = &{:?};
            static CONSTANTS: fks::Map<&str, u32> = fks::fks_map! {{ {option} {constants} }};\n",
            set.keys
        );
        list += r#"contender!("fks constants", |word| CONSTANTS.get_or(word, 0)),"#;
    }
    if IN_EACH_LAYOUT.contains(&set.name.as_str()) {
        for layout in ["flat", "dense", "classic"] {
            let name = layout.to_uppercase();
            items += &map(&name, set, layout);
            list += &format!(r#"contender!("fks {layout}", |word| {name}.get_or(word, 0)),"#);
        }
    }
    format!("{items} pub fn contenders() -> Vec<Contender> {{ vec![{list}] }}")
}

fn numbers(set: &NumberSet) -> String {
    let (key_type, field) = (set.key_type, codegen::field(set));
    let pairs = entries(&set.literals(), |key, value| format!("{key} => {value}"));
    format!(
        r#"static MAP: fks::Map<{key_type}, u32> = fks::fks_map! {{ {pairs} }};
        pub fn contenders() -> Vec<NumberContender> {{
            vec![
                number_contender!("fks get_or", {field}, |key| MAP.get_or(&key, 0)),
                number_contender!("fks get", {field}, |key| MAP.get(&key).copied().unwrap_or(0)),
            ]
        }}"#
    )
}
