//! A key in double quotes, with Rust's escapes.

use crate::error::excerpt;

/// Whether `text` starts with `"`, or with `b"` for a key that need not be UTF-8.
pub(super) fn starts(text: &str) -> bool {
    matches!(text.as_bytes(), [b'"', ..] | [b'b', b'"', ..])
}

/// The key of a text for which [`starts`] is true, and what follows its closing quote.
pub(super) fn read(text: &str) -> Result<(Vec<u8>, &str), String> {
    let takes_bytes = text.starts_with('b');
    let mut rest = &text[1 + usize::from(takes_bytes)..];
    let mut key = Vec::new();
    loop {
        let stop = rest.find(['"', '\\']).ok_or_else(unclosed)?;
        key.extend_from_slice(&rest.as_bytes()[..stop]);
        if rest.as_bytes()[stop] == b'"' {
            return Ok((key, &rest[stop + 1..]));
        }
        rest = unescape(&rest[stop + 1..], takes_bytes, &mut key)?;
    }
}

/// Appends the meaning of the escape that `text` starts after its backslash, and returns the rest.
fn unescape<'text>(
    text: &'text str,
    takes_bytes: bool,
    key: &mut Vec<u8>,
) -> Result<&'text str, String> {
    let mut characters = text.chars();
    let byte = match characters.next().ok_or_else(unclosed)? {
        'n' => b'\n',
        'r' => b'\r',
        't' => b'\t',
        '0' => 0,
        same @ ('\\' | '\'' | '"') => same as u8,
        'x' => return unescape_byte(characters.as_str(), takes_bytes, key),
        'u' => return unescape_unicode(characters.as_str(), key),
        other => {
            return Err(format!(
                "`\\{}` is not one of Rust's escapes; write a backslash as `\\\\`",
                excerpt(other.to_string().as_bytes())
            ));
        }
    };
    key.push(byte);
    Ok(characters.as_str())
}

fn unescape_byte<'text>(
    text: &'text str,
    takes_bytes: bool,
    key: &mut Vec<u8>,
) -> Result<&'text str, String> {
    let byte = text
        .get(..2)
        .and_then(hexadecimal)
        .ok_or("`\\x` takes two hexadecimal digits, as in `\\x7f`")?;
    if byte > 0x7f && !takes_bytes {
        return Err(format!(
            "`\\x{byte:02x}` could be a character or a byte; write `\\u{{{byte:x}}}` for the \
             character, or start the key with `b\"` for the byte"
        ));
    }
    key.push(byte as u8);
    Ok(&text[2..])
}

fn unescape_unicode<'text>(text: &'text str, key: &mut Vec<u8>) -> Result<&'text str, String> {
    const HELP: &str = "`\\u` takes a Unicode scalar value in braces, as in `\\u{f6}`";
    let (digits, rest) = text
        .strip_prefix('{')
        .and_then(|inner| inner.split_once('}'))
        .ok_or(HELP)?;
    let character = Some(digits.replace('_', ""))
        .filter(|bare| bare.len() <= 6 && !digits.starts_with('_'))
        .and_then(|bare| char::from_u32(hexadecimal(&bare)?))
        .ok_or(HELP)?;
    key.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
    Ok(rest)
}

/// The number that `digits` spell. `from_str_radix` alone would take a `+` too.
fn hexadecimal(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16)
        .ok()
        .filter(|_| !digits.starts_with('+'))
}

fn unclosed() -> String {
    r#"the quoted key has no closing quote; add one, or write a key that is a quote as "\"""#
        .to_owned()
}

/// The bytes of `text`, if all of it is one string or byte string in quotes.
pub(crate) fn whole(text: &str) -> Option<Vec<u8>> {
    let (key, rest) = starts(text).then(|| read(text))?.ok()?;
    rest.is_empty().then_some(key)
}
