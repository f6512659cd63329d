//! Cuts Rust code into comments, literals, words and single characters, with no parser.

/// The length of the comment, literal, lifetime, word or other character that starts `code`.
///
/// Each is taken whole: its last quote or a final `r` would otherwise seem to open another.
pub(super) fn piece_length(code: &str) -> Option<usize> {
    let word = word_length(code);
    let raw_quote = matches!(&code[..word], "r" | "br" | "cr")
        .then(|| code.len() - code[word..].trim_start_matches('#').len())
        .filter(|&quote| code[quote..].starts_with('"'));
    let literal = match (code.as_bytes(), raw_quote) {
        ([b'/', b'/', ..], _) => return Some(code.find('\n').unwrap_or(code.len())),
        ([b'/', b'*', ..], _) => return block_comment_length(code.as_bytes()),
        ([b'"', ..] | [b'\'', b'\\', ..], _) => quoted_length(code.as_bytes())?,
        ([b'\'', ..], _) => match code.char_indices().nth(2) {
            Some((close, '\'')) => close + 1,
            _ => return Some(1 + name_length(&code[1..])),
        },
        (_, Some(quote)) => {
            let close = format!("\"{}", &code[word..quote]);
            quote + 1 + code[quote + 1..].find(&close)? + close.len()
        }
        _ if word > 0 => return Some(name_length(code)),
        _ => return code.chars().next().map(char::len_utf8),
    };
    // A word straight after a literal is its suffix.
    Some(literal + word_length(&code[literal..]))
}

fn block_comment_length(comment: &[u8]) -> Option<usize> {
    let mut open = 1;
    let mut position = 2;
    while open > 0 {
        match comment.get(position..position + 2)? {
            b"/*" => (open, position) = (open + 1, position + 2),
            b"*/" => (open, position) = (open - 1, position + 2),
            _ => position += 1,
        }
    }
    Some(position)
}

/// The length of a string or a character with escapes, up to the quote that it starts with.
fn quoted_length(literal: &[u8]) -> Option<usize> {
    let mut position = 1;
    while *literal.get(position)? != literal[0] {
        position += if literal[position] == b'\\' { 2 } else { 1 };
    }
    Some(position + 1)
}

/// The length of a word, with its `r#` if it is a raw identifier.
fn name_length(code: &str) -> usize {
    let name = code.strip_prefix("r#").unwrap_or(code);
    code.len() - name.len() + word_length(name)
}

fn word_length(code: &str) -> usize {
    code.find(|letter| !unicode_ident::is_xid_continue(letter))
        .unwrap_or(code.len())
}

/// Each piece of `code` with its offset, and how many brackets are open after it.
fn with_depths(code: &str) -> impl Iterator<Item = (usize, &str, isize)> {
    let (mut at, mut depth) = (0, 0);
    std::iter::from_fn(move || {
        let (start, piece) = (at, code.get(at..at + piece_length(&code[at..])?)?);
        at += piece.len();
        match piece {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            _ => {}
        }
        Some((start, piece, depth))
    })
}

/// Whether `code` is one pair of brackets and what they enclose: `(a)`, but not `(a) + (b)`.
pub(crate) fn is_one_group(code: &str) -> bool {
    let close = with_depths(code).find(|&(_, _, depth)| depth == 0);
    close.is_some_and(|(at, ..)| at > 0 && at + 1 == code.len())
}

/// The trimmed parts of `code` between the `separator`s that are outside brackets and literals.
/// A separator may also follow the last.
pub(crate) fn split_list(code: &str, separator: char) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, piece, depth) in with_depths(code) {
        if depth == 0 && piece.starts_with(separator) {
            parts.push(code[start..at].trim());
            start = at + 1;
        }
    }
    parts.extend(Some(code[start..].trim()).filter(|last| !last.is_empty()));
    parts
}

/// The fields of `code`, if it is a tuple or the type of one: `(1, "a")` or `(u8,)`.
pub(crate) fn tuple_fields(code: &str) -> Option<Vec<&str>> {
    let inside = code.strip_prefix('(')?.strip_suffix(')')?;
    let fields = split_list(inside, ',');
    let has_comma = fields.len() > 1 || inside.trim_end().ends_with(',');
    (has_comma && is_one_group(code)).then_some(fields)
}
