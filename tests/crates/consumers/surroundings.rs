//! What a crate around a table may have or lack, beyond the cases of `output`.

use std::fs;

use fks_build::Builder;

use crate::{cargo, dependency, package, succeed};

#[test]
fn a_users_own_longest_prefix_takes_the_place_of_the_standalone_one() {
    let map = Builder::new()
        .entry("a", "self::Count(1)")
        .value_type("self::Count");
    let source = format!(
        "#![deny(warnings)]
        mod set {{ {} pub fn longest_prefix() -> u8 {{ 7 }} }}
        mod map {{ {} pub struct Count(pub u8); }}
        fn main() {{ print!(\"{{}} {{}}\", set::longest_prefix(), map::longest_prefix(\"ab\").unwrap().1.0); }}",
        Builder::new().key("a").standalone().source().unwrap(),
        map.standalone().source().unwrap(),
    );
    let program = package("own_prefix", "", "main.rs", &source);
    assert_eq!(succeed(&program, "run"), "7 1");
}

#[test]
fn tables_from_a_build_script_index_nothing_that_clippy_sees() {
    let tables = [
        ("flat", Builder::new().entries([("if", 1), ("else", 2)])),
        (
            "dense",
            Builder::new().keys((0..300).map(|key| format!("{key:020}"))),
        ),
        (
            "compact",
            Builder::new()
                .keys(["a", "b"])
                .layout(fks_build::Layout::Compact),
        ),
        ("packed", Builder::new().entry("a", 1).packed()),
        (
            "keyword",
            Builder::new().keys(["if", "else"]).enum_name("Keyword"),
        ),
    ];
    let mut source = String::from("#![forbid(clippy::indexing_slicing)]");
    for (name, _) in &tables {
        source += &format!("pub mod {name} {{ fks::include_table!(\"{name}\"); }}");
    }
    let strict = package("no_indexing", &dependency("fks"), "lib.rs", &source);
    fs::write(strict.join("build.rs"), include_str!("copy_tables.rs")).unwrap();
    fs::create_dir_all(strict.join("tables")).unwrap();
    for (name, builder) in tables {
        builder
            .write(strict.join(format!("tables/{name}.rs")))
            .unwrap();
    }
    succeed(&strict, "clippy");
}

#[test]
fn a_table_that_ignores_unicode_case_names_the_feature_that_it_lacks() {
    let source = Builder::new().key("é").ignore_case().source().unwrap();
    let output = cargo(
        &package("no_unicode", &dependency("fks"), "lib.rs", &source),
        "build",
    );
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(
        errors.contains("turn on the feature `unicode` of `fks`"),
        "{errors}"
    );
}

/// No 16-bit target is at hand, so the check is given the width of one.
#[test]
fn what_a_narrow_usize_cannot_count_does_not_compile_there() {
    let values = |value| {
        Builder::new()
            .entry("a", value)
            .value_type("usize")
            .packed()
    };
    let filter = |keys: u32| Builder::new().keys(0..keys).filter(1);
    for (builder, fits) in [
        (values(65_535), true),
        (values(70_000), false),
        (filter(1000), true),
        (filter(66_000), false),
    ] {
        let source = builder.standalone().source().unwrap();
        let narrow = source.replace("usize::BITS", "u16::BITS");
        let output = cargo(&package("narrow", "", "lib.rs", &narrow), "check");
        let errors = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.success(), fits, "{errors}");
        assert_eq!(errors.contains("needs a 32-bit target"), !fits, "{errors}");
    }
}
