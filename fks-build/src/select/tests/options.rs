use super::*;

#[test]
fn formats_have_names_and_extensions() {
    assert_eq!(
        Format::ALL.map(|format| format.to_string()),
        [
            "lines", "words", "csv", "tsv", "json", "gperf", "toml", "yaml", "stanzas"
        ]
    );
    for format in Format::ALL {
        assert_eq!(
            format.to_string().to_uppercase().parse::<Format>().unwrap(),
            format
        );
    }
    assert!(
        "xml"
            .parse::<Format>()
            .unwrap_err()
            .to_string()
            .contains("lines, words, csv")
    );
    assert_eq!(
        Format::from_extension(Path::new("A.Csv")),
        Some(Format::Csv)
    );
    assert_eq!(Format::from_extension(Path::new("csv")), None);
    assert_eq!(
        clean_keys(&read_with("a.json", "[a]", &format(Format::Lines))),
        ["[a]"]
    );
}

#[test]
fn options_that_do_not_apply_are_errors() {
    let all = Options {
        key_columns: vec!["1".into()],
        value_columns: vec!["2".into()],
        no_header: true,
        ..Options::default()
    };
    let (key, value, header) = (
        (0, "`--key-column`"),
        (0, "`--value-column`"),
        (0, "`--no-header`"),
    );
    for (name, expected) in [
        ("a", &[key, value, header][..]),
        ("a.json", &[header]),
        ("a.GPERF", &[header]),
    ] {
        assert_reports(
            Document::read(name, b"", &all).unwrap_err().diagnostics(),
            expected,
        );
    }
}

#[test]
fn a_missing_feature_is_named() {
    let no_header = Options {
        no_header: true,
        ..Options::default()
    };
    let latin = Options {
        encoding: Some("latin1".into()),
        ..Options::default()
    };
    for (feature, is_built, name, text, options) in [
        ("csv", cfg!(feature = "csv"), "a.tsv", "a", &no_header),
        (
            "json",
            cfg!(feature = "json"),
            "a.json",
            "[1]",
            &Options::default(),
        ),
        (
            "expressions",
            cfg!(feature = "expressions"),
            "a",
            "a => 1\nb => 2",
            &Options::default(),
        ),
        ("encodings", cfg!(feature = "encodings"), "a", "a", &latin),
    ] {
        let errors = Document::read(name, text.as_bytes(), options).map_or_else(
            |error| error.diagnostics().to_vec(),
            |document| document.errors,
        );
        assert_eq!(errors.len(), usize::from(!is_built));
        assert!(errors.iter().all(|error| {
            error
                .message()
                .contains(&format!("the `{feature}` feature"))
        }));
    }
}

#[test]
fn files_are_read_from_disk() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("words.txt");
    let missing = Input::from_file(&path, &Options::default()).unwrap_err();
    assert_reports(missing.diagnostics(), &[(0, "cannot read the file")]);
    assert_eq!(missing.diagnostics()[0].path(), Some(path.as_path()));
    std::fs::write(&path, "do\nend\n").unwrap();
    let input = Input::from_file(&path, &Options::default()).unwrap();
    assert_eq!(input.source.bytes(), b"do\nend\n");
    assert_eq!(input.source.path(), path);
    assert!(Input::from_file(directory.path(), &Options::default()).is_err());
}

#[test]
fn a_source_quotes_any_line() {
    let texts: Vec<String> = (0..600)
        .map(|index| format!("{index}{}", "x".repeat(index * index % 1500)))
        .collect();
    let input = Input::from_stream(
        Path::new("a"),
        texts.join("\n").as_bytes(),
        &Options::default(),
    );
    let source = input.unwrap().source;
    for (line, text) in (1..).zip(&texts) {
        let expected = format!(
            "a:{line}: here\n{line:>5} | {}",
            crate::error::excerpt(text.as_bytes())
        );
        assert_eq!(source.diagnostic(line, "here").to_string(), expected);
    }
    assert_eq!(source.diagnostic(0, "here").to_string(), "a:0: here");
    assert_eq!(source.diagnostic(601, "here").to_string(), "a:601: here");
}
