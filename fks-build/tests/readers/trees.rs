//! JSON, TOML and YAML.

use std::fs;

use fks_build::Builder;
use tempfile::TempDir;

use crate::{list, typing_messages};

/// Asserts that the YAML `text` makes the table that `expected` does.
#[track_caller]
fn assert_yaml_table(text: &str, expected: Builder) {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("a.yml");
    fs::write(&path, text).unwrap();
    let source = Builder::from_file(path).source().unwrap();
    assert_eq!(source, expected.source().unwrap(), "{text}");
}

#[test]
fn hex_keeps_the_base_that_toml_names() {
    let text = "x = 0x2A\no = 0o52\nb = 0b101010\nbare = 42\n";
    list("a.toml", text, "--hex @value").is("x 42|o 42|b 42|bare 66");
    list("a.toml", text, "").is("x 42|o 42|b 42|bare 42");
    list("a.toml", "k = [0x10, 0o21]", "--records k --hex 1").is("16|17");
    list("a.toml", "k = [0x10, 0o21]", "--records k").is("16|17");
    list("a.toml", "k = [0x10]\nl = [0o21]", "--hex @value").is("k [16]|l [17]");
    let records = "r = [{k = 0x10, v = 0x20}, {k = 0x11, v = 0x21}]";
    let flags = "--records r --key-column k --value-column v --hex v --where k=16";
    list("a.toml", records, flags).is("16 32");
}

#[test]
fn a_malformed_toml_number_is_refused() {
    for number in [
        "7_7up", "-1_0x", "0x", "0o", "0b", "0x_", "1_0.5x", "1_0e", "1_0e1x", "1.5_5z", "1_2-3",
    ] {
        list("a.toml", format!("a = 1\nb = {number}\n"), "").is_refused(&[":2: invalid TOML"]);
    }
    list("a.toml", "a = +1_000\nb = -0\n", "").is("a 1000|b 0");
}

#[test]
fn a_float_that_loses_a_number_draws_a_warning() {
    let text = "{\"a\": 18014398509481985,\n\"b\": 0.1,\n\"c\": -2.5e-999}";
    let said = typing_messages("a.json", text, "");
    assert!(said.contains(":1: `18014398509481985` becomes"), "{said}");
    assert!(said.contains(":3: `-2.5e-999` becomes -0.0"), "{said}");
    assert_eq!(said.matches("warning").count(), 2);
    let flags = "--no-header --value-column 2 --value-type f32";
    let said = typing_messages("a.csv", "a,16777217\n", flags);
    assert!(said.contains("16777216.0 as an `f32`"), "{said}");
    assert_eq!(
        typing_messages("a.csv", "a,-0.0e5\nb,+016777216\n", flags),
        ""
    );
}

#[test]
fn a_repeated_name_on_the_way_to_the_records_draws_a_warning() {
    let text = "{\"k\": [\"x\"],\n\"k\": [\"y\"]}";
    for path in ["k", "*", "k.*"] {
        list("a.json", text, &format!("--records {path}")).warns("x|y", &[":2: ", "same name"]);
    }
    let records = "r: {id: x}\nr: {id: y}\n";
    list("a.yml", records, "--key-column id").warns("x|y", &[":2: ", "same name"]);
    list("a.yml", records, "--key-column @name --duplicates first").is("r");
}

#[test]
fn a_yaml_merge_may_be_empty() {
    list("a.yml", "x: 1\n<<: []\ny: 2\n<<: {}\n", "").says(&["repeats `<<`"]);
    list("a.yml", "x: 1\n<<: []\ny: 2\n", "").is("x 1|y 2");
    list("a.yml", "'<<': []\n", "").is("<< []");
}

#[test]
fn a_repeated_name_in_a_yaml_merge_draws_a_warning() {
    for text in [
        "<<: {x: 1, x: 2}",
        "<<: [{x: 1, x: 2}]",
        "<<: {x: 1}\n<<: {x: 2}",
    ] {
        list("a.yml", text, "").warns("x 1", &["the first counts"]);
    }
    list("a.yml", "<<: [{x: 1}, {x: 2, y: 3}]\ny: 4", "").is("y 4|x 1");
}

#[test]
fn yaml_scalars_have_the_types_of_the_core_schema() {
    let text = |value: &str| Builder::new().entry("a", format!("{value:?}"));
    let number = |value: &str| Builder::new().entry("a", value);
    for (yaml, expected) in [
        ("a: ! 7", text("7")),
        ("a: !<tag:yaml.org,2002:str> 7", text("7")),
        ("%TAG !y! tag:yaml.org,2002:s\n---\na: !y!tr 7", text("7")),
        ("a: !!int '7'", number("7")),
        ("a: -0x10", text("-0x10")),
        ("a: +0o7", text("+0o7")),
        ("a: 0o17", number("15")),
        ("a: +017", number("17")),
    ] {
        assert_yaml_table(yaml, expected);
    }
}

#[test]
fn what_yaml_means_and_a_table_lacks_draws_a_warning() {
    let said = typing_messages("a.yml", "a: 1.5\nb: -.inf\n", "");
    assert!(said.contains(":2: YAML has `.inf`"), "{said}");
    assert_eq!(
        typing_messages("a.yml", "a: .nan\n", "--value-type str"),
        ""
    );
    list("a.yml", "a: x\nb: !!binary eQ==\n", "").warns("a x|b eQ==", &["1 value, on line 2"]);
}

#[test]
fn json_lines_are_named() {
    list("a.json", "[\"a\"]\n[\"b\"]\n", "").is_refused(&["JSON Lines", "`jq -s`"]);
}
