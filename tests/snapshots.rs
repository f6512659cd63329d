//! A few generated files in full, so that a change to the output shows in review. After such a
//! change, run `SNAPSHOTS=overwrite cargo test --test snapshots` and read the difference.

use std::path::Path;
use std::{env, fs};

use fks_build::Builder;
use fks_core::source::STAMP;

const WORDS: [&str; 5] = ["if", "else", "while", "return", "continue"];

#[track_caller]
fn assert_snapshot(name: &str, builder: Builder) {
    // The stamp is a digest of the lookup's source, and changes with any comment there.
    let source = (builder.source().unwrap()).replace(&format!("{STAMP:#018x}"), "STAMP");
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/snapshots/{name}.snap"));
    if env::var_os("SNAPSHOTS").is_some_and(|mode| mode == "overwrite") {
        fs::write(&path, &source).unwrap();
    }
    assert!(
        fs::read_to_string(&path).unwrap() == source,
        "the output differs from {}; set SNAPSHOTS=overwrite, run again, and read `git diff`",
        path.display()
    );
}

#[test]
fn a_map_of_strings() {
    assert_snapshot(
        "map",
        Builder::new()
            .entries(WORDS.into_iter().zip(1..))
            .value_type("u8"),
    );
}

#[test]
fn a_standalone_set_of_tuples() {
    let ports = [("tcp", 80u16), ("tcp", 443), ("udp", 53)];
    assert_snapshot("tuples", Builder::new().keys(ports).standalone());
}

#[test]
fn an_enum() {
    assert_snapshot("enum", Builder::new().keys(WORDS).enum_name("Keyword"));
}

#[test]
fn a_filter() {
    assert_snapshot("filter", Builder::new().keys(WORDS).filter(8));
}
