//! A user's program: it prints whether its argument is in one set.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use harness::sets::repository;

use harness::process::{Cost, printed, run};

/// What makes the set.
#[derive(Clone, Copy, Debug)]
pub enum Maker {
    /// There is no set: this is the program that the sizes are counted from.
    Nothing,
    /// `fks_set!`.
    Macro,
    /// `fks_set!`, with a `const` for each key.
    Constants,
    /// `fks_build::compile`.
    File,
    /// `phf_set!`.
    Phf,
    /// `hashify::set!`.
    Hashify,
}

impl Maker {
    /// Its name in the tables.
    pub fn name(self) -> &'static str {
        match self {
            Maker::Nothing => "nothing",
            Maker::Macro => "`fks_set!`",
            Maker::Constants => "`fks_set!`, constants",
            Maker::File => "fks, keyword file",
            Maker::Phf => "phf",
            Maker::Hashify => "hashify",
        }
    }

    fn dependencies(self) -> String {
        let (fks, build) = (repository(), repository().join("fks-build"));
        match self {
            Maker::Nothing => String::new(),
            Maker::Macro | Maker::Constants => format!("fks.path = {fks:?}"),
            Maker::File => {
                format!("fks.path = {fks:?}\n[build-dependencies]\nfks-build.path = {build:?}")
            }
            Maker::Phf => r#"phf = { version = "0.14", features = ["macros"] }"#.into(),
            Maker::Hashify => r#"hashify = "0.3.2""#.into(),
        }
    }

    /// The body of a function from `word` to `bool`.
    fn lookup(self, keys: &[String]) -> String {
        let list: String = keys.iter().map(|key| format!("{key:?},\n")).collect();
        let set_of = |list: &str, path: &str, name: &str| -> String {
            format!("static SET: {path}::Set<&str> = {path}::{name}![{list}]; SET.contains(word)")
        };
        let set = |path, name| set_of(&list, path, name);
        match self {
            Maker::Nothing => "word.is_empty()".into(),
            Maker::Macro => set("fks", "fks_set"),
            Maker::Constants => {
                let declared = |(number, key)| {
                    (
                        format!("const KEY{number}: &str = {key:?};\n"),
                        format!("KEY{number},\n"),
                    )
                };
                let (items, names): (String, String) =
                    keys.iter().enumerate().map(declared).collect();
                items + &set_of(&names, "fks", "fks_set")
            }
            Maker::File => {
                r#"mod keys { fks::include_table!("keys"); } keys::contains(word)"#.into()
            }
            Maker::Phf => set("phf", "phf_set"),
            Maker::Hashify => format!("hashify::set!(word.as_bytes(), {list})"),
        }
    }
}

/// A package on disk, with Cargo's default profiles.
pub struct User {
    /// What makes its set.
    pub maker: Maker,
    folder: PathBuf,
}

impl User {
    /// Writes the package, over any earlier one of the same maker.
    pub fn write(scratch: &Path, maker: Maker, keys: &[String]) -> Self {
        let folder = scratch.join(format!("{maker:?}"));
        fs::create_dir_all(folder.join("src")).expect("the target folder takes files");
        let write = |name: &str, text: &str| {
            fs::write(folder.join(name), text).expect("the target folder takes files");
        };
        let head = "[workspace]\n[package]\nname = \"user\"\nedition = \"2024\"";
        write(
            "Cargo.toml",
            &format!("{head}\n[dependencies]\n{}\n", maker.dependencies()),
        );
        let main = r#"fn main() { print!("{}", has(&std::env::args().nth(1).unwrap())); }"#;
        write(
            "src/main.rs",
            &format!(
                "{main}\nfn has(word: &str) -> bool {{ {} }}",
                maker.lookup(keys)
            ),
        );
        if let Maker::File = maker {
            write("keys.txt", &keys.join("\n"));
            write(
                "build.rs",
                r#"fn main() { fks_build::compile("keys.txt").unwrap(); }"#,
            );
        }
        Self { maker, folder }
    }

    /// Builds the package itself from nothing, its build script included.
    pub fn rebuild(&self) -> Cost {
        run(self.cargo("clean").args(["--release", "-p", "user"]));
        run(self.cargo("build").arg("--release"))
    }

    /// Downloads the dependencies, so that no build waits for them.
    pub fn fetch(&self) {
        run(&mut self.cargo("fetch"));
    }

    /// Builds the package and its dependencies.
    pub fn build_from_clean(&self, options: &[&str]) -> Cost {
        run(&mut self.cargo("clean"));
        run(self.cargo("build").arg("--offline").args(options))
    }

    /// Runs the program on a key, and on a word that is none.
    pub fn assert_finds(&self, key: &str) {
        assert_eq!(printed(Command::new(self.program()).arg(key)), "true");
        assert_eq!(printed(Command::new(self.program()).arg("0")), "false");
    }

    /// The path of the release build.
    pub fn program(&self) -> PathBuf {
        self.folder.join("target/release/user")
    }

    fn cargo(&self, subcommand: &str) -> Command {
        let mut cargo = Command::new("cargo");
        cargo
            .args([subcommand, "--quiet"])
            .current_dir(&self.folder);
        cargo.env("CARGO_TARGET_DIR", self.folder.join("target"));
        cargo
    }
}
