//! Tables of ranges, from files and from memory.

use fks_build::{Builder, Duplicates, KeyExpression};

use crate::support::{Folder, assert_has, assert_refuses};

const ROWS: &str = "a --delimiter ; --no-header --hex 1";
const PAIR: &str = "0041;A;Lu\n5000;<Block, First>;Lo\n5FFF;<Block, Last>;Lo\n";

fn list(text: &str, flags: &str) -> String {
    Folder::with("a", text).fks(&format!("list {flags} --ranges"))
}

fn refusal(text: &str, flags: &str) -> String {
    Folder::with("a", text).failure(&format!("list {flags}"), 1)
}

#[test]
fn every_spelling_includes_its_end() {
    assert_eq!(
        list("1..3\n5..=7\n9-11\n20\n", "a"),
        "1..=3\n5..=7\n9..=11\n20\n"
    );
    assert_eq!(
        list("-9--7\n-5\n-3..-1\n", "a --key-type i8"),
        "-9..=-7\n-5\n-3..=-1\n"
    );
    assert_eq!(
        list("a-z\n-\n.../\n!..=\n", "a --key-type char"),
        "'a'..='z'\n'-'\n'.'..='/'\n'!'..='='\n"
    );
    assert_eq!(list("1..0x1_0000_0000\n", "a"), "1..=4294967296\n");
    assert_eq!(
        list(PAIR, &format!("{ROWS} --value-column 3")),
        "65\tLu\n20480..=24575\tLo\n"
    );
}

#[test]
fn standalone_code_holds_the_ranges_and_no_surrogate() {
    let text = "0041..005A;1\nD000..D900;2\nDA00..DB00;3\nDC00..E005;4\n10FFFF;1\n";
    let folder = Folder::with("a", text);
    let flags = format!("generate {ROWS} --ranges --key-type char");
    folder.fks(&format!("{flags} -o set.rs"));
    folder.fks(&format!(
        "{flags} --value-column 2 --value-type u8 -o map.rs"
    ));
    let memory = Builder::new()
        .entry(..0x20, 0)
        .entry(0x20..0x7f, 1)
        .entry(0x7f, 2)
        .entry(200.., 3);
    folder.write(
        "bytes.rs",
        memory.key_type("u8").standalone().source().unwrap(),
    );
    let main = "mod set; mod map; mod bytes; fn main() {
        for key in '\\0'..=char::MAX {
            let value = match key as u32 {
                0x41..=0x5a | 0x10ffff => Some(1), 0xd000..=0xd7ff => Some(2), 0xe000..=0xe005 => Some(4), _ => None };
            assert_eq!((map::get(&key).copied(), set::contains(&key)), (value, value.is_some()));
        }
        for key in 0..=255u8 {
            let value = match key { ..0x20 => 0, 0x20..0x7f => 1, 0x7f => 2, 200.. => 3, _ => 9 };
            assert_eq!(bytes::get_or(&key, 9), value);
        }
        assert_eq!(set::run_len(\"ABc\"), 2);
    }";
    folder.write("main.rs", main);
    folder.rustc("--edition 2024 -D warnings main.rs");
    folder.run_main();
}

#[test]
fn only_a_range_among_the_keys_or_the_option_makes_ranges() {
    let is_ranges = |builder: Builder| builder.expression().unwrap().contains("Range");
    assert!(!is_ranges(Builder::new().keys('a'..='z')));
    assert!(is_ranges(Builder::new().keys('a'..='z').ranges()));
    assert!(is_ranges(
        Builder::new().key('_').keys(&['a'..='z', '0'..='9'])
    ));
}

#[test]
fn overlaps_merge_only_in_a_set_from_a_file() {
    let text = "1..5;a\n9;b\n5..7;c\n";
    assert_eq!(list(text, ROWS), "1..=5\n9\n5..=7\n");
    let said = refusal(text, &format!("{ROWS} --ranges --value-column 2"));
    assert_has(
        &said,
        &["a:3: `5..=7` overlaps `1..=5`", "(line 1 and line 3)"],
    );
    assert_refuses(
        Builder::new().keys([1..5, 4..6]),
        &["(entry 1 and entry 2)"],
    );
}

#[test]
fn bad_ranges_are_refused_at_their_lines() {
    for (text, flags, message) in [
        ("1\n9..2\n", "--skip-bad-keys", "a:2: `9..2` runs backwards"),
        (
            "9;<B, First>\n2;<B, Last>\n",
            "",
            "end first (line 1 and line 2)",
        ),
        ("1;<B, First>\n2;b\n", "", "a:1: this row starts a range"),
        ("1;a\n2;<B, First>\n", "", "a:2: this row starts a range"),
        ("1;a\n2;<B, Last>\n", "", "a:2: this row ends a range"),
        (
            "1..100\n",
            "--key-type u8",
            "a:1: 256 is out of range for `u8`",
        ),
        ("1..2\n", "--key-type str", "one integer or `char`"),
        (
            "1..2;3\n",
            "--key-column 1 --key-column 2",
            "one integer or `char`",
        ),
        ("1..2\n", "--duplicates first", "does not apply"),
        ("1..2\n", "--filter 8", "does not apply"),
        ("1..2;a\n", "--value-column 2 --packed", "does not apply"),
        ("1..2\n", "--enum Word", "an enum needs"),
    ] {
        assert_has(
            &refusal(text, &format!("{ROWS} --ranges {flags}")),
            &[message],
        );
    }
    let new = Builder::new;
    assert_refuses(new().key(..0u8), &["entry 1: `..0` holds no key"]);
    assert_refuses(new().key(1..=300).key_type("u8"), &["300 is out of range"]);
    assert_refuses(new().key((1..2, 3)), &["one integer or `char`"]);
    assert_refuses(
        new().key(1..2).duplicates(Duplicates::Last),
        &["does not apply"],
    );
    let own = KeyExpression::new(1..2, "Port(1)");
    assert_refuses(
        new().key(own).key_type("Port"),
        &["holds integers or `char`s"],
    );
}

#[test]
fn lookup_and_explain_know_ranges() {
    let folder = Folder::with("a", "10..19;x\n30;y\n40..49;x\n");
    let flags = format!("{ROWS} --ranges --value-column 2");
    assert_eq!(
        folder.fks(&format!("lookup {flags} 0x49 0x4a")),
        "0x49\thit\t2\tx\n0x4a\tmiss\n"
    );
    assert_has(
        &folder.fks(&format!("explain {flags}")),
        &["ranges           3\n", "distinct values  2\n"],
    );
    let json = folder.fks(&format!("explain {flags} --json"));
    let figures: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(figures["ranges"], 3);
    folder.failure(&format!("explain {flags} --svg"), 2);
}

#[test]
fn a_file_of_ranges_is_pointed_to_the_option() {
    let text = "0041..005A ; Upper # A to Z\n00AA ; Other\n0061..007A ; Lower\n";
    assert_has(
        &refusal(text, ROWS),
        &["is a range, and not one key; read ranges with `--ranges`"],
    );
    for text in [text, PAIR, "0041..005A\n00AA\n"] {
        assert_has(
            &Folder::with("a", text).fks("inspect a"),
            &["--hex 1 --ranges\n", ".ranges()"],
        );
    }
    let output = Folder::with("a", PAIR)
        .command(&format!("list {ROWS}"))
        .output()
        .unwrap();
    assert_has(
        &String::from_utf8_lossy(&output.stderr),
        &["1 row, on line 2", "`--ranges`"],
    );
}
