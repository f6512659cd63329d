//! Writes each peer's table for each set, in that peer's best idiom.

mod gperf;

use std::collections::BTreeMap;

use harness::codegen::{self, entries};
use harness::numbers::NumberSet;
use harness::sets::KeySet;

/// Past this, rustc takes minutes over a `match` and gperf over its search.
const MOST_ARMS: usize = 2500;

/// A peer's items, and its contenders.
type Code = (String, String);

fn main() {
    let has_gperf = gperf::is_installed();
    let strings = |position: usize, set: &KeySet| -> String {
        let mut codes = vec![hashify(set), phf(set)];
        codes.extend((!set.fold).then(|| quickphf(set)));
        if set.keys.len() <= MOST_ARMS {
            codes.extend([plain_match(set), first_byte_match(set)]);
            codes.extend(has_gperf.then(|| gperf::compile(position, set)));
        }
        let (items, list): Code = codes.into_iter().collect();
        format!("{items} pub fn contenders() -> Vec<Contender> {{ vec![{list}] }}")
    };
    codegen::write(strings, numbers);
}

fn hashify(set: &KeySet) -> Code {
    let ending = if set.fold { "_ignore_case" } else { "" };
    let pairs = entries(&set.keys, |key, value| format!("{key:?} => {value}"));
    let keys = entries(&set.keys, |key, _| format!("{key:?}"));
    let items = format!(
        "#[inline(always)] fn hashify_get(word: &str) -> Option<&'static u32> {{
            hashify::map{ending}!(word.as_bytes(), u32, {pairs})
        }}
        #[inline(always)] fn hashify_contains(word: &str) -> bool {{
            hashify::set{ending}!(word.as_bytes(), {keys})
        }}"
    );
    let list = r#"contender!("hashify", |word| hashify_get(word).copied().unwrap_or(0)),
        contender!("hashify, calls", |word| harness::loops::call_either(hashify_get(word))),
        contender!("hashify contains", |word| hashify_contains(word).into()),"#;
    (items, list.into())
}

fn phf(set: &KeySet) -> Code {
    let (key_type, wrap): (&str, fn(&str) -> String) = match set.fold {
        true => ("UncasedStr", |key| format!("UncasedStr::new({key})")),
        false => ("str", str::to_owned),
    };
    let pairs = entries(&set.keys, |key, value| {
        format!("{} => {value}", wrap(&format!("{key:?}")))
    });
    let query = wrap("word");
    (
        format!("static PHF: phf::Map<&{key_type}, u32> = phf::phf_map! {{ {pairs} }};"),
        format!(r#"contender!("phf", |word| PHF.get({query}).copied().unwrap_or(0)),"#),
    )
}

fn quickphf(set: &KeySet) -> Code {
    let keys: Vec<_> = set.keys.iter().map(String::as_str).collect();
    let values: Vec<_> = (1..=keys.len() as u32).collect();
    let map = quickphf_codegen::build_map(&keys, &values).to_string();
    (
        format!("static QUICK: quickphf::PhfMap<&str, u32> = {map};"),
        r#"contender!("quickphf", |word| QUICK.get(&word).copied().unwrap_or(0)),"#.into(),
    )
}

/// On strings, which rustc compares whole; or on bytes, which is all that a buffer yields.
fn plain_match(set: &KeySet) -> Code {
    let arms: String = set
        .keys
        .iter()
        .zip(1..)
        .map(|entry| arm(set, entry))
        .collect();
    matcher(
        set,
        "match",
        "plain",
        &format!("match word {{ {arms} _ => 0 }}"),
    )
}

/// The idiom of the fastest hand-written lexers.
fn first_byte_match(set: &KeySet) -> Code {
    let mut groups: BTreeMap<u8, String> = BTreeMap::new();
    for (key, value) in set.keys.iter().zip(1..) {
        *groups.entry(key.as_bytes()[0]).or_default() += &arm(set, (key, value));
    }
    let arms: String = (groups.iter())
        .map(|(first, arms)| format!("Some({first}) => match word {{ {arms} _ => 0 }},\n"))
        .collect();
    let body = format!("match AsRef::<[u8]>::as_ref(word).first() {{ {arms} _ => 0 }}");
    matcher(set, "first-byte match", "dispatched", &body)
}

fn arm(set: &KeySet, (key, value): (&String, usize)) -> String {
    match set.fold {
        true => format!("b\"{}\" => {value},\n", key.as_bytes().escape_ascii()),
        false => format!("{key:?} => {value},\n"),
    }
}

fn matcher(set: &KeySet, name: &str, function: &str, body: &str) -> Code {
    let (subject, call) = match set.fold {
        true => ("[u8]", format!("lowered(word, {function})")),
        false => ("str", format!("{function}(word)")),
    };
    // A call is nothing beside a large `match`, and a copy in each loop takes minutes to compile.
    let inline = if set.keys.len() <= 128 {
        "always"
    } else {
        "never"
    };
    (
        format!("#[inline({inline})] fn {function}(word: &{subject}) -> u32 {{ {body} }}"),
        format!(
            r#"contender!("{name}", |word| {call}),
            contender!("{name} contains", |word| u32::from({call} != 0)),"#
        ),
    )
}

fn numbers(set: &NumberSet) -> String {
    let (key_type, field) = (set.key_type, codegen::field(set));
    let pairs = entries(&set.literals(), |key, value| format!("{key} => {value}"));
    format!(
        r#"static PHF: phf::Map<{key_type}, u32> = phf::phf_map! {{ {pairs} }};
        pub fn contenders() -> Vec<NumberContender> {{
            vec![
                number_contender!("match", {field}, |key| match key {{ {pairs}, _ => 0 }}),
                number_contender!("phf", {field}, |key| PHF.get(&key).copied().unwrap_or(0)),
            ]
        }}"#
    )
}
