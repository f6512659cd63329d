//! As much C as a gperf file needs: string literals, lists of fields, and a struct's members.

use crate::error::excerpt;

/// The value of the string literal that starts `text`, and what follows it.
pub(super) fn string(text: &[u8]) -> Result<(Vec<u8>, &[u8]), String> {
    let mut value = Vec::new();
    let mut rest = text.get(1..).unwrap_or_default();
    loop {
        let (byte, after) = match rest {
            [] | [b'\\'] => return Err("the string has no closing quote; add one".to_owned()),
            [b'"', after @ ..] => return Ok((value, after)),
            [b'\\', b'x', after @ ..] => numeric_escape(after, 16, usize::MAX)?,
            [b'\\', b'0'..=b'7', ..] => numeric_escape(&rest[1..], 8, 3)?,
            [b'\\', letter, after @ ..] => (simple_escape(*letter)?, after),
            [byte, after @ ..] => (*byte, after),
        };
        value.push(byte);
        rest = after;
    }
}

/// The value of `field`, if it is nothing but one or more string literals.
pub(super) fn joined_strings(mut field: &[u8]) -> Result<Option<Vec<u8>>, String> {
    let mut value = Vec::new();
    while field.starts_with(b"\"") {
        let (part, rest) = string(field)?;
        value.extend(part);
        field = rest.trim_ascii_start();
    }
    Ok(field.is_empty().then_some(value))
}

/// Whether `field` is an octal number whose digits mean another in decimal.
pub(super) fn is_octal(field: &[u8]) -> bool {
    let ([b'-' | b'+', digits @ ..] | digits) = field;
    let zeros = digits.iter().take_while(|&&digit| digit == b'0').count();
    zeros > 0 && digits.len() > zeros + 1 && digits.iter().all(|digit| matches!(digit, b'0'..=b'7'))
}

/// Splits `code` at the `separators` outside brackets and literals, and blanks its comments.
pub(super) fn split(mut code: &[u8], separators: &[u8]) -> Result<Vec<Vec<u8>>, String> {
    let mut parts = Vec::new();
    let mut part = Vec::new();
    let mut depth: usize = 0;
    while !code.is_empty() {
        let length = token_length(code)
            .ok_or("a quote or a comment in the C fields is not closed; close it")?;
        let (token, rest) = code.split_at(length);
        match token {
            [b'(' | b'[' | b'{'] => depth += 1,
            [b')' | b']' | b'}'] => depth = depth.saturating_sub(1),
            _ => {}
        }
        match token {
            [byte] if depth == 0 && separators.contains(byte) => {
                parts.push(std::mem::take(&mut part))
            }
            [b'/', _, ..] => part.push(b' '),
            _ => part.extend_from_slice(token),
        }
        code = rest;
    }
    parts.push(part);
    Ok(parts)
}

/// Whether `code` ends with a semicolon, but for comments.
pub(super) fn ends_statement(code: &[u8]) -> bool {
    let statements = split(code, b";").unwrap_or_default();
    matches!(&statements[..], [_, .., rest] if rest.trim_ascii().is_empty())
}

/// The last statement of `code` that declares a struct.
pub(super) fn last_struct(code: &[u8]) -> Option<Vec<u8>> {
    let statements = split(code, b";").ok()?;
    let has_semicolon = statements.len() > 1;
    // Without a body or a semicolon, `struct` and a name could be two keywords.
    (statements.into_iter())
        .rfind(|statement| (has_semicolon || statement.contains(&b'{')) && is_struct(statement))
}

fn is_struct(statement: &[u8]) -> bool {
    let head = statement
        .split(|&byte| byte == b'{')
        .next()
        .unwrap_or_default();
    let words: Vec<&[u8]> = head
        .split(u8::is_ascii_whitespace)
        .filter(|word| !word.is_empty())
        .collect();
    matches!(words[..], [b"struct", _] | [b"typedef", b"struct", ..])
}

/// The names of the members of the last struct in `code`, if they can be told.
pub(super) fn member_names(code: &[u8]) -> Option<Vec<String>> {
    let is_filled = |text: &Vec<u8>| !text.trim_ascii().is_empty();
    let last_statement = || split(code, b";").ok()?.into_iter().rfind(is_filled);
    let statement = last_struct(code).or_else(last_statement)?;
    let open = statement.iter().position(|&byte| byte == b'{')?;
    let close = statement.iter().rposition(|&byte| byte == b'}')?;
    // With `#if` in the body, the members depend on the preprocessor.
    let body = statement
        .get(open + 1..close)
        .filter(|body| !body.contains(&b'#'))?;
    let members = split(body, b";,").ok()?;
    members
        .into_iter()
        .filter(is_filled)
        .map(|member| member_name(&member))
        .collect()
}

/// The last name before a declarator's array bounds, bit width, default or parameters.
fn member_name(member: &[u8]) -> Option<String> {
    let member = String::from_utf8_lossy(member).replace("::", " ");
    let declarator = member
        .rsplit('}')
        .next()?
        .split([')', '[', ':', '='])
        .next()?;
    declarator
        .rsplit(|character: char| !character.is_alphanumeric() && character != '_')
        .find(|word| !word.is_empty())
        .map(str::to_owned)
}

/// The length of the comment or literal that starts `code`, or else 1.
fn token_length(code: &[u8]) -> Option<usize> {
    match code {
        [b'/', b'/', ..] => code.split(|&byte| byte == b'\n').next().map(<[u8]>::len),
        [b'/', b'*', rest @ ..] => rest
            .windows(2)
            .position(|pair| pair == b"*/")
            .map(|end| end + 4),
        [quote @ (b'"' | b'\''), ..] => {
            let mut position = 1;
            while code.get(position)? != quote {
                position += if code[position] == b'\\' { 2 } else { 1 };
            }
            Some(position + 1)
        }
        _ => Some(1),
    }
}

fn simple_escape(letter: u8) -> Result<u8, String> {
    match letter {
        b'\\' | b'\'' | b'"' | b'?' => Ok(letter),
        b'a' => Ok(0x07),
        b'b' => Ok(0x08),
        b'f' => Ok(0x0c),
        b'n' => Ok(b'\n'),
        b'r' => Ok(b'\r'),
        b't' => Ok(b'\t'),
        b'v' => Ok(0x0b),
        _ => Err(format!(
            "`\\{}` is not an escape that gperf knows; write a backslash as `\\\\`",
            excerpt(&[letter])
        )),
    }
}

fn numeric_escape(text: &[u8], radix: u32, most_digits: usize) -> Result<(u8, &[u8]), String> {
    let count = text
        .iter()
        .take(most_digits)
        .take_while(|&&byte| char::from(byte).is_digit(radix))
        .count();
    let (digits, rest) = text.split_at(count);
    match u8::from_str_radix(&String::from_utf8_lossy(digits), radix) {
        Ok(byte) => Ok((byte, rest)),
        Err(_) => Err(format!(
            "the escape `\\{}{}` is not one byte; write the byte as three octal digits, \
             up to `\\377`",
            if radix == 16 { "x" } else { "" },
            excerpt(digits)
        )),
    }
}
