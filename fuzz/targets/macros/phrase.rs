//! A piece of Rust for each byte. Changing text seldom makes a new valid expression, and changing
//! pieces often does.

use proc_macro2::TokenStream;

#[rustfmt::skip]
const PIECES: [&str; 48] = [
    "a", "1", "(a)", "[a]", "{}", "{}", "{}", "m!", "A<B, C>", "::<B, C>", "<A<B, C>>::D", ".f",
    "|a, b|", "|", "||", "&", "&&", "*", "+", "-", "!", "?", "<", ">", "<<", "==", "=", "..",
    "#[a]", "'a", "'a:", "as", "break", "const", "else", "for a in", "if", "if", "let S {} =",
    "let | a =", "loop", "match", "move", "mut", "return", "unsafe", "while", "&raw const",
];

/// What may stand after a value or a body, with a `|` or a `>` that a scan could run on to.
const SEQUELS: [&str; 4] = [
    r#", "b" | "c" => 1"#,
    r#""b" | "c" if a > b => 1"#,
    r#"| "b" => {}"#,
    r#"<A<B, C>>::D => 1"#,
];

/// An entry or an arm that is made of `bytes`, and another after it.
pub fn entries(bytes: &[u8]) -> Option<TokenStream> {
    let (&sequel, bytes): (&u8, &[u8]) = bytes.split_first()?;
    let piece = |&byte: &u8| -> &str { PIECES[usize::from(byte) % PIECES.len()] };
    let value: Vec<&str> = bytes.iter().map(piece).collect();
    let sequel: &str = SEQUELS[usize::from(sequel) % SEQUELS.len()];
    format!("\"a\" => {} {sequel}", value.join(" "))
        .parse()
        .ok()
}
