//! `fks inspect` offers a reading plainly only if that accounts for the whole file.

use crate::advice::words;
use crate::selecting::refusal;
use crate::support::{Folder, assert_has, success};

/// The report on `text` as a file called `name`, and whether it offers a table.
fn inspect(name: &str, text: &str, flags: &str) -> (String, bool) {
    let folder = Folder::with(name, text);
    let output = folder
        .command(&format!("inspect {name} {flags}"))
        .output()
        .unwrap();
    (
        String::from_utf8(output.stdout).unwrap(),
        output.status.success(),
    )
}

/// The content of the rows of `report` that have this label.
fn rows<'a>(report: &'a str, label: &'a str) -> impl Iterator<Item = &'a str> {
    report
        .lines()
        .filter_map(move |row| Some(row.strip_prefix(label)?.trim()))
}

#[test]
fn keys_before_one_tab_may_have_any_shape() {
    let line = |row: usize| format!("{}{row}\tv{row}\n", ["Oslo", "New York", "a, b"][row % 3]);
    let (report, _) = inspect("a.txt", &(0..30).map(line).collect::<String>(), "");
    assert_has(&report, &["a map of 30 keys", "New York1 | v1"]);

    let line = |row: usize| format!("*\tname{row}   file{row}\n");
    let (report, is_offered) = inspect("a.txt", &(0..30).map(line).collect::<String>(), "");
    assert!(!is_offered, "{report}");
}

#[test]
fn what_is_dropped_or_unexplained_is_a_doubt() {
    for (name, text, part) in [
        (
            "a.yml",
            "- a\n- b\n- c\n- d\n- a\n- b\n",
            "a key repeats in 2 records, the first on line 5; this may be no set",
        ),
        (
            "a",
            "one;;1\ntwo;;2\nsix;;6\n",
            "the value is empty in 3 rows",
        ),
        (
            "a",
            "E009,Airy\nE011,Bessel\nE012,Clarke\n",
            "a letter and digits are read as hexadecimal in 3 rows",
        ),
        (
            "a",
            "00A0C2\tone\n0050C27D5\ttwo\n00B001\tsix\n",
            "leading zeros are lost from numbers of another width in 1 row, on line 2",
        ),
        (
            "a",
            "# Some notes\nred 1\ngreen 2 3\nblue 4\n",
            "more or fewer cells than usual in 1 row, on line 3",
        ),
        (
            "a",
            &(0..40)
                .map(|row| format!("kind{};name{row}\n", row % 2))
                .collect::<String>(),
            "the key is column `2`",
        ),
        (
            "a",
            &format!(
                "#!a list of words\n{}#1st\n",
                crate::support::many_keys(600)
            ),
            "hides what may be an entry in 1 line, on line 602",
        ),
        (
            "a",
            "0x0\tnone\n0x20\tA1\n0x28\tA2\n0x30\tA3\n0x38\tA4\n0x40\tA5\n",
            "is read as data",
        ),
        (
            "a",
            "# Some notes\nx  C# major\ny  D minor\n",
            "`#` cuts text that may be no comment in 1 line, on line 2",
        ),
        (
            "a",
            "x  C major\ny  D minor\n",
            "spaces may split a phrase in 2 rows, the first on line 1",
        ),
        (
            "a",
            "New York\nSan Diego\n",
            "spaces may split a phrase in 2 rows",
        ),
        (
            "a",
            "# The colours\nred=1\n#fff=2\nblue=3\n",
            "hides what may be an entry in 1 line, on line 3",
        ),
        (
            "a",
            "+\tthe sum\n%\tthe rest\n*\tthe product\n",
            "hides what may be an entry in 1 line, on line 2",
        ),
        (
            "a.csv",
            "Peru,Lima\nChad,Ndjamena\n",
            "1 row, on line 1, is read as data",
        ),
        (
            "a.csv",
            "land,2020,2021\nPeru,7,8\nChad,5,9\n",
            "1 row, on line 1, is read as data",
        ),
        (
            "a",
            "word\tsense\nif\tx\ndo\ty\n",
            "1 row, on line 1, is read as data",
        ),
        (
            "a",
            "all\tnone\nif\t1\ndo\t2\n",
            "1 row, on line 1, is left out as the header",
        ),
        (
            "a.csv",
            "Report,,\nid,name,n\n1,a,x\n2,b,y\n",
            "no record in 1 line, on line 1",
        ),
        (
            "a",
            "4\nrun/AB\njump/AB\nsit/C\nan\n",
            "another shape, or another format's syntax, in 2 lines, the first on line 1",
        ),
        (
            "a",
            "aa  Maker\n\tbb  Part\ncc  Firm\n",
            "in 1 line, on line 2",
        ),
        (
            "a",
            "a=caf\\u00e9\nb=tea\n",
            "a `\\` in 1 record, on line 1",
        ),
        ("a", "a=1\nb='two'\n", "other syntax in 1 row, on line 2"),
        (
            "a",
            "a=x=1\nb=y=2\n",
            "cells past the second, which may be part of it, in 2 rows",
        ),
        (
            "a",
            "0010;a\n0020;b\n",
            "digits alone are read as hexadecimal in 2 rows",
        ),
        ("a", "0030..0039;a\n00B2;b\n", "a range, as on line 1"),
        ("a", "00B2;00E9\n0030..0039;00E8\n", "a range, as on line 2"),
        (
            "a",
            "00B2;a\n3400;<Some, First>\n4DBF;<Some, Last>\n",
            "a range, as on line 2",
        ),
        (
            "a.json",
            "{\"v\": 1,\n\"all\": [\"a\"]}",
            "beside the records is left out in 1 member, on line 1",
        ),
        (
            "a.json",
            r#"{"a": {"x": 1}, "b": {"y": 2}}"#,
            "the values are left out in 2 records",
        ),
        (
            "a.json",
            r#"{"a": {"x": 1, "more": {"c": 3}}, "b": {"x": 2}}"#,
            "further records or cells are left out in 1 record",
        ),
        (
            "a",
            "a\u{200b}b\nc\n",
            "1 warning, on line 1: the key holds the invisible",
        ),
    ] {
        let (report, is_offered) = inspect(name, text, "");
        let is_doubted = rows(&report, "doubt").any(|doubt| doubt.contains(part));
        assert!(is_offered && is_doubted, "no {part:?} in:\n{report}");
    }
}

#[test]
fn a_reading_that_accounts_for_the_file_has_no_doubt() {
    for (name, text, flags, table) in [
        ("a", "if\n<=\n\"not in\"\nif\n", "", "a set of 3 keys"),
        ("a", "+ => 1\nnot => 2\n", "", "a map of 2 keys"),
        (
            "a",
            " | Some words\ni   | subject\n |may\nme\n",
            "",
            "a set of 2 keys",
        ),
        (
            "a",
            "// Some rules\ncom\n*.ck\n!www.ck\n",
            "",
            "a set of 3 keys",
        ),
        ("a", "teh->the\ncan;t->can't\n", "", "a map of 2 keys"),
        (
            "a",
            "00C5; a; x # one\n00C6; b; y # two\n",
            "",
            "a map of 2 keys",
        ),
        (
            "a",
            "# Some types\nt/a\t\tx y\nt/b\nt/c\t\tz\nt/d\nt/e\t\tw\nt/f\t\tv\n",
            "",
            "a map of 6 keys to &[&str]",
        ),
        (
            "a.csv",
            "name,port\nhttp,80\nssh,22\n",
            "",
            "a map of 2 keys",
        ),
        (
            "a.csv",
            "1,a\n2-9,b\n",
            "--no-header --value-column 2 --key-type u8 --skip-bad-keys",
            "a map of 1 key",
        ),
        (
            "a.h",
            "/* c */\nK(a)\n",
            r"--pattern K\((\w)\)",
            "a set of 1 key",
        ),
        (
            "a.json",
            r#"[{"title": "A", "all": [{"k": "a", "v": 1}]}]"#,
            "",
            "a map of 1 key",
        ),
    ] {
        let (report, _) = inspect(name, text, flags);
        let is_plain = rows(&report, "doubt").count() == 0;
        let is_right = rows(&report, "table").any(|row| row.starts_with(table));
        assert!(is_plain && is_right, "{report}");
    }
}

#[test]
fn a_file_that_is_not_recognised_gets_the_ways_on() {
    for (name, text, part) in [
        ("a.xml", "<?xml?>\n<x id=\"a\"/>\n<x id=\"b\"/>\n", "XML"),
        ("a.h", "#define A 1\n#define B 2\n", "source code"),
        (
            "a.jsonl",
            "{\"k\":1}\n{\"k\":2}\n",
            "JSON Lines; make one list of it with `jq -s .`",
        ),
        ("a.json", "{\"k\":1}\n{\"k\":2}\n", "JSON Lines"),
        (
            "a.ini",
            "[sizes]\nsmall=1\nlarge=2\n",
            "3 lines, the first on line 1",
        ),
        (
            "a.properties",
            "a=x\nb=caf\\u00e9\nc=one \\\n  two\n",
            "3 lines",
        ),
        (
            "a.md",
            "| Word | Sense |\n|---|---|\n| a | One |\n| b | Two |\n",
            "lines, the first on line 1",
        ),
        (
            "a",
            "a  One\n\tx  Part\n\ty  Part\nb  Two\nc  Three\n\tz  Part\nd  Four\n",
            "3 lines, the first on line 2",
        ),
        (
            "a",
            "it is what it is\nand so it is\nas it was\n",
            "a word repeats",
        ),
    ] {
        let (report, is_offered) = inspect(name, text, "");
        assert_has(
            &report,
            &["not recognised", part, "pipe that in", ".entries("],
        );
        assert!(!is_offered && !report.contains("fks generate"), "{report}");
    }
}

#[test]
fn advice_prefers_what_loses_nothing() {
    let lists: String = (0..300)
        .map(|key| format!("k{key}: {{v: [a]}}\n"))
        .collect();
    for (name, text, flags) in [
        (
            "a.csv",
            "code,land,name\nde,AT,x\nde,CH,y\n",
            "--key-column code --key-column land --value-column name",
        ),
        (
            "a",
            "a=1\nb=2\na=3\n",
            "--value-column 2 --duplicates collect",
        ),
        ("a", "a;x\nb;y;z\n", "--value-column 2.."),
        (
            "a.yml",
            &(lists + "last: {w: 1}\n"),
            "--value-type 'Option<&[&str]>'",
        ),
    ] {
        assert_has(&inspect(name, text, "").0, &[&format!("{flags}\n")]);
    }
}

#[test]
fn no_advice_is_to_skip_ranges() {
    let text = "0030..0039;a\n00B2;b\n";
    let said = refusal("a", text, "--delimiter ; --no-header --hex 1");
    assert_has(&said, &["a:1: `0030..0039` is a range"]);
    for said in [
        said,
        inspect("a", text, "").0,
        inspect("a", text, "--hex 1").0,
    ] {
        assert!(!said.contains("--skip-bad-keys"), "{said}");
    }
}

/// Every line has two words that no other has. If the offered table lacks one, then the line is a
/// comment, the column is listed as unused, or the report counts the line.
#[test]
fn each_line_is_in_the_table_or_is_counted() {
    const ROWS: [&str; 9] = [
        "K", "K V", "K\tV", "K;V", "K,V", "K = V", "K->V", "K: V", "K|x|V",
    ];
    const STRAYS: [&str; 12] = [
        "", "# a note", "K", "[K]", "#K V", "K#V", "\tK  V", "K;x;y;V", "K x V", "K,\"V", "same=V",
        "K // V",
    ];
    let mut state = 1_u64;
    let mut below = |bound: usize| {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (state >> 33) as usize % bound
    };
    let (mut plain, mut doubted) = (0, 0);
    for _ in 0..200 {
        let (name, row, strays) = (
            ["a", "a", "a.csv"][below(3)],
            ROWS[below(ROWS.len())],
            below(3),
        );
        let mut lines = vec![row; 3 + below(25)];
        for _ in 0..strays {
            lines.insert(below(lines.len()), STRAYS[below(STRAYS.len())]);
        }
        let tokens = |number: usize| [format!("k{number}z"), format!("v{number}z")];
        let fill = |(number, line): (usize, &&str)| {
            let [key, value] = tokens(number);
            line.replace('K', &key).replace('V', &value) + "\n"
        };
        let text: String = (1..).zip(&lines).map(fill).collect();
        let (report, is_offered) = inspect(name, &text, "");
        let doubts = rows(&report, "doubt").count();
        if !is_offered {
            assert!(doubts > 0, "{text}{report}");
            continue;
        }
        let command = words(rows(&report, "command").next().unwrap());
        let folder = Folder::with(name, &text);
        let table = success(folder.command("list").args(&command[2..]).output().unwrap());
        let checked = if report.contains("\nunused ") { 1 } else { 2 };
        let is_lost = |number: &usize| {
            let mut tokens = tokens(*number).into_iter().take(checked);
            tokens.any(|token| text.contains(&token) && !table.contains(&token))
        };
        let lost = (1..=lines.len()).filter(is_lost).count();
        let reported = rows(&report, "doubt").chain(rows(&report, "left out"));
        let counted: usize = reported.filter_map(count_in).sum();
        assert!(
            lost <= counted,
            "{lost} lines are lost from\n{text}{report}"
        );
        // Only a comment that white space sets off is left out with no doubt.
        assert!(
            doubts > 0 || lost <= text.matches(" // ").count(),
            "{text}{report}"
        );
        *(if doubts == 0 {
            &mut plain
        } else {
            &mut doubted
        }) += 1;
    }
    assert!(
        plain >= 20 && doubted >= 20,
        "{plain} plain, {doubted} doubted"
    );
}

/// The 3 of "3 lines, the first on line 7", and the 1 of "1 row, on line 7".
fn count_in(row: &str) -> Option<usize> {
    let (before, _) = row.split_once("on line ")?;
    before.rsplit(' ').find_map(|word| word.parse().ok())
}
