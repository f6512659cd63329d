//! `--pattern`.

use crate::{Listing, list};

fn map(text: &str, pattern: &str) -> Listing {
    list("a", text, &format!("--value-column 2 --pattern {pattern}"))
}

#[test]
fn a_line_break_that_a_pattern_excludes_adds_no_line() {
    for pattern in [
        r"^([^:\n]+):([^;]*)",
        r"^([\w&&[^\n]]+):([^;]*)",
        r"^(\w+)(?:\\n)?:([^;]*)",
    ] {
        map("w:1\nx:2\ny:3\n", pattern).is("w 1|x 2|y 3");
    }
}

#[test]
fn a_line_break_counts_however_it_is_written() {
    for pattern in [
        r"^(\w)\n.\n(\d)",
        r"^(\w)(?:\n.){1}\x0A(\d)",
        r"^(\w)(?:.?\n){2}(\d)",
        r"^(\w)[\r\n]+.[\n](\d)",
        r"^(\w)\n(?:.*\n)??(\d)",
    ] {
        map("a\n-\n1\nb\n-\n2\n", pattern).is("a 1|b 2");
    }
    map("a\n1\nb\n2\n", r"^(\w)(?:\n|,\n)([^;]*)").is("a 1|b 2");
}

#[test]
fn a_group_that_takes_the_next_record_draws_a_warning() {
    map("a:1\nb:2", r"^(\w):([^;]*)\n?").warns(r#"a "1\nb:2""#, &["next line", "on line 1"]);
}

#[test]
fn a_record_in_a_comment_draws_a_warning() {
    for (text, line) in [
        ("<!-- K(a,1) -->\nK(b,2)\n", 1),
        ("<x/><!-- old:\nK(a,1)\n-->K(b,2)\n", 2),
        ("/*\n K(a,1)\n */\nK(b,2) /* new */\n", 2),
        ("K(a,1)\n// K(b,2)\n", 2),
        ("  # K(a,1)\nK(b,2)\n", 1),
    ] {
        let place = format!("comment was read as a record in 1 line, on line {line}");
        map(text, r"K\((\w),(\d)").warns("a 1|b 2", &[&place]);
    }
    map("text/* K(a,1)\nhttp://x K(b,2)\n", r"K\((\w),(\d)").is("a 1|b 2");
    map("// K(a,1)\nK(b,2)\n", r"K\((\w),(\d) --where-not 1=a").is("b 2");
    map("# a 1\n", r"^#.(\w).(\d)").is("a 1");
}

#[test]
fn an_escape_that_stays_draws_a_warning() {
    let pattern = r#""(.*)">(.*)<"#;
    for (text, entries) in [
        (r#"<i k="a">R&amp;D</i>"#, "a R&amp;D"),
        (r#"<i k="&#x41;">b</i>"#, "&#x41; b"),
        (r#"<i k="a\tb">c</i>"#, r"a\tb c"),
    ] {
        map(text, pattern).warns(entries, &["taken as written in 1 line"]);
    }
    map(r#"<i k="a">R & D; C:\x</i>"#, pattern).is(r"a R & D; C:\x");
    map("&lt; 60\n", r"(\S+).(\d+)").is("&lt; 60");
}
