//! Finds the keywords among the sections that `%%` lines separate.

use std::ops::Range;

use super::c;
use crate::read::{Log, source};

/// The numbers of the lines that hold keywords.
///
/// gperf takes the lines before a file's only `%%` for declarations if one starts with `%`, or if it
/// is run with `-t`. A struct declaration stands in for that flag here, and so does the lack of
/// anything that could be a keyword. A file that can still be read both ways draws a warning.
pub(super) fn keyword_lines(bytes: &[u8], log: &mut Log) -> Range<u32> {
    let mut separators = source::lines(bytes).filter(|(_, text)| text.starts_with(b"%%"));
    let separator = match (separators.next(), separators.next()) {
        (None, _) => return 1..u32::MAX,
        (Some((first, _)), Some((second, _))) => return first + 1..second,
        (Some((only, _)), None) => only,
    };
    let lines = source::lines(bytes).map(|(_, text)| text);
    let mut before = lines.clone().take(separator as usize - 1);
    let mut after = lines.skip(separator as usize);
    let code: Vec<u8> = (before.clone().filter(|text| !text.starts_with(b"#")))
        .flat_map(|text| text.iter().chain(b"\n").copied())
        .collect();
    if before.any(|text| text.starts_with(b"%"))
        || code.iter().all(|&byte| byte == b'\n')
        || c::last_struct(&code).is_some()
    {
        return separator + 1..u32::MAX;
    }
    if c::ends_statement(&code) && could_be_keywords(after.clone()) {
        // A lone `KW;` names a struct that a header declares. `&lt;` may as well be a keyword, and
        // `RUN(it)` a macro's call.
        let mut words = (code.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii))
            .filter(|text| !text.is_empty() && !text.contains(&b' '));
        let is_name = |word: &[u8]| word[0].is_ascii_alphabetic();
        let is_call = |text: &[u8]| !text.starts_with(b"\"") && first_field(text).contains(&b'(');
        if !words.next().is_none_or(is_name) || words.next().is_some() || after.any(is_call) {
            log.warning(
                separator,
                "the lines after this only `%%` were read as keywords, as by `gperf -t`, and those \
                 before it as C code; if that is right, end the file with another `%%`, and if not, \
                 start it with one",
            );
        }
        return separator + 1..u32::MAX;
    }
    if after.any(|text| !text.trim_ascii().is_empty()) {
        log.warning(
            separator,
            "the lines before this only `%%` were read as keywords, and those after it as C code; \
             if that is right, start the file with another `%%`, and if not, end it with one",
        );
    }
    1..separator
}

/// Whether some of the `lines` could be keywords, and none starts or ends as a line of C does.
fn could_be_keywords<'text>(lines: impl Iterator<Item = &'text [u8]>) -> bool {
    let mut lines = (lines.map(<[u8]>::trim_ascii))
        .filter(|text| !matches!(text, [] | [b'#', ..] | [b'/', b'*' | b'/', ..]))
        .peekable();
    let is_c = |text: &[u8]| {
        (!text.starts_with(b"\"") && first_field(text).trim_ascii().contains(&b' '))
            || matches!(text, [_, .., b';' | b'{'] | [.., b';', b' ', b'}'])
    };
    lines.peek().is_some() && !lines.any(is_c)
}

fn first_field(line: &[u8]) -> &[u8] {
    line.split(|&byte| byte == b',').next().unwrap_or_default()
}
