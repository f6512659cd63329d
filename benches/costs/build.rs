//! Writes each contender's table and lookup for each set, as a user would.

use std::fs;

use fks_build::Builder;
use harness::codegen::{entries, out_path};
use harness::sets::{self, KeySet};

fn main() {
    println!("cargo::rerun-if-changed=../keys");
    let sets = sets::small();
    let statics: String = sets
        .iter()
        .enumerate()
        .map(|(at, set)| map(&format!("MAP_{at}"), set))
        .collect();
    let modules: String = sets.iter().enumerate().map(module).collect();
    let lists: String = (0..sets.len())
        .map(|at| format!("set_{at}::CONTENDERS, "))
        .collect();
    let write = |name, text: String| fs::write(out_path(name), text).expect("OUT_DIR takes files");
    write("statics.rs", statics);
    write(
        "contenders.rs",
        format!("{modules}const CONTENDERS: &[&[Contender]] = &[{lists}];"),
    );
}

fn map(name: &str, set: &KeySet) -> String {
    let option = if set.fold {
        "#![ignore_ascii_case]"
    } else {
        ""
    };
    format!(
        "pub static {name}: fks::Map<&str, u32> = fks::fks_map! {{ {option} {} }};\n",
        pairs(set)
    )
}

fn pairs(set: &KeySet) -> String {
    entries(&set.keys, |key, value| format!("{key:?} => {value}"))
}

fn module((at, set): (usize, &KeySet)) -> String {
    let (option, attribute, strum, ending) = match set.fold {
        true => (
            "#![ignore_ascii_case]",
            "#[fks(ignore_ascii_case)]",
            "#[strum(ascii_case_insensitive)]",
            "_ignore_case",
        ),
        false => ("", "", "", ""),
    };
    let mut builder = Builder::new()
        .entries(set.keys.iter().zip(1..))
        .value_type("u32")
        .standalone();
    if set.fold {
        builder = builder.ignore_ascii_case();
    }
    let (standalone, own, pairs) = (
        builder.source().expect("the keys are distinct"),
        map("MAP", set),
        pairs(set),
    );
    let ours = entries(&set.keys, |key, value| {
        format!("#[fks(rename = {key:?})] Key{value}")
    });
    let theirs = entries(&set.keys, |key, value| {
        format!("#[strum(serialize = {key:?})] Key{value} = {value}")
    });
    // These two cannot ignore case.
    let (phf, exact) = match set.fold {
        true => Default::default(),
        false => (
            format!("static PHF: phf::Map<&str, u32> = phf::phf_map! {{ {pairs} }};"),
            format!(
                r#"contender!("phf", |word| *PHF.get(word).unwrap_or(&0)),
                contender!("match", |word| match word {{ {pairs}, _ => 0 }}),"#
            ),
        ),
    };
    format!(
        r#"mod set_{at} {{
            use super::*;
            mod standalone {{ {standalone} }}
            {own} {phf}
            static NARROW: fks::Map<&str, u16> = fks::fks_map! {{ {option} {pairs} }};
            #[derive(fks::Keywords)] {attribute} enum Keyword {{ #[fks(skip)] Other, {ours} }}
            #[derive(strum::EnumString)] {strum} enum Strum {{ {theirs} }}
            pub const CONTENDERS: &[Contender] = &[
                contender!("floor", |word| word.len() as u32),
                contender!("derive", |word| match Keyword::from_keyword(word) {{ Some(found) => found as u32, None => 0 }}),
                contender!("derive, _or", |word| Keyword::from_keyword_or(word, Keyword::Other) as u32),
                contender!("derive, span", |source, span| Keyword::from_keyword_span_or(source, span, Keyword::Other) as u32),
                contender!("standalone", |word| *standalone::get(word).unwrap_or(&0)),
                contender!("standalone, _or", |word| standalone::get_or(word, 0)),
                contender!("get", |word| *MAP.get(word).unwrap_or(&0)),
                contender!("get, copied", |word| distant::MAP_{at}.get(word).copied().unwrap_or(0)),
                contender!("get, calls", |word| call_either(distant::MAP_{at}.get(word))),
                contender!("get_or", |word| MAP.get_or(word, 0)),
                contender!("get_or, u16", |word| NARROW.get_or(word, 0) as u32),
                contender!("get_span_or", |source, span| MAP.get_span_or(source, span, 0)),
                contender!("get_span_or, start", |source, span| {{
                    MAP.get_span_or(&source.as_bytes()[span.start..], 0..span.end - span.start, 0)
                }}),
                contender!("get_or, other crate", |word| costs::MAP_{at}.get_or(word, 0)),
                contender!("fks_match!", |word| fks::fks_match!({option} match word {{ {pairs}, _ => 0 }})),
                contender!("hashify", |word| *hashify::map{ending}!(word.as_bytes(), u32, {pairs}).unwrap_or(&0)),
                contender!("hashify, calls", |word| call_either(hashify::map{ending}!(word.as_bytes(), u32, {pairs}))),
                contender!("strum", |word| match word.parse::<Strum>() {{ Ok(found) => found as u32, Err(_) => 0 }}),
                {exact}
            ];
        }}"#
    )
}
