//! Takes the comments out of Rust code, where one could swallow the generated code after it.

use super::pieces::piece_length;

/// `code` with a space for each comment. What is unterminated stays, for the parser to refuse.
pub(super) fn remove(code: &str) -> String {
    let mut bare = String::with_capacity(code.len());
    let mut rest = code;
    while let Some(length) = piece_length(rest) {
        let (piece, after) = rest.split_at(length);
        let is_comment = piece.starts_with("//") || piece.starts_with("/*");
        bare.push_str(if is_comment { " " } else { piece });
        rest = after;
    }
    bare + rest
}
