use super::*;
use crate::limits;

fn check_type(code: &str) -> Result<String, String> {
    parse_type(code).map(|parsed| parsed.name)
}

#[test]
fn expressions_come_back_without_comments() {
    for (code, expected) in [
        ("Op::Plus", "Op::Plus"),
        (" crate::A(1, 2), // why", "crate::A(1, 2)"),
        ("1 /// doc", "1"),
        ("1 /* a /* \" */ // */ + 2", "1   + 2"),
        (r#""http://a\"//" // b"#, r#""http://a\"//""#),
        (r###"r#"a"//\"# // b"###, r###"r#"a"//\"#"###),
        (
            r#"('"', '\"', '\'', '/') // ""#,
            r#"('"', '\"', '\'', '/')"#,
        ),
        ("[1, // one\n2]", "[1,  \n2]"),
        (
            "|x: &'a u8| match x { _ => 1 }",
            "|x: &'a u8| match x { _ => 1 }",
        ),
    ] {
        assert_eq!(check_expression(code).as_deref(), Ok(expected));
    }
}

#[test]
fn the_end_of_one_token_opens_no_literal() {
    for code in [
        r#"['é','"']"#,
        r#"('\x41','"',"a /* b */ c")"#,
        r#"('\u{f6}','"',"http://a")"#,
        r#"(b'\x41',b'"','\\','"')"#,
        r##"(br"\", cr#"\"//"#, "/* a */")"##,
        r#"m!(bar"\"", "/* b */")"#,
        r#"m!("a"r"\"")"#,
        r#"m!(1r"\"")"#,
        r#"m!(r#r"\"")"#,
    ] {
        let commented = format!("{code} // note");
        assert_eq!(check_expression(&commented).as_deref(), Ok(code));
    }
}

#[test]
fn anything_but_one_expression_is_refused() {
    for code in [
        "1, 2",
        "1; 2",
        "1]; fn a() {} [",
        "a b",
        r#""a" "b""#,
        r#""a\""#,
        "fn",
        "A::",
        "A::if",
        "\"a",
        "1 /* a",
        "\u{feff}1",
    ] {
        assert!(
            check_expression(code)
                .unwrap_err()
                .contains("is not a Rust expression"),
            "{code}"
        );
    }
    assert_eq!(
        check_expression("// a").unwrap_err(),
        "a Rust expression is missing; write one"
    );
}

#[test]
fn types_are_checked() {
    for code in [
        "u8",
        "&'static str",
        "Option<(u8, fn(u8) -> u8)>",
        "[u8; 4]",
    ] {
        assert_eq!(check_type(code).as_deref(), Ok(code));
    }
    for code in ["1", "u8 = 1; const A: u8", "Vec<", "struct"] {
        assert!(
            check_type(code).unwrap_err().contains("is not a Rust type"),
            "{code}"
        );
    }
}

#[test]
fn keywords_are_sorted() {
    assert!(KEYWORDS.is_sorted());
}

/// The start, the opening to repeat, the middle and the closing to repeat.
const DEEP_SHAPES: &[[&str; 4]] = &[
    ["", "(", "1", ")"],
    ["", "[", "1", "]"],
    ["", "{", "1", "}"],
    ["", "A { a: ", "1", "}"],
    ["", "!", "1", ""],
    ["", "a!(", "1", ")"],
    ["", "a != (", "1", ")"],
    ["", "&", "1", ""],
    ["", "return ", "1", ""],
    ["", "|| ", "1", ""],
    ["", "|a, b| ", "1", ""],
    ["", "break 'a |a, b| ", "1", ""],
    ["", "#[a] |a, b| ", "1", ""],
    ["", "a = ", "1", ""],
    ["", "if a {} else ", "{}", ""],
    ["", "", "1", " + 1"],
    ["", "", "a", ".a"],
    ["", "", "a", "()"],
    ["", "", "a", "?"],
    ["", "", "a", " as u8"],
    ["a as ", "A<B, ", "C", ">"],
    ["a as ", "A<fn() -> B, ", "C", ">"],
    ["a as ", "fn() -> ", "C", ""],
    ["a as ", "<", "C", ">::A"],
];

#[test]
fn no_shape_overflows_a_small_stack() {
    let check = || {
        for [start, open, middle, close] in DEEP_SHAPES {
            let code = |count| {
                format!(
                    "{start}{}{middle}{}",
                    open.repeat(count),
                    close.repeat(count)
                )
            };
            for count in (1..=9).chain([20]) {
                assert_eq!(check_expression(&code(count)), Ok(code(count)));
            }
            for count in [31, 42, 63, 127, 128] {
                let result = check_expression(&code(count));
                assert!(result.is_ok() || result.unwrap_err().contains("limit is 128"));
            }
            assert!(
                check_expression(&code(5000))
                    .unwrap_err()
                    .contains("limit is 128"),
                "{open}"
            );
        }
    };
    std::thread::Builder::new()
        .stack_size(768 * 1024)
        .spawn(check)
        .unwrap()
        .join()
        .unwrap();
}

#[test]
fn limits_give_the_value() {
    let nested = |depth| "(".repeat(depth) + "1" + &")".repeat(depth);
    assert_eq!(check_expression(&nested(128)), Ok(nested(128)));
    assert!(
        check_expression(&nested(129))
            .unwrap_err()
            .contains("nested 129 deep")
    );
    assert!(
        check_type(&("&".repeat(999) + "u8"))
            .unwrap_err()
            .contains("nested 999 deep")
    );
    let long = "(".repeat(limits::CODE_BYTES + 1);
    assert!(
        check_expression(&long)
            .unwrap_err()
            .contains("1048577 bytes long, and the limit is 1048576")
    );
}

#[test]
fn long_lists_are_not_deep() {
    for element in [
        "-1, ",
        "A::B | A::C, ",
        "1 << 2, ",
        "Vec::<u8>::new(), ",
        "(1, \"a\"), ",
    ] {
        let code = format!("&[{}]", element.repeat(1000));
        assert_eq!(check_expression(&code).as_ref(), Ok(&code));
    }
}
