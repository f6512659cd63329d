use super::{KEYWORDS, SAMPLE, read, report};

/// The lines of the report that count something, joined.
fn found(source: &[u8]) -> String {
    let report = report(source);
    let lines = report.lines().filter(|line| !line.ends_with(" 0"));
    lines
        .flat_map(str::split_whitespace)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn the_sample() {
    assert!(report(SAMPLE).starts_with("abstract     0\nassert       0\nboolean      1\n"));
    assert_eq!(
        found(SAMPLE),
        "boolean 1 case 3 char 1 class 1 default 1 final 2 for 2 if 2 import 1 new 1 package 1 \
         private 1 public 2 return 2 static 3 switch 1 void 1"
    );
}

#[test]
fn each_of_the_fifty_has_its_own_counter() {
    assert!(KEYWORDS.values().copied().eq(0..50));
}

#[test]
fn only_whole_words_in_code_count() {
    for source in [
        &b"do"[..],
        b"\xef\xbb\xbfdo",
        b"// if\rdo // if",
        b"/*/ if */ do /**/ /* if",
        br#""if \" if \\" do "" "if"#,
        br#"'"' do '\'' '\"#,
        b"\"\"\"\n if \" \\\"\"\" if \n if \"\"\" do",
        b"\"not closed, if\ndo",
        b"if_ $if if2 If \xc3\xa9if if\xe9 /* \xff */ x.do",
    ] {
        assert_eq!(found(source), "do 1", "{}", source.escape_ascii());
    }
    assert_eq!(found(b""), "");
}

#[test]
fn files_that_cannot_be_scanned_are_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("A.java");
    assert!(
        read(&path)
            .unwrap_err()
            .starts_with(&format!("cannot read {}: ", path.display()))
    );
    std::fs::write(&path, b"\xff\xfei\0f\0").unwrap();
    assert!(
        read(&path)
            .unwrap_err()
            .ends_with("A.java is UTF-16; convert it to UTF-8")
    );
    std::fs::write(&path, b"int caf\xe9;").unwrap();
    assert_eq!(found(&read(&path).unwrap()), "int 1");
}
