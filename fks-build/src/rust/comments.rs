//! Takes the comments out of Rust code, where one could swallow the generated code after it.

/// `code` with a space for each comment. What is unterminated stays, for the parser to refuse.
pub(super) fn remove(code: &str) -> String {
    let bytes: &[u8] = code.as_bytes();
    let mut bare: String = String::with_capacity(code.len());
    let mut copied: usize = 0;
    let mut position: usize = 0;
    while position < bytes.len() {
        let rest: &[u8] = &bytes[position..];
        let (length, is_comment): (Option<usize>, bool) = match rest {
            [b'/', b'/', ..] => (
                rest.split(|&byte| byte == b'\n').next().map(<[u8]>::len),
                true,
            ),
            [b'/', b'*', ..] => (block_comment_length(rest), true),
            [b'"', ..] => (string_length(&bytes[..position], rest), false),
            // The only character literals that hold something which could open a string.
            [b'\'', b'\\', _, b'\'', ..] => (Some(4), false),
            [b'\'', _, b'\'', ..] => (Some(3), false),
            _ => (Some(1), false),
        };
        let Some(length) = length else { break };
        if is_comment {
            bare.push_str(&code[copied..position]);
            bare.push(' ');
            copied = position + length;
        }
        position += length;
    }
    bare + &code[copied..]
}

fn block_comment_length(comment: &[u8]) -> Option<usize> {
    let mut open: usize = 1;
    let mut position: usize = 2;
    while open > 0 {
        match comment.get(position..position + 2)? {
            b"/*" => (open, position) = (open + 1, position + 2),
            b"*/" => (open, position) = (open - 1, position + 2),
            _ => position += 1,
        }
    }
    Some(position)
}

/// The length of the literal whose quote opens `string`. The text `before` says if it is raw.
fn string_length(before: &[u8], string: &[u8]) -> Option<usize> {
    let hashes: usize = before
        .iter()
        .rev()
        .take_while(|&&byte| byte == b'#')
        .count();
    let (prefix, fence): (&[u8], &[u8]) = before.split_at(before.len() - hashes);
    let is_raw: bool = prefix.ends_with(b"r");
    let mut position: usize = 1;
    loop {
        match string.get(position)? {
            b'"' if !is_raw => return Some(position + 1),
            b'"' if string[position + 1..].starts_with(fence) => {
                return Some(position + 1 + hashes);
            }
            b'\\' if !is_raw => position += 2,
            _ => position += 1,
        }
    }
}
