use super::*;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn encoding(label: &str) -> Options {
    Options {
        encoding: Some(label.to_owned()),
        ..Options::default()
    }
}

#[test]
fn every_format_reads_alike_in_every_unicode_form() {
    let columns = Options {
        key_columns: vec!["word".to_owned()],
        ..Options::default()
    };
    let none = Options::default();
    for (name, text, options, is_built) in [
        ("a.txt", "# words\ndo\ncafé\n🦀\n", &none, true),
        ("a.gperf", "%%\ndo\ncafé\n🦀\n%%\n", &none, true),
        (
            "a.json",
            "[\n\"do\",\n\"café\",\n\"🦀\"]",
            &none,
            cfg!(feature = "json"),
        ),
        (
            "a.csv",
            "word,n\ndo,1\ncafé,2\n🦀,3\n",
            &columns,
            cfg!(feature = "csv"),
        ),
    ] {
        for end in ["\n", "\r\n", "\r", "\n\u{feff}"]
            .into_iter()
            .filter(|_| is_built)
        {
            for mark in ["", "\u{feff}", "\u{feff}\u{feff}"] {
                let text = mark.to_owned() + &text.replace('\n', end);
                for bytes in [
                    utf16(&text, u16::to_le_bytes),
                    utf16(&text, u16::to_be_bytes),
                    text.into_bytes(),
                ] {
                    let document = read_with(name, bytes, options);
                    assert_eq!(clean_keys(&document), ["do", "café", "🦀"]);
                    assert_eq!(lines(&document), [2, 3, 4]);
                }
            }
        }
    }
}

#[test]
fn joined_files_are_read_or_pointed_out() {
    let both = [
        utf16("\u{feff}a\n", u16::to_le_bytes),
        utf16("\u{feff}b\n", u16::to_be_bytes),
    ];
    let turned = read("a", both.concat());
    assert_eq!(keys(&turned), ["a", "b"]);
    assert_reports(&turned.warnings, &[(0, "U+FFFE on line 2")]);
    assert_reports(&read("a", "a\u{feff}b\n").errors, &[(1, "byte-order mark")]);
    assert_reports(
        &read("a", [&both[0][..], b"for\n"].concat()).warnings,
        &[(0, "appended")],
    );
    let appended = [
        b"first\nsecond\nthird\n\n".to_vec(),
        utf16("for\n", u16::to_le_bytes),
    ]
    .concat();
    assert!(refusal("a", appended, &Options::default()).starts_with("a:5: this line holds a NUL"));
    assert_eq!(clean_keys(&read("a", "a\r\n\x1a")), ["a"]);
}

#[test]
fn undecodable_lines_are_named_with_the_other_errors() {
    let document = read("a.txt", b"do\ncaf\xe9 x\na b\n\xff\nend");
    assert_reports(
        &document.errors,
        &[(2, "--encoding"), (3, "several"), (4, ".encoding(")],
    );
    assert!(document.errors[0].to_string().ends_with(r"2 | caf\xe9 x"));
    assert_eq!(keys(&document), ["do", "end"]);
    assert_reports(
        &read("a", b"\xff\xfea\0\n\0\x00\xd8").errors,
        &[(2, "not valid UTF-16LE")],
    );
    assert_reports(
        &read("a", b"\xfe\xff\0a\0").errors,
        &[(1, "not valid UTF-16BE")],
    );
}

#[test]
fn unicode_labels_need_no_feature() {
    assert_eq!(
        clean_keys(&read_with(
            "a",
            utf16("如果", u16::to_be_bytes),
            &encoding("UTF-16BE")
        )),
        ["如果"]
    );
    assert_eq!(
        clean_keys(&read_with("a", b"\xfe\xff\0a", &encoding("utf-16"))),
        ["a"]
    );
    assert!(
        refusal("a", b"\xff\xfea\0", &encoding("utf-8")).contains("mark says UTF-16LE, not UTF-8")
    );
}

#[test]
fn files_that_are_not_text_are_named() {
    for (bytes, part) in [
        (&b"\xff\xfe\0\0a\0\0\0"[..], "UTF-32"),
        (b"PK\x03\x04", "workbook"),
        (b"abc\0", "NUL"),
    ] {
        assert!(refusal("a", bytes, &Options::default()).contains(part));
    }
}

#[cfg(feature = "encodings")]
#[test]
fn other_encodings_go_by_label() {
    let long = b"caf\xe9\x80\r\n".repeat(2000);
    assert_eq!(
        clean_keys(&read_with("a", long, &encoding("Windows-1252"))),
        ["café€"; 2000]
    );
    let document = read_with("a", b"\x95\x5c\n\x81\n\x81", &encoding("shift_jis"));
    assert_eq!(keys(&document), ["表"]);
    assert_reports(
        &document.errors,
        &[(2, "not valid Shift_JIS"), (3, "not valid")],
    );
    assert_reports(
        &read_with("a", "café", &encoding("latin1")).warnings,
        &[(0, "looks like UTF-8")],
    );
    assert!(refusal("a", "a", &encoding("klingon")).contains("unknown encoding `klingon`"));
}
