//! What a literal token stands for.

use litrs::IntegerLit;
use proc_macro2::Literal;

/// A literal without its sign, by its kind.
pub(super) type Unsigned = litrs::Literal<String>;

/// The sign of a literal, `"-"` or `""`, and the rest. Another procedural macro may hand over `-1`
/// as one token. `None` is for a literal that rustc reports as malformed, such as `0b12`.
pub(super) fn parse(literal: &Literal) -> Option<(&'static str, Unsigned)> {
    let mut source = literal.to_string();
    let sign = if source.starts_with('-') { "-" } else { "" };
    source.drain(..sign.len());
    // litrs refuses a carriage return. Rust allows one only where it means nothing: before a line
    // feed, or in the space that a `\` at the end of a line skips.
    if source.contains('\r') {
        source = source.replace('\r', "");
    }
    Some((sign, Unsigned::parse(source).ok()?))
}

/// An integer of any size in decimal: `255` for `0x_ff_u8`.
pub(super) fn decimal(integer: &IntegerLit<String>) -> String {
    let base = u32::from(integer.base().value());
    // The least significant digit comes first.
    let mut digits = vec![0];
    for written in integer.raw_main_part().chars() {
        let Some(mut carry) = written.to_digit(base) else {
            continue;
        };
        for digit in &mut digits {
            carry += *digit * base;
            (*digit, carry) = (carry % 10, carry / 10);
        }
        while carry > 0 {
            digits.push(carry % 10);
            carry /= 10;
        }
    }
    digits.iter().rev().map(u32::to_string).collect()
}
