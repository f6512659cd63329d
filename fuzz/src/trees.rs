//! JSON, TOML, YAML and stanzas.

use crate::read::{Format, Log, Options, Value, tree};
use crate::reading::{check_values, options, read, settings};

const RECORDS: [Option<&str>; 4] = [None, Some("a"), Some("*"), Some("*.a")];

/// The first two bytes choose the options, and every reader gets the rest.
pub fn check(input: &[u8]) {
    let [columns, choice, file @ ..] = input else {
        return;
    };
    for format in [Format::Json, Format::Toml, Format::Yaml, Format::Stanzas] {
        let reading = with_columns(format, *columns);
        if read(file, &reading).is_some_and(|document| !document.records.is_empty()) {
            check_values(file, &settings(reading, *choice));
        }
    }
    if let Ok(text) = str::from_utf8(file) {
        check_json(text);
    }
}

fn with_columns(format: Format, bits: u8) -> Options {
    let key = [None, Some("k"), Some("@name"), Some("k.*")][usize::from(bits & 3)];
    let values: &[&str] = match bits >> 2 & 7 {
        0..=2 => &[],
        3 => &["v"],
        4 => &["v.1", "@value"],
        5 => &["2.."],
        6 => &["@name"],
        _ => &["2"],
    };
    Options {
        records: RECORDS[usize::from(bits >> 6)].map(str::to_owned),
        key_columns: Vec::from_iter(key.map(str::to_owned)),
        value_columns: values.iter().map(ToString::to_string).collect(),
        hex_columns: Vec::from_iter(
            (bits & 32 != 0).then(|| values.first().unwrap_or(&"1").to_string()),
        ),
        ..options(format)
    }
}

/// An array or an object that `serde_json` reads gives the same tree.
fn check_json(text: &str) {
    let theirs = serde_json::from_str::<serde_json::Value>(text);
    let Some(theirs) = theirs
        .ok()
        .filter(|value| value.is_array() || value.is_object())
    else {
        return;
    };
    let ours = tree::parse(text, Format::Json, &mut Log::default()).expect("it is JSON");
    assert_eq!(convert(&ours.value), theirs);
}

fn convert(value: &Value) -> serde_json::Value {
    match value {
        Value::Null => serde_json::Value::Null,
        Value::Bool(truth) => (*truth).into(),
        Value::Number(text) => text.parse().expect("it is a number"),
        Value::String(text) => text.as_ref().into(),
        Value::List(elements) => elements.iter().map(|node| convert(&node.value)).collect(),
        Value::Object(members) => (members.iter())
            .map(|(name, node)| (name.to_string(), convert(&node.value)))
            .collect(),
        other => panic!("{other:?} is not JSON"),
    }
}
