//! JSON, TOML and YAML: paths, scalars and limits.

use crate::selecting::{assert_lists, list, refusal};
use crate::support::{Folder, assert_has};

#[test]
fn a_path_leads_to_the_records() {
    let groups = r#"[{"items": [{"k": ["a", "b"], "v": 1}]}, {"items": [{"k": ["c"], "v": 2}]}]"#;
    for path in ["*.items", "*.items.*"] {
        let flags = format!("--records {path} --key-column k --value-column v");
        assert_lists("a.json", groups, &flags, "a 1|b 1|c 2");
    }
    assert_lists(
        "a.json",
        r#"{"x": ["a"], "y": ["b"]}"#,
        "--records *",
        "a|b",
    );
    assert_lists(
        "a.json",
        r#"{"v1.0": {"a": {"b.c": [5, 6]}}}"#,
        "--records v1.0 --value-column b.c.2",
        "a 6",
    );
    assert_lists(
        "a.json",
        r#"[["a", 1], ["b", 2]]"#,
        "--value-column 2",
        "a 1|b 2",
    );
    assert_has(
        &refusal("a.toml", "a = [1]", "--records b"),
        &["nothing is at `b`", "are `a`"],
    );
    assert_has(
        &refusal("a.toml", "a = 1", "--records a"),
        &["`a` is one value"],
    );
    let (_, said) = list("a.json", "[{\"a\": [1]},\n{}]", "--records *.a");
    assert_has(&said, &["leads nowhere in 1 place, on line 2"]);
}

#[test]
fn a_name_and_a_whole_value_are_columns() {
    let text = "Rust: {ends: [rs]}\nC: {ends: [c, h]}\n";
    assert_lists(
        "a.yml",
        text,
        "--key-column ends --value-column @name",
        "rs Rust|c C|h C",
    );
    assert_lists("a.yml", text, "--key-column @name", "Rust|C");
    assert_lists(
        "a.toml",
        "b = 1\na = 2",
        "--key-column @value --value-column @name",
        "1 b|2 a",
    );
}

#[test]
fn a_missing_member_needs_an_option() {
    let folder = Folder::with("a.json", "{\"a\": {\"x\": \"7\"},\n\"b\": {}}");
    assert_has(
        &folder.failure("list a.json --value-column x", 1),
        &["a.json:2: ", "`Option`"],
    );
    let source = folder.fks("generate a.json --value-column x --value-type Option<u8>");
    assert_has(&source, &["Some(7),", "None,"]);
}

#[test]
fn yaml_keys_are_text_and_values_are_what_they_look_like() {
    assert_lists(
        "a.yaml",
        "- no\n- null\n- 1.10\n- C#\n- 'a''b'\n",
        "",
        "no|null|1.10|C#|a'b",
    );
    assert_lists("a.yaml", "<<: Shl\n", "", "<< Shl");
    for (text, expected) in [
        ("a: 1\nb: 0x1f", "i32"),
        ("a: 1\nb: 1.5", "f64"),
        ("a: true", "bool"),
        ("a: no\nb: 007\nc: .inf", "&str"),
        ("a: 1.10\nb: x", "&str"),
        ("a: !!str 1", "&str"),
    ] {
        let report = Folder::with("a.yml", text).fks("inspect a.yml");
        assert_has(&report, &[&format!(" to {expected}\n")]);
    }
}

#[test]
fn syntax_errors_have_their_line() {
    for (name, text, part) in [
        ("a.toml", "a = 1\nb = \n", ":2: invalid TOML"),
        (
            "a.toml",
            "a = 1\na = 2\n",
            ":2: invalid TOML: duplicate key",
        ),
        ("a.yml", "a: 1\nb: \"x\n", ":2: invalid YAML"),
        ("a.yml", "a: 1\na: 2\n", ":2: duplicate key"),
        ("a.yml", "- a\n---\n- b\n", ":3: a second YAML document"),
        (
            "a.yml",
            "a: 1\n[b]: 2\n",
            ":2: a list or an object cannot be a name",
        ),
        ("a.json", "[1,\n// c\n2]", "--comment //"),
    ] {
        assert_has(&refusal(name, text, ""), &[part]);
    }
}

#[test]
fn limits_hold_for_aliases_and_for_nesting() {
    let level = |n: usize| format!("a{}: &a{0} [{}]\n", n + 1, format!("*a{n},").repeat(9));
    let laughs = "a0: &a0 [x]\n".to_owned() + &(0..30).map(level).collect::<String>();
    let link = |n: usize| format!("a{}: &a{0} [*a{n}]\n", n + 1);
    let chain = "a0: &a0 [x]\n".to_owned() + &(0..200).map(link).collect::<String>();
    let dotted = format!("{}a = {{", "a.".repeat(70));
    let copies = format!(
        r#"[{{"k": [{}0], "v": "{}"}}]"#,
        "0,".repeat(2000),
        "x".repeat(50_000)
    );
    for (name, text, flags, part) in [
        ("a.yml", laughs, "", "more than 4000000 values"),
        ("a.yml", chain, "", "the limit is 128"),
        (
            "a.yml",
            "a: &a [*a]".to_owned(),
            "",
            "inside the value that it names",
        ),
        ("a.yml", "- ".repeat(5000) + "a", "", "the limit is 128"),
        (
            "a.yml",
            format!("[{}]", "1,".repeat(500_000)),
            "",
            "the limit is 500000",
        ),
        (
            "a.toml",
            dotted.repeat(79) + &"}".repeat(79),
            "",
            "the limit is 128",
        ),
        (
            "a.json",
            copies,
            "--key-column k --value-column v --duplicates collect",
            "repeat their values",
        ),
    ] {
        assert_has(&refusal(name, &text, flags), &[part]);
    }
}

#[test]
fn a_list_of_keys_is_plain_text_whatever_its_extension() {
    for (text, expected) in [
        ("# Words\nif\nelse\n", "if|else"),
        ("\"not in\"\n", "not in"),
        ("[PAD]\n[CLS]\n[SEP]\n", "[PAD]|[CLS]|[SEP]"),
        ("http:\nftp:\n", "http:|ftp:"),
        ("[\n=\n+=\n---\n]\n", "[|=|+=|---|]"),
        ("x=1\nif\ndo\n", "x=1|if|do"),
        ("- => Op::Minus\n", "- Op::Minus"),
        ("a=>1\nb => P { x: 2 }\n", "a 1|b P { x: 2 }"),
    ] {
        for name in ["a.toml", "a.yaml", "a.YML"] {
            let (entries, said) = list(name, text, "");
            assert_eq!(entries, expected);
            assert_has(&said, &["read as plain text", "--format lines"]);
        }
    }
}

#[test]
fn a_document_without_spaces_is_no_list_of_keys() {
    assert_lists("a.toml", "a=1\nb=\"x\"\n", "", "a 1|b x");
    assert_lists("a.yml", "---\n{\"a\":1}\n", "", "a 1");
    assert_lists("a.yml", "[\n\"a\"\n]\n", "", "a");
    assert_lists("a.yml", "a:\n  b\n", "", "a b");
    assert_lists("a.yml", "a:\nb:\n", "--key-column @name", "a|b");
    assert_has(&refusal("a.toml", "a=1\nb=\n", ""), &[":2: invalid TOML"]);
    assert_has(&refusal("a.toml", "if", "--format toml"), &["invalid TOML"]);
    assert_has(&refusal("a.yml", "New York\nOslo", ""), &["--format lines"]);
}

#[test]
fn stanzas_are_records() {
    let text = include_str!("../fixtures/stanzas.txt");
    let flags = "--format stanzas --key-column Word --value-column Note";
    let expected = "if starts a branch|when starts a branch|else ends: it|größe size";
    assert_lists("a", text, flags, expected);
    let flags = "--format stanzas --key-column Note --value-column Word --where Word=else";
    assert_eq!(list("a", text, flags).0, r#"ends: it ["else"]"#);
    let said = refusal("a", "A: 1\nloose\n", "--format stanzas");
    assert_has(&said, &["a:2: expected `Name: value`"]);
}
