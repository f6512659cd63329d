//! Real crates that depend on `fks` with its default features, built by Cargo.

use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use fks_build::Builder;
use fks_core::source::STAMP;

#[path = "consumers/constants.rs"]
mod constants;
#[path = "consumers/derive.rs"]
mod derive;
#[path = "consumers/output.rs"]
mod output;
#[path = "consumers/ranges.rs"]
mod ranges;
#[path = "../support/mod.rs"]
mod support;
#[path = "consumers/surroundings.rs"]
mod surroundings;

const USAGE: &str = include_str!("consumers/usage.rs");

#[test]
fn the_dependency_may_be_renamed() {
    let source =
        USAGE.replace("fks::", "tables::") + "fn main() { print!(\"{}\", total(\"if\")); }";
    let renamed = package("renamed", &dependency("tables"), "main.rs", &source);
    assert_eq!(succeed(&renamed, "run"), "6");
}

#[test]
fn another_crate_may_re_export_the_macros() {
    package("facade", &dependency("fks"), "lib.rs", "pub use fks::*;");
    let source =
        USAGE.replace("fks::", "facade::") + "fn main() { print!(\"{}\", total(\"if\")); }";
    let indirect = package(
        "indirect",
        "facade.path = \"../facade\"",
        "main.rs",
        &source,
    );
    assert_eq!(succeed(&indirect, "run"), "6");
}

/// If anything linked `std`, its panic handler would clash with this one.
#[test]
fn nothing_links_std() {
    let handler = "#[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }";
    let source = format!("#![no_std]\n{USAGE}{handler}");
    succeed(
        &package("bare", &dependency("fks"), "lib.rs", &source),
        "build",
    );
}

#[test]
fn strict_lints_are_silent() {
    let lints = "#![deny(warnings, missing_docs, unused, unused_qualifications, unused_results, \
        unreachable_pub, unnameable_types, rust_2018_idioms, missing_debug_implementations, \
        clippy::all, clippy::pedantic, clippy::nursery)]\n#![forbid(unsafe_code, deprecated)]\n";
    let strict = package(
        "strict",
        &dependency("fks"),
        "lib.rs",
        &format!("{lints}{USAGE}"),
    );
    let clippy = Command::new(env!("CARGO"))
        .args(["clippy", "--version"])
        .output();
    if clippy.unwrap().status.success() {
        succeed(&strict, "clippy");
    } else {
        support::cannot_run("Clippy is not installed, so only rustc's lints are tried");
        succeed(&strict, "build");
    }
}

#[test]
fn unicode_folding_names_its_feature() {
    let source = "pub static SET: fks::Set<&str> = fks::fks_set![#![ignore_case] \"a\"];";
    let output = cargo(
        &package("folding", &dependency("fks"), "lib.rs", source),
        "build",
    );
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(
        errors.contains("error: `ignore_case` needs the feature `unicode`"),
        "{errors}"
    );
}

#[test]
fn large_tables_build_unoptimised() {
    let source = include_str!("consumers/large.rs")
        .replace("MANY_KEYS", &keys(250_000, ",\n"))
        .replace("WIDE_PATTERN", &keys(5_000, " | "));
    let large = package("large", &dependency("fks"), "main.rs", &source);
    assert_eq!(succeed(&large, "run"), "250000 5000 5000");
}

#[cfg(target_os = "linux")]
#[test]
fn keys_add_no_relocations() {
    let relocations = |name: &str, count: u32, table: &str| {
        let table = table.replace("KEYS", &keys(count, ",\n"));
        let source = format!(
            "{table}\nfn main() {{ print!(\"{{}}\", std::hint::black_box(&TABLE).len()); }}"
        );
        let program = package(name, &dependency("fks"), "main.rs", &source);
        assert_eq!(succeed(&program, "run"), count.to_string());
        let listing = Command::new("readelf")
            .arg("-r")
            .arg(folder().join("target/debug").join(name))
            .output()
            .expect("readelf, from binutils");
        assert!(listing.status.success());
        String::from_utf8_lossy(&listing.stdout).lines().count()
    };
    let set = "static TABLE: fks::Set<&str> = fks::fks_set![KEYS];";
    let few = relocations("few", 10, set);
    let many = relocations("many", 100_000, set);
    // Each array of a table takes one, and the layouts of the two sizes differ by an array.
    assert!(many <= few + 1, "{few}, then {many}");
    let pointers = relocations("pointers", 1_000, "static TABLE: &[&str] = &[KEYS];");
    assert!(pointers > few + 1, "a pointer per key goes unseen");
}

#[test]
fn a_table_for_another_probe_does_not_compile() {
    let tables = [
        Builder::new(),
        Builder::new().key("if"),
        Builder::new().entry(b"\xff", 1),
        Builder::new().key(80u16),
    ];
    let mut source = String::new();
    for (number, table) in tables.clone().into_iter().enumerate() {
        let table = table.source().unwrap();
        write!(source, "pub mod table{number} {{ {table} }}").unwrap();
    }
    let build = |source: &str| {
        let stamped = package("stamped", &dependency("fks"), "lib.rs", source);
        let output = cargo(&stamped, "build");
        let errors = String::from_utf8(output.stderr).unwrap();
        let refusals = errors
            .lines()
            .filter(|line| line.contains("this table was made for another version of fks"));
        (output.status.success(), refusals.count())
    };
    assert_eq!(build(&source), (true, 0));
    let stale = source.replace(&format!("{STAMP:#018x}"), &format!("{:#018x}", !STAMP));
    let (compiled, refusals) = build(&stale);
    assert!(!compiled && refusals >= tables.len(), "{refusals}");
}

/// The literals `"key0"`, `"key1"` and so on.
fn keys(count: u32, separator: &str) -> String {
    let mut keys = String::from("\"key0\"");
    (1..count).for_each(|number| write!(keys, "{separator}\"key{number}\"").unwrap());
    keys
}

fn dependency(name: &str) -> String {
    let root = env!("CARGO_MANIFEST_DIR");
    format!("{name} = {{ package = \"fks\", path = {root:?} }}")
}

fn folder() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("consumers")
}

/// Writes a package of one file. It gets our lock file, so that it needs no network.
fn package(name: &str, dependency: &str, file: &str, source: &str) -> PathBuf {
    let package = folder().join(name);
    let manifest = format!(
        "[package]\nname = \"{name}\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n"
    );
    fs::create_dir_all(package.join("src")).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::write(package.join("src").join(file), source).unwrap();
    let lock = Path::new(env!("CARGO_MANIFEST_DIR")).join("Cargo.lock");
    fs::copy(lock, package.join("Cargo.lock")).unwrap();
    package
}

fn cargo(package: &Path, command: &str) -> Output {
    Command::new(env!("CARGO"))
        .args([command, "--offline", "--color=never"])
        .env("CARGO_TARGET_DIR", folder().join("target"))
        .envs([("CARGO_PROFILE_DEV_DEBUG", "0"), ("CARGO_INCREMENTAL", "0")])
        .current_dir(package)
        .output()
        .unwrap()
}

/// The standard output of a Cargo command that must succeed.
fn succeed(package: &Path, command: &str) -> String {
    let output = cargo(package, command);
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}
