//! Literals that no source file can hand to a macro, and those at the edges of the grammar.

use super::*;

fn key_of(source: &str) -> Option<Key> {
    key_of_tokens(&to_vec(source.parse().unwrap()))
}

fn key_of_tokens(tokens: &[TokenTree]) -> Option<Key> {
    parse(tokens, Span::call_site(), &mut Errors::default()).map(|parsed| parsed.key)
}

/// Rustc turns CRLF into LF as it loads a file, so no test through the macros has one.
#[test]
fn a_line_end_in_a_string_is_lf_with_or_without_an_escape() {
    for source in ["\"a\r\nb\"", "\"\\x61\r\nb\"", "\"a\\n\\\r\n  b\""] {
        assert_eq!(key_of(source), Some(Key::Str("a\nb".into())));
    }
}

#[test]
fn a_negative_number_may_be_one_token() {
    let least = key_of_tokens(&[Literal::i128_suffixed(i128::MIN).into()]);
    assert_eq!(least, Some(Key::Integer(i128::MIN.into())));
    assert_eq!(key_of_tokens(&[Literal::f64_unsuffixed(-1.5).into()]), None);
}

#[test]
fn literals_of_every_form_have_their_values() {
    let text = |text: &str| Key::Str(text.into());
    let cases = [
        (r##"r#"a"\n"#"##, text(r#"a"\n"#)),
        (r#""\u{1_F980}\0""#, text("\u{1f980}\0")),
        (r#"br"\x""#, Key::Bytes(br"\x".into())),
        (r#"b"\xff""#, Key::Bytes(vec![255])),
        (r"b'\''", Key::Integer(39u128.into())),
        (r"'\u{e9}'", Key::Char('é')),
        ("0x1f32", Key::Integer(0x1f32u128.into())),
        ("0b_1_0u8", Key::Integer(2u128.into())),
        (
            "concat!(0x_ff_u8, -007, 0, 1_0.5e1f32)",
            text("255-7010.5e1"),
        ),
        (
            "concat!(0x1_0000_0000_0000_0000_0000_0000_0000_0000)",
            text("340282366920938463463374607431768211456"),
        ),
    ];
    for (source, key) in cases {
        assert_eq!(key_of(source), Some(key), "{source}");
    }
}

#[test]
fn other_literals_are_refused() {
    let huge = "340282366920938463463374607431768211456";
    for source in ["c\"a\"", "cr\"a\"", "\"a\"x", "1x", "1f32", "1e3", huge] {
        assert_eq!(key_of(source), None, "{source}");
    }
}
