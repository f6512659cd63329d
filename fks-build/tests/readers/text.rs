//! Plain text, gperf's input and encodings.

use crate::list;

#[test]
fn a_change_of_byte_order_draws_a_warning() {
    let little = "\u{feff}x\ny\n".encode_utf16().flat_map(u16::to_le_bytes);
    let big = "\u{feff}z\n".encode_utf16().flat_map(u16::to_be_bytes);
    let joined: Vec<u8> = little.chain(big).collect();
    list("a", joined, "").warns("x|y|z", &["U+FFFE on line 3"]);
}

#[test]
fn a_lone_separator_that_can_be_read_both_ways_draws_a_warning() {
    let text = "one\ntwo;\n%%\nRUN(it)\n";
    list("a.gperf", text, "").warns("RUN(it)", &[":3: ", "only `%%`"]);
    list("a.gperf", "&lt;\n%%\nRUN\n", "").warns("RUN", &["only `%%`"]);
    list("a.gperf", "two;\n%%\nRUN(it)\n", "").warns("RUN(it)", &["only `%%`"]);
    list("a.gperf", format!("{text}%%\n"), "").is("RUN(it)");
    list("a.gperf", format!("%%\n{text}"), "").is("one|two;");
}

#[test]
fn the_flag_that_a_message_names_settles_it() {
    for (text, reading, named, remedy, entries) in [
        ("#old\na\n", "", "--comment", "--comment #", "a"),
        ("#if\n#\n", "", "--pattern", "--pattern .+", "#if|#"),
        ("'a'\n", "", "--pattern", "--pattern '(.*)'", "a"),
        (
            "x\ny\na|b\n",
            "",
            "--format lines",
            "--format lines",
            "x|y|a|b",
        ),
        (
            "a b # c\n",
            "--format words",
            "--comment",
            "--comment #",
            "a|b",
        ),
    ] {
        list("a", text, reading).says(&[named]);
        list("a", text, &format!("{reading} {remedy}")).is(entries);
    }
}

#[test]
fn a_diagnostic_quotes_its_own_line() {
    for length in [1, 62, 63, 64, 65, 127, 128, 3000] {
        let text = format!("{}\n\n\"one\n\"two", "k".repeat(length));
        list("a", text, "").is_refused(&["3 | \"one\n", "4 | \"two\n"]);
    }
}
