//! What `fks inspect` makes of the shapes that published files have.

use crate::support::{Folder, assert_has};

/// The report on a file of `top` and then 30 rows.
fn inspect(name: &str, top: &str, row: impl Fn(u8, char) -> String) -> String {
    let letters = ('A'..='O').cycle();
    let rows = (10..40)
        .zip(letters)
        .map(|(number, letter)| row(number, letter) + "\n");
    Folder::with(name, top.to_owned() + &rows.collect::<String>()).fks(&format!("inspect {name}"))
}

#[test]
fn a_first_row_like_the_rest_is_no_header() {
    let row = |number, letter| {
        format!(
            "{letter}{}\tLand {}",
            ["X", "Y"][usize::from(number > 24)],
            "o".repeat(usize::from(number))
        )
    };
    assert_has(
        &inspect("a.tab", "ZZ\tSea\n", row),
        &["--no-header", "31 keys"],
    );
    assert_has(
        &inspect("a.tab", "cc\tland\n", row),
        &["--key-column cc", "30 keys"],
    );
}

#[test]
fn a_header_may_be_wider_than_its_rows_or_look_hexadecimal() {
    let row = |number, letter| format!("{number},{letter}z");
    for top in ["version,label,end\n", "version,cca2\n"] {
        assert_has(&inspect("a.csv", top, row), &["--key-column version"]);
    }
}

#[test]
fn a_category_is_not_the_key() {
    let row = |number, letter| format!("big,{number},{letter}z");
    let report = inspect("a.csv", "size,number,owner\n", row);
    assert_has(&report, &["--key-column number --value-column owner"]);
}

#[test]
fn a_space_among_tabs_is_white_space() {
    let row = |number, letter| format!("p{number}\t{number}\t{letter}");
    let report = inspect("a", "a-long-name 9\tZ\n", row);
    assert_has(&report, &["--delimiter space", "31 keys"]);
}

#[test]
fn a_missing_value_is_an_option() {
    let report = inspect("a", "lone\n", |number, letter| {
        format!("k{number};{letter}")
    });
    assert_has(&report, &["31 keys to Option<&str>"]);
}

#[test]
fn a_guess_that_drops_most_records_is_doubted() {
    let report = inspect("a", "", |number, letter| {
        format!("k{};{letter}", number % 3)
    });
    assert_has(&report, &["\ndoubt      most keys repeat"]);
}

#[test]
fn a_record_may_span_lines() {
    let report = inspect("a", "File-Date: 2020\n", |number, letter| {
        format!("%%\nType: tag\nTag: t{number}\nName: {letter}\n  more")
    });
    let flags = "--format stanzas --key-column Tag --value-column Name --skip-bad-keys\n";
    assert_has(&report, &[flags, "30 keys"]);
}

#[test]
fn keys_aligned_to_the_right_are_not_indented() {
    let report = inspect("a", "", |number, letter| {
        format!("{:3}\t{letter}", 5 * number)
    });
    assert_has(&report, &["50 | A\n", "30 keys"]);
}

#[test]
fn a_range_as_a_key_is_doubted() {
    let report = inspect("a", "0001..0005;Z\n", |number, letter| {
        format!("00{number};{letter}")
    });
    assert_has(&report, &["\ndoubt      a range", "there are 1\n"]);
}
