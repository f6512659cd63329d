//! Holds the manual to what it says of crates that use the builder.

use std::fs;
use std::path::Path;

use crate::support::{Folder, success};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// A crate whose manifest has these lines in its `[package]`, and these features of `fks-build`.
fn user(package: &str, features: &str) -> Folder {
    let manifest = format!(
        "[package]\nname = \"user\"\n{package}\n[workspace]\n\
         [dependencies]\nfks = {{ path = {ROOT:?}, features = [\"serde\"] }}\n\
         [build-dependencies]\nfks-build = {{ path = {:?}, features = [{features}] }}\n",
        env!("CARGO_MANIFEST_DIR")
    );
    let folder = Folder::with("Cargo.toml", manifest);
    fs::copy(
        Path::new(ROOT).join("Cargo.lock"),
        folder.path("Cargo.lock"),
    )
    .unwrap();
    fs::create_dir(folder.path("src")).unwrap();
    folder.write("src/lib.rs", "");
    folder.write("build.rs", "fn main() {}");
    folder
}

fn cargo(folder: &Folder, arguments: &str) -> String {
    let mut cargo = folder.program(env!("CARGO"), arguments);
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("manual");
    cargo.arg("--offline").env("CARGO_TARGET_DIR", target);
    success(cargo.output().unwrap())
}

/// Each example's first line names its file. The script is run, and the library is checked with
/// the tables that the script wrote.
#[test]
fn the_examples_of_the_builder_make_one_crate() {
    let read = |page| fs::read_to_string(Path::new(ROOT).join(page)).unwrap();
    let pages = ["docs/builder.md", "docs/cookbook.md"].map(read).concat();
    let (mut script, mut library) = (String::new(), String::new());
    for (number, rest) in pages.split("```rust").skip(1).enumerate() {
        let (example, _) = rest.split_once("```").unwrap();
        match example.trim_start().split_once('\n').unwrap() {
            ("// build.rs", code) if code.starts_with("fn main") => {
                script += &format!("{{ {code} main()?; }}\n");
            }
            ("// build.rs", code) => script += &format!("{{ {code} }}\n"),
            ("// src/lib.rs", code) => library += &format!("pub mod example{number} {{ {code} }}"),
            (other, _) => panic!("an example starts with {other:?}, and not with its file"),
        }
    }
    assert!(library.contains("include_table!") && script.contains("compile("));

    let folder = user("edition = \"2024\"", r#""csv", "json""#);
    let main = "fn main() -> Result<(), Box<dyn std::error::Error>>";
    let script = format!("use fks_build::Builder;\n{main} {{ {script} Ok(()) }}");
    folder.write("build.rs", script);
    folder.write("src/lib.rs", library);
    fs::create_dir(folder.path("keywords")).unwrap();
    for name in ["keywords/java.txt", "keywords/sql.txt", "words.txt"] {
        folder.write(name, "if\nelse\n");
    }
    folder.write("keywords/status.csv", "code,reason\n200,OK\n");
    let countries = r#"[{"alpha_2": "AW", "name": "Aruba", "numeric": "533"},
        {"alpha_2": "AO", "name": "Angola", "numeric": "24", "official_name": "Angola"}]"#;
    folder.write("countries.json", countries);
    folder.write("iso_3166-1.json", format!(r#"{{"3166-1": {countries}}}"#));
    cargo(&folder, "check");
}

#[test]
fn only_resolver_1_gives_serde_the_std_of_the_build_script() {
    for (resolver, features, has_std) in [
        (1, "\"json\"", true),
        (1, r#""csv", "encodings", "pattern", "toml", "yaml""#, false),
        (2, "\"cli\"", false),
    ] {
        let package = format!("edition = \"2018\"\nresolver = \"{resolver}\"");
        let tree = "tree --edges normal,no-proc-macro --prefix none --format {p}:{f}";
        let linked = cargo(&user(&package, features), tree);
        let serde = linked.lines().find(|line| line.starts_with("serde_core "));
        assert_eq!(
            serde.unwrap().contains("std"),
            has_std,
            "{features}: {linked}"
        );
    }
}
