//! Keys of several columns.

use crate::conditions::FORMATS;
use crate::selecting::{assert_lists, list, refusal};
use crate::support::{Folder, assert_has};

const PAIR: &str = "--no-header --key-column 1 --key-column 2";

#[test]
fn every_format_gives_tuples() {
    for (name, text, reading) in FORMATS {
        let flags = format!("{reading} --key-column t --key-column k --value-column v --has v");
        assert_eq!(
            list(name, text, &flags).0,
            r#"("x", "a") 1|("y", "b") 2"#,
            "{name}"
        );
    }
}

#[test]
fn each_field_has_its_own_type() {
    let text = "41,x\n100000000,\n";
    assert_lists(
        "a.csv",
        text,
        &format!("{PAIR} --hex 1"),
        r#"(65, "x")|(4294967296, "")"#,
    );
    let folder = Folder::with("a.csv", text);
    let builder = folder.builder("a.csv").no_header();
    assert_has(
        &builder.key_columns(["1", "2"]).hex("1").source().unwrap(),
        &["u64, &"],
    );
    assert_lists(
        "a.csv",
        "7,x\n",
        &format!("{PAIR} --key-type (u8,char)"),
        "(7, 'x')",
    );
}

#[test]
fn lists_give_each_combination() {
    let flags = "--key-column a --key-column b --key-type (u8,u8)";
    assert_lists(
        "a.json",
        r#"[{"a": [1, 2], "b": [3, 4]}]"#,
        flags,
        "(1, 3)|(1, 4)|(2, 3)|(2, 4)",
    );
}

#[test]
fn bad_tuples_are_refused() {
    for (text, flags, part) in [
        ("a,b\na,b\n", "", r#"a.csv:2: duplicate key ("a", "b")"#),
        ("a,b,c\n,,c\n", "", "a.csv:2: the key (column `1`) is empty"),
        ("a,b\nc\n", "", "a.csv:2: the key (column `2`) is missing"),
        (
            "1,300\n",
            "--key-type (u8,u8)",
            "a.csv:1: 300 is out of range",
        ),
        ("1,2\n", "--key-type u8", "a tuple of 2 types"),
        ("1,2\n", "--key-type (u8,u8,u8)", "a tuple of 2 types"),
    ] {
        assert_has(&refusal("a.csv", text, &format!("{PAIR} {flags}")), &[part]);
    }
}

#[test]
fn the_command_and_standalone_code_find_them() {
    let folder = Folder::with("a.csv", "en,1,one\nen,2,two\ne,1,uno\n");
    let flags = format!("a.csv {PAIR} --key-type (str,u8) --value-column 3");
    assert_eq!(
        folder.fks(&format!(r#"lookup {flags} en,2 ("e",1) e,2 e"#)),
        "en,2\thit\t1\ttwo\n(\"e\",1)\thit\t2\tuno\ne,2\tmiss\ne\tmiss\n"
    );
    folder.fks(&format!("generate {flags} -o table.rs"));
    folder.write(
        "main.rs",
        r#"mod table;
        fn main() {
            let language = String::from("en");
            assert_eq!(table::get(&(&language, 2)), Some(&"two"));
            assert_eq!(table::get(&("e", 2)), None);
        }"#,
    );
    folder.rustc("--edition 2024 main.rs");
    folder.run_main();
}
