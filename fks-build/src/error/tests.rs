use super::*;

fn at(line: u32) -> Diagnostic {
    Diagnostic::at_line(Path::new("a.txt"), line, b"text", "wrong")
}

#[test]
fn an_error_prints_places_in_order_and_debug_is_the_same() {
    let error = Error::new(vec![
        at(7),
        Diagnostic::in_file(Path::new("a.txt"), "whole"),
        at(2),
    ]);
    let expected = "a.txt: whole\na.txt:2: wrong\n    2 | text\na.txt:7: wrong\n    7 | text";
    assert_eq!(error.to_string(), expected);
    assert_eq!(format!("{error:?}"), expected);
    assert_eq!(Error::from(Diagnostic::new("bare")).to_string(), "bare");
}

#[test]
fn a_long_report_counts_the_rest_and_keeps_it() {
    let error = Error::new((1..=25).map(at).collect());
    assert!(
        error
            .to_string()
            .ends_with("   20 | text\nand 5 more errors")
    );
    assert_eq!(error.diagnostics().len(), 25);
}

#[test]
fn excerpts_are_short_and_harmless() {
    assert_eq!(
        excerpt("ö\u{202e}\x1b[2J\t".as_bytes()),
        r"ö\u{202e}\u{1b}[2J\t"
    );
    assert_eq!(excerpt(b"gr\xf6e"), r"gr\xf6e");
    assert_eq!(excerpt("🦀".repeat(100).as_bytes()), "🦀".repeat(100));
    assert_eq!(
        excerpt("🦀".repeat(500).as_bytes()),
        "🦀".repeat(100) + "..."
    );
}
