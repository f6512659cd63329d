use super::*;

#[test]
fn a_large_file_is_refused_unread() {
    let large = tempfile::NamedTempFile::new().unwrap();
    large.as_file().set_len((1 << 30) + 1).unwrap();
    let error = Input::from_file(large.path(), &Options::default()).unwrap_err();
    assert_reports(
        error.diagnostics(),
        &[(0, "1073741825 bytes long, and the limit is 1073741824")],
    );
}

#[test]
fn too_many_keys_are_counted() {
    let message = refusal("a", "k\n".repeat(10_000_002), &Options::default());
    assert_eq!(
        message,
        "a: the file has 10000002 keys, and the limit is 10000000"
    );
}

#[test]
fn a_key_has_at_most_65535_bytes() {
    let document = read("a", "a".repeat(65_535) + "\n" + &"é".repeat(32_768));
    assert_eq!(lines(&document), [1]);
    assert_reports(
        &document.errors,
        &[(2, "65536 bytes long, and the limit is 65535")],
    );
    assert!(document.errors[0].to_string().len() < 400);
}

#[test]
fn errors_and_warnings_are_bounded() {
    let errors = read("a", "a b\n".repeat(20_000)).errors;
    assert_reports(&errors[..1], &[(0, "stopped after 10000 errors")]);
    assert_reports(&errors[10_000..], &[(10_000, "several")]);
    let document = read("a", "#a\n".repeat(80));
    assert_eq!(document.records.len(), 80);
    assert_reports(
        &document.warnings[49..],
        &[(50, "as a key"), (0, "30 more warnings")],
    );
}

#[test]
fn any_short_text_is_read_without_a_panic() {
    let pieces = [
        "\"", "\\", "\n", "\r", ",", ";", "\t", " ", "=>", "#", "%%", "%{", "%", "a", "b", "é",
        "\u{feff}", "[", "]", "{", "}", ":", "/*", "//", "'", "x", "u{", "1", "sep=", "struct ",
    ];
    let mut state = 1_u64;
    let mut next = |bound| {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (state >> 33) as usize % bound
    };
    let mut choices = Format::ALL.map(format).to_vec();
    choices[2].key_columns = vec!["a".into()];
    choices[3].no_header = true;
    choices.push(Options {
        no_header: true,
        ..format(Format::Csv)
    });
    choices.push(Options {
        value_columns: vec!["2".into()],
        ..format(Format::Gperf)
    });
    choices.push(Options::default());
    for _ in 0..1000 {
        let text: String = (0..next(14)).map(|_| pieces[next(pieces.len())]).collect();
        for options in &choices {
            let document = read_with("a", &text, options);
            assert!(document.records.len() + document.errors.len() + document.warnings.len() > 0);
            assert!(lines(&document).is_sorted(), "{text:?}");
        }
    }
}
