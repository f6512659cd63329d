//! What the types of keys and values accept, and the code that they give.

use fks_build::{Builder, CustomKey, KeyExpression};

use crate::support::{Folder, assert_has, assert_refuses};

#[test]
fn a_comma_in_generic_arguments_starts_no_column() {
    let folder = Folder::with("a.csv", "a,Ok(1),7\n");
    let columns = folder.builder("a.csv").no_header().values_as_code();
    let typed = |name| columns.clone().value_columns(["2", "3"]).value_type(name);
    for name in [
        "(Result<u8, u8>, u8)",
        "(Result<fn(u8, u8) -> u8, [u8; 2]>, u8,)",
        "(Wide<{ 1 << 2 }, u8>, u8)",
    ] {
        let source = typed(name).standalone().source().unwrap();
        assert_has(&source, &["\n    (Ok(1), 7),\n"]);
    }
    assert_refuses(typed("(Result<u8, u8>,)"), &["needs 1 column"]);
}

#[test]
fn a_value_outlives_the_key_that_found_it() {
    let folder = Folder::with("main.rs", "");
    let mut program = String::new();
    let tables = [
        ("(fn(i32) -> i32, &str)", "(i32::abs, \"x\")"),
        ("(fn(&str, &str) -> bool, &[&str])", "(str::eq, &[])"),
        ("(Option<fn(&str) -> &str>, &str)", "(None, \"x\")"),
        ("Result<fn(&str) -> &str, &str>", "Ok(str::trim)"),
        ("(&(dyn Fn(&u8) -> u8 + Sync), &u8)", "(&u8::clone, &1)"),
        ("([&str; 3 & 1], &str)", "([\"x\"], \"y\")"),
        (
            "std::borrow::Cow<'_, str>",
            "std::borrow::Cow::Borrowed(\"\")",
        ),
    ];
    for (number, (value_type, value)) in tables.into_iter().enumerate() {
        let table = Builder::new().entry("a", value).value_type(value_type);
        let path = folder.path(&format!("table{number}.rs"));
        table.standalone().write(path).unwrap();
        program += &format!(
            "mod table{number};
             fn find{number}(key: &str) -> Option<impl Sized + use<>> {{ table{number}::get(key) }}"
        );
    }
    program += "fn main() { assert!(find0(&String::from(\"a\")).is_some()); }";
    folder.write("main.rs", program);
    folder.rustc("--edition 2024 main.rs");
    folder.run_main();
}

#[test]
fn integers_with_no_suffix_are_read_as_bytes_are() {
    let source = |builder: Builder, name| builder.key_type(name).source().unwrap();
    let new = Builder::new;
    for (integers, bytes, name) in [
        (new().key(vec![65, 66]), new().key("AB"), "&str"),
        (new().key([0xc3, 0xa9]), new().key('é'), "char"),
        (new().key(vec![56, 48]), new().key(80), "u16"),
        (new().key(([65], 1)), new().key(("A", 1)), "(&str, u8)"),
    ] {
        assert_eq!(source(integers, name), source(bytes, name), "{name}");
    }
    assert_refuses(new().key(vec![300]).key_type("&str"), &["300 is out of"]);
    assert_refuses(new().key(vec![255]).key_type("&str"), &["not UTF-8"]);
}

#[test]
fn a_key_of_your_own_has_two_names() {
    let key: KeyExpression<u16> = CustomKey::new(80, "Port(80)");
    let source = Builder::new().key(key).key_type("Port").source().unwrap();
    assert_has(&source, &["fks::Set<Port>", "Port(80)"]);
}

#[test]
fn code_is_listed_as_the_table_has_it() {
    let folder = Folder::with("a.txt", "a => ON\nb => N\nc => true\n");
    let listed = folder.fks("list a.txt --value-type bool");
    assert_eq!(listed, "a\tON\nb\tN\nc\ttrue\n");
    let found = folder.fks("lookup a.txt --value-type bool b");
    assert_eq!(found, "b\thit\t1\tN\n");

    folder.write("a.csv", "a,ON\n");
    let cells = "list a.csv --no-header --value-column 2 --value-type bool";
    assert_eq!(folder.fks(cells), "a\ttrue\n");
    let code = format!("{cells} --values-as-code");
    assert_eq!(folder.fks(&code), "a\tON\n");
    let collected = folder.fks(&format!("{code} --duplicates collect"));
    assert_eq!(collected, "a\t[ON]\n");
}

/// The characters are in the order of Unicode's versions, so a compiler may lack the last few.
#[test]
fn an_enum_of_new_letters_compiles_or_is_refused() {
    let folder = Folder::with("main.rs", "");
    let mut program = "fn main() {}".to_owned();
    for (number, letter) in "é\u{301}\u{1c89}\u{10940}\u{1acf}\u{3d000}"
        .chars()
        .enumerate()
    {
        let name = format!("A{letter}");
        let enums = [
            Builder::new().key(&name).enum_name("Word"),
            Builder::new().entry("a", &name).enum_name("Word"),
            Builder::new().key("a").enum_name(&name),
        ];
        for (form, builder) in enums.into_iter().enumerate() {
            match builder.write(folder.path(&format!("enum{number}{form}.rs"))) {
                Ok(()) => program += &format!("mod enum{number}{form};"),
                Err(error) => assert!(number > 0, "{error}"),
            }
        }
    }
    assert_has(&program, &["mod enum11;"]);
    folder.write("main.rs", program);
    folder.rustc("--edition 2024 --emit metadata main.rs");
}

#[test]
fn names_that_are_equal_under_nfc_are_one_variant() {
    let words = || Builder::new().enum_name("Word");
    for keys in [["\u{2126}", "\u{3a9}"], ["\u{ac00}", "\u{1100}\u{1161}"]] {
        assert_refuses(words().keys(keys), &["would both be the variant"]);
    }
    let folder = Folder::with("main.rs", "mod word; fn main() {}");
    let named = words().entries([("a", "\u{c9}"), ("b", "E\u{301}")]);
    named.write(folder.path("word.rs")).unwrap();
    folder.rustc("--edition 2024 --emit metadata main.rs");
}
