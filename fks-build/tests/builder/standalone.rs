//! Standalone code under the compiler and its tools, with no Cargo and no crate.

use std::io::ErrorKind;

use fks_build::{Builder, Layout};

use crate::support::{Folder, cannot_run, success};

const LIBRARY: &str = "//! Tables.
#![no_std]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, unreachable_pub, unused_qualifications)]
/// Not `Copy`.
pub struct Token(pub u8);
";

const PROGRAM: &str = r#"extern crate tables;
fn main() {
    assert_eq!(tables::map::get("*/\n\u{202e}").map(|token| token.0), Some(2));
    assert!(tables::classic::contains(b"A") && !tables::classic::contains(b"b"));
    assert_eq!(tables::tuples::get_or(&(1, "a", b"b", 'c'), ""), "x");
    assert!(tables::numbers::contains(&-1) && !tables::empty::contains(""));
    assert_eq!("<a>".parse(), Ok(tables::words::Word::LtAGt));
}
"#;

/// A folder with a crate of one module for each kind of output.
fn tables() -> Folder {
    let new = Builder::new;
    let map = new()
        .entry("if", "crate::Token(1)")
        .entry("*/\n\u{202e}", "crate::Token(2)");
    let modules = [
        ("map", map.value_type("crate::Token")),
        (
            "classic",
            new()
                .key(b"a")
                .key(b"\xff")
                .layout(Layout::Classic)
                .ignore_ascii_case(),
        ),
        (
            "large",
            new().keys((0..6000).map(|key| format!("key{key}"))),
        ),
        ("tuples", new().entry((1u8, "a", b"b", 'c'), "\"x\"")),
        (
            "numbers",
            new().keys([-1isize, 1_000_000]).layout(Layout::Sieve),
        ),
        ("sizes", new().keys([0usize, 7])),
        ("arrays", new().keys([*b"ab"]).visibility("pub(crate)")),
        ("truths", new().key((true,))),
        ("empty", new()),
        (
            "words",
            new()
                .keys(["<a>", "[b]", "`", "2d", "größe"])
                .enum_name("Word"),
        ),
        ("none", new().enum_name("Nothing")),
    ];
    let declare = |(name, _): &(&str, Builder)| format!("\n/// A table.\npub mod {name};\n");
    let folder = Folder::with(
        "tables.rs",
        LIBRARY.to_owned() + &modules.iter().map(declare).collect::<String>(),
    );
    for (name, builder) in modules {
        builder
            .standalone()
            .write(folder.path(&format!("{name}.rs")))
            .unwrap();
    }
    folder
}

/// Clippy and rustfmt are optional parts of a Rust installation.
fn run_if_installed(folder: &Folder, program: &str, arguments: &str) {
    match folder.program(program, "--version").output() {
        Ok(version) if version.status.success() => {
            success(folder.program(program, arguments).output().unwrap());
        }
        Err(error) if error.kind() != ErrorKind::NotFound => panic!("{program}: {error}"),
        _ => cannot_run(&format!("{program} is not installed")),
    }
}

#[test]
fn it_compiles_and_runs_in_the_first_and_the_latest_edition() {
    let folder = tables();
    folder.write("main.rs", PROGRAM);
    for arguments in [
        "--edition 2024 --crate-type lib --emit metadata -o latest.rmeta tables.rs",
        "--edition 2015 --crate-type lib tables.rs",
        "--edition 2015 --extern tables=libtables.rlib main.rs",
    ] {
        success(folder.program("rustc", arguments).output().unwrap());
    }
    success(
        folder
            .program(folder.path("main").to_str().unwrap(), "")
            .output()
            .unwrap(),
    );
}

#[test]
fn clippy_and_rustfmt_have_nothing_to_say() {
    let folder = tables();
    let lints = "-D clippy::all -D clippy::pedantic -D clippy::nursery";
    let arguments = format!("--edition 2024 --crate-type lib --emit metadata {lints} tables.rs");
    run_if_installed(&folder, "clippy-driver", &arguments);
    run_if_installed(&folder, "rustfmt", "--edition 2024 --check tables.rs");
}
