use super::*;

fn named(key: &str, value: Option<&str>) -> Options {
    Options {
        key_columns: vec![key.to_owned()],
        value_columns: value.map(str::to_owned).into_iter().collect(),
        ..Options::default()
    }
}

fn numbered(key: &str, value: Option<&str>) -> Options {
    Options {
        no_header: true,
        ..named(key, value)
    }
}

#[test]
fn every_delimiter_and_preamble_gives_the_same_entries() {
    let table = "Id| WORD |Größe\n1|do|\"a,b;c\td\"\n||\n\n2| end |\"say \"\"x\"\"\nagain\"\n3|\"|\"|\n4| \"x\" |\" 007\" \n";
    for delimiter in [",", ";", "\t"] {
        for (preamble, offset) in [
            ("", 0),
            ("sep=|\n", 1),
            ("\"SEP=|\"\n", 1),
            ("My words, 2nd; list\n\n", 2),
            ("Title||\n||\n", 2),
        ] {
            let text = format!("{preamble}{table}").replace('|', delimiter);
            let document = read_with("a.csv", text, &named("word", Some(" GRÖßE")));
            assert_eq!(keys(&document), ["do", "end", delimiter, "x"]);
            assert_eq!(
                values(&document),
                ["a,b;c\td", "say \"x\"\nagain", "", " 007"]
            );
            assert_eq!(lines(&document), [2, 5, 7, 8].map(|line| line + offset));
            assert_eq!(document.errors, []);
            assert_eq!(document.warnings.len(), usize::from(delimiter == "\t"));
        }
    }
}

#[test]
fn the_delimiter_can_be_declared() {
    assert_eq!(
        clean_keys(&read_with("a.tsv", "k;v\na;1", &named("k", None))),
        ["a"]
    );
    assert_eq!(
        clean_keys(&read_with("a.csv", "sep=|\nk|v\na,b|1", &named("k", None))),
        ["a,b"]
    );
    assert_eq!(
        clean_keys(&read_with("a.tsv", "a,b;c\n", &numbered("1", None))),
        ["a,b;c"]
    );
}

#[test]
fn columns_must_be_named_rightly() {
    let text = "Title;\nWord;Note\ndo;1\n";
    let errors = |options: &Options| read_with("a.csv", text, options).errors;
    for part in ["`--key-column`", "`--no-header`", "`Word`, `Note`"] {
        assert_reports(&errors(&Options::default()), &[(2, part)]);
    }
    assert_reports(
        &errors(&named("key", None)),
        &[(2, "no column is named `key`")],
    );
    assert_reports(
        &errors(&named("word", Some("value"))),
        &[(2, "no column is named `value`; give `--value-column`")],
    );
    for column in ["word", "0", "3"] {
        assert_reports(
            &errors(&numbered(column, None)),
            &[(0, "a number from 1 to 2")],
        );
    }
    assert_reports(
        &read_with("a.csv", "k,k\n1,2", &named("k", None)).errors,
        &[(1, "2 columns")],
    );
}

#[test]
fn without_a_header_columns_are_numbered() {
    let document = read_with("a.csv", "1,5;do\n2;end\n", &numbered("2", Some("1")));
    assert_eq!(clean_keys(&document), ["do", "end"]);
    assert_eq!(document.records[0].value, Some(Value::Cell("1,5".into())));
    let first = Options {
        no_header: true,
        ..Options::default()
    };
    assert_eq!(
        clean_keys(&read_with("a.csv", "do\n;\n\",\"\n", &first)),
        ["do", ";", ","]
    );
    assert_reports(
        &read_with("a.csv", "a;1,5\nb;2,5", &first).errors,
        &[(1, "`sep=,` or `sep=;`")],
    );
    assert_reports(
        &read_with("a.csv", "Title,\na,1\nb,2", &first).warnings,
        &[(1, "if it is a title")],
    );
}

#[test]
fn a_rare_delimiter_is_not_guessed() {
    let document = read_with("a.csv", "a\nb\n&amp;\n", &numbered("1", None));
    assert_reports(&document.errors, &[(3, "`sep=,` or `sep=;`")]);
}

#[test]
fn a_stray_quote_is_an_error() {
    for row in ["\"a,1", "\"a\"b,1", "a, \"1,2\"", "\"a,1\nb,\"2\""] {
        let document = read_with("a.csv", format!("k,v\nok,0\n{row}\n"), &named("k", None));
        assert_reports(&document.errors, &[(3, "quote")]);
        assert_eq!(keys(&document), ["ok"]);
    }
    assert_eq!(
        clean_keys(&read_with("a.csv", "k\n5\"\n", &named("k", None))),
        ["5\""]
    );
    assert_reports(
        &read_with("a.csv", "\"a\nb\n", &numbered("1", None)).errors,
        &[(1, "quote")],
    );
}

#[test]
fn uneven_rows_are_not_misread() {
    let document = read_with(
        "a.csv",
        "k,v\na,1,5\n,2\nb\nc,3,,\n",
        &named("k", Some("v")),
    );
    assert_reports(
        &document.errors,
        &[
            (2, "3 cells where 2"),
            (3, "is empty"),
            (4, "no column `v` for the value"),
        ],
    );
    assert_reports(
        &read_with("a.csv", "k,v\nb", &named("k", None)).warnings,
        &[(2, "1 of 2 cells")],
    );
    assert_eq!((keys(&document), values(&document)), (vec!["c"], vec!["3"]));
    assert_reports(
        &read_with("a.csv", "k\na\n,\n", &named("k", None)).warnings,
        &[(3, "skipped as empty")],
    );
}

#[test]
fn titles_and_repeated_headers_are_not_taken_silently() {
    let read = |text| read_with("a.csv", text, &named("k", None));
    for (text, expected, warning) in [
        ("K\n\nk;v\na;1", &["a"][..], (1, "skipped as a title")),
        ("b,2\nk,v\na,1", &["a"], (1, "skipped as a title")),
        ("k,v\na,1\nk,v\nb,2", &["a", "b"], (3, "repeats the header")),
        ("k,v\na,1\nK,V\nb,2", &["a", "b"], (3, "repeats the header")),
        ("b,2,\nk,v,w\na,1,", &["a"], (1, "skipped as a title")),
        (
            "K, sorted\nv,k\n1,a",
            &["v", "1"],
            (1, "if line 2 is the header"),
        ),
        ("k\na\nk", &["a", "k"], (3, "read as a key")),
        ("k\n\" a\"", &[" a"], (2, "spaces")),
    ] {
        let document = read(text);
        assert_eq!(keys(&document), expected);
        assert_reports(&document.warnings, &[warning]);
    }
    assert_reports(&read("T,\nk,v\na,1\nT,\nk,v\n").errors, &[(5, "any title")]);
}

#[test]
fn a_cell_that_lists_the_column_is_no_header() {
    for (name, text, expected) in [
        ("a.csv", "k;v\na;x\nb;id, k, type\n", &["a", "b"][..]),
        ("a.tsv", "k\tv\na\tid, k, type\nb\tx, y, z\n", &["a", "b"]),
        ("a.csv", "K, by name\nk;v\na;x\n", &["a"]),
    ] {
        let document = read_with(name, text, &named("k", None));
        assert_eq!(clean_keys(&document), expected);
    }
}

#[test]
fn every_entry_above_a_sorted_header_is_pointed_out() {
    let document = read_with("a.csv", "a,\nb,\nk,v\nz,1\n", &named("k", None));
    assert_reports(&document.warnings, &[(1, "as a title"), (2, "as a title")]);
}

#[test]
fn two_lone_quotes_do_not_swallow_rows_in_silence() {
    for text in [
        "k\tv\nquot\t\"\namp\t&\nQUOT\t\"\n",
        "k,v,n\na,\",1\nb,\",2\n",
    ] {
        let document = read_with("a.csv", text, &named("k", None));
        assert_reports(&document.warnings, &[(2, "takes the next lines")]);
    }
    let document = read_with("a.csv", "k,v\na,\"\n\"\nb,\"x\ny, z\"\n", &named("k", None));
    assert_eq!(clean_keys(&document), ["a", "b"]);
}

#[test]
fn a_malformed_declaration_is_pointed_out() {
    let document = read_with("a.csv", "sep=;,,\na;1\n", &numbered("1", None));
    assert_reports(&document.warnings, &[(1, "to declare the delimiter")]);
}

#[test]
fn an_empty_file_lacks_no_column() {
    let document = read_with("a.csv", "", &numbered("1", Some("2")));
    assert_eq!(document.errors, []);
    assert_reports(&document.warnings, &[(0, "no keys")]);
}
