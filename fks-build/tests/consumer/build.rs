//! Makes the tables that the tests look keys up in.

use std::path::PathBuf;
use std::{env, fs};

use fks_build::{Builder, Error, Layout};
use fks_core::source::STAMP;

include!("src/keys.rs");

fn main() -> Result<(), Error> {
    let layouts = [Layout::Flat, Layout::Dense, Layout::Classic];
    let pairs = |name: &str, builder: Builder, layouts: &[Layout]| -> Result<(), Error> {
        for (prefix, builder) in [("", builder.clone()), ("alone_", builder.standalone())] {
            let mut source = String::new();
            for &layout in layouts {
                let table = format!("{layout:?}").to_uppercase();
                let prefix = format!("{layout:?}_").to_lowercase();
                source += &builder
                    .clone()
                    .layout(layout)
                    .table_name(&table)
                    .prefix(&prefix)
                    .source()?;
            }
            write(&format!("{prefix}{name}"), &source);
        }
        Ok(())
    };
    let with_sieve = [Layout::Flat, Layout::Dense, Layout::Classic, Layout::Sieve];
    pairs(
        "strings",
        Builder::new().entries(STRINGS.iter().zip(0..)),
        &layouts,
    )?;
    pairs(
        "folded",
        Builder::new()
            .entries(FOLDED.iter().zip(0..))
            .ignore_ascii_case(),
        &layouts,
    )?;
    pairs(
        "bytes",
        Builder::new()
            .entry(b"a", 0)
            .entry(b"bcd", 1)
            .entry(b"\xff\0", 2),
        &layouts,
    )?;
    pairs(
        "arrays",
        Builder::new().entries(ARRAYS.into_iter().zip(0..)),
        &layouts,
    )?;
    pairs(
        "tuples",
        Builder::new().entries(TUPLES.iter().zip(0..)),
        &layouts,
    )?;
    pairs(
        "wide",
        Builder::new().entries(WIDE.iter().zip(0..)),
        &with_sieve,
    )?;
    pairs(
        "sizes",
        Builder::new().entries(SIZES.iter().zip(0..)),
        &with_sieve,
    )?;
    pairs(
        "letters",
        Builder::new().entries(LETTERS.iter().zip(0..)),
        &with_sieve,
    )?;
    pairs("truths", Builder::new().entry(true, 0), &with_sieve)?;
    pairs("empty", Builder::new().keys([0u8; 0]), &layouts[..1])?;

    fks_build::compile("keywords/operators.txt")?;
    Builder::from_file("keywords/awkward.txt")
        .enum_name("Word")
        .compile("word")?;
    Builder::new()
        .entries([("fn", "Function"), ("if", "Kind::If"), ("func", "Function")])
        .enum_name("Kind")
        .ignore_ascii_case()
        .compile("kind")?;
    Builder::new()
        .entries(STRINGS.map(|text| (text, format!("{text:?}"))))
        .compile("echo")?;
    Builder::new()
        .entry(1, "Token(7)")
        .key_type("u16")
        .value_type("Token")
        .crate_path("::fks")
        .visibility("pub(crate)")
        .compile("clashes")?;
    #[cfg(feature = "unicode")]
    Builder::new()
        .key("Straße")
        .ignore_case()
        .compile("unicode")?;

    let spied = Builder::new()
        .keys(["if", "else", "while", "a_keyword_of_many_bytes"])
        .crate_path("crate::spy");
    spied.clone().compile("spied")?;
    spied
        .layout(Layout::Dense)
        .seed(7)
        .load(1.0)
        .ignore_ascii_case()
        .compile("spied_tuned")?;

    let current = Builder::new().key("if").source()?;
    write("current", &current);
    write(
        "stale",
        &current.replace(&format!("{STAMP:#018x}"), &format!("{:#018x}", !STAMP)),
    );
    Ok(())
}

fn write(name: &str, source: &str) {
    let folder = PathBuf::from(env::var_os("OUT_DIR").unwrap());
    fs::write(folder.join(format!("{name}.rs")), source).unwrap();
}
