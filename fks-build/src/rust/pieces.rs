//! Cuts Rust code into comments, literals, words and single characters, with no parser.
//!
//! Generated code keeps the spelling that a user gave, which a tree from `syn` does not have.

/// The length of the comment, literal, lifetime, word or other character that starts `code`.
///
/// Each is taken whole: its last quote or a final `r` would otherwise seem to open another.
fn piece_length(code: &str) -> Option<usize> {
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

/// Each piece of `code` with its offset, and how many brackets are open after it. They end before
/// a comment or a literal that is unterminated.
fn pieces(code: &str) -> impl Iterator<Item = (usize, &str, isize)> {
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

/// `code` with a space for each comment, where one could swallow the generated code after it.
/// What is unterminated stays, for the parser to refuse.
#[cfg(feature = "expressions")]
pub(super) fn without_comments(code: &str) -> String {
    let (mut bare, mut end) = (String::with_capacity(code.len()), 0);
    for (at, piece, _) in pieces(code) {
        let is_comment = piece.starts_with("//") || piece.starts_with("/*");
        bare.push_str(if is_comment { " " } else { piece });
        end = at + piece.len();
    }
    bare + &code[end..]
}

/// Spells out the `'static` that a `static` item implies and a function's signature does not, so
/// that what `get` returns does not borrow from the key. A function type, such as the first field
/// of `(fn(&str) -> &str, &str)`, has lifetimes of its own, and an array's length has none.
pub(crate) fn with_static_lifetimes(rust_type: &str) -> String {
    let mut spelled = String::new();
    let mut open_angles = 0;
    // The depth at which a function type or a length began, until it ends.
    let mut exempt_from = None;
    for (at, piece, brackets) in pieces(rust_type) {
        let is_arrow = rust_type[..at].ends_with('-');
        open_angles += isize::from(piece == "<") - isize::from(piece == ">" && !is_arrow);
        let depth = brackets + open_angles;
        exempt_from = exempt_from.filter(|&from| depth > from || (depth == from && piece != ","));
        if matches!(piece, "fn" | "Fn" | "FnMut" | "FnOnce" | ";") {
            exempt_from = exempt_from.or(Some(depth));
        }
        let has_lifetime = rust_type[at + piece.len()..].trim_start().starts_with('\'');
        spelled.push_str(match (piece, exempt_from) {
            ("&", None) if !has_lifetime => "&'static ",
            ("'_", None) => "'static",
            _ => piece,
        });
    }
    spelled
}

/// Whether `code` is one pair of brackets and what they enclose: `(a)`, but not `(a) + (b)`.
pub(crate) fn is_one_group(code: &str) -> bool {
    let close = pieces(code).find(|&(_, _, depth)| depth == 0);
    close.is_some_and(|(at, ..)| at > 0 && at + 1 == code.len())
}

/// The trimmed parts of `code` between the commas that are outside brackets and literals. A comma
/// may also follow the last.
pub(crate) fn split_list(code: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, piece, depth) in pieces(code) {
        if depth == 0 && piece == "," {
            parts.push(code[start..at].trim());
            start = at + 1;
        }
    }
    parts.extend(Some(code[start..].trim()).filter(|last| !last.is_empty()));
    parts
}

/// The fields of `code`, if it is a tuple such as `(1, "a")`, or a key type such as `(u8,)`.
pub(crate) fn tuple_fields(code: &str) -> Option<Vec<&str>> {
    let inside = code.strip_prefix('(')?.strip_suffix(')')?;
    let fields = split_list(inside);
    let has_comma = fields.len() > 1 || inside.trim_end().ends_with(',');
    (has_comma && is_one_group(code)).then_some(fields)
}

/// The elements of `code`, if it is a slice such as `&[1, 2]`.
pub(crate) fn slice_elements(code: &str) -> Option<Vec<&str>> {
    let group = code.strip_prefix('&')?.trim_start();
    let inside = group.strip_prefix('[')?.strip_suffix(']')?;
    is_one_group(group).then(|| split_list(inside))
}
