//! The section before the keywords. Only the delimiters, `%ignore-case` and the struct matter
//! here; the rest shapes gperf's C output, and is checked so that a misspelling is not missed.

use super::c;
use crate::error::excerpt;
use crate::read::Log;

/// The declarations that stand alone, as in `%enum`.
const FLAGS: [&str; 12] = [
    "7bit",
    "compare-lengths",
    "compare-strncmp",
    "enum",
    "global-table",
    "ignore-case",
    "includes",
    "null-strings",
    "omit-struct-type",
    "pic",
    "readonly-tables",
    "struct-type",
];

/// The declarations that are written as in `%switch=1`.
const SETTINGS: [&str; 3] = ["delimiters", "language", "switch"];

/// The names that are written as in `%define slot-name word`.
const DEFINITIONS: [&str; 9] = [
    "class-name",
    "constants-prefix",
    "hash-function-name",
    "initializer-suffix",
    "length-table-name",
    "lookup-function-name",
    "slot-name",
    "string-pool-name",
    "word-array-name",
];

#[derive(Default)]
pub(super) struct Declarations<'text> {
    /// The bytes that end a keyword, if the file declares them.
    pub(super) delimiters: Option<&'text [u8]>,
    /// The members of the struct, the keyword's first. Empty when they are not known.
    pub(super) fields: Vec<String>,
    pub(super) ignores_case: bool,
}

pub(super) fn read<'text>(
    lines: impl Iterator<Item = (u32, &'text [u8])>,
    log: &mut Log,
) -> Declarations<'text> {
    let mut found = Declarations::default();
    let mut open_block = None;
    let mut code = Vec::new();
    for (line, text) in lines {
        match (text, open_block) {
            ([b'%', b'}', ..], Some(_)) => open_block = None,
            (_, Some(_)) => {}
            ([b'%', b'{', ..], None) => open_block = Some(line),
            ([b'%', b'}', ..], None) => log.error(line, "this `%}` closes no `%{`; remove it"),
            ([b'%', body @ ..], None) => {
                declare(body.trim_ascii_end(), &mut found)
                    .unwrap_or_else(|why| log.error(line, why));
            }
            (_, None) => code.extend(text.iter().chain(b"\n")),
        }
    }
    if let Some(line) = open_block {
        log.error(
            line,
            "this `%{` is not closed; add a line `%}` before the first `%%`",
        );
    }
    found.fields = c::member_names(&code).unwrap_or_default();
    found
}

/// Checks the `body` that follows a `%`, and adds what it declares to `found`.
fn declare<'text>(body: &'text [u8], found: &mut Declarations<'text>) -> Result<(), String> {
    let (name, rest) = split_name(body);
    let argument = rest
        .strip_prefix(b"=")
        .filter(|argument| !argument.iter().any(u8::is_ascii_whitespace));
    match (name.as_str(), argument) {
        ("define", _) => check_definition(rest)?,
        // Of two, gperf obeys the first.
        ("delimiters", Some(list)) => found.delimiters = found.delimiters.or(Some(list)),
        (name, _) if FLAGS.contains(&name) && !rest.is_empty() => {
            return Err(format!(
                "`%{name}` takes no argument; remove the rest of the line"
            ));
        }
        (name, None) if SETTINGS.contains(&name) => {
            return Err(format!("write this as `%{name}=ARGUMENT`, without spaces"));
        }
        ("ignore-case", _) => found.ignores_case = true,
        (name, _) if FLAGS.contains(&name) || SETTINGS.contains(&name) => {}
        _ => return Err(unknown(&name)),
    }
    Ok(())
}

fn check_definition(rest: &[u8]) -> Result<(), String> {
    let (name, argument) = split_name(rest.trim_ascii_start());
    if !DEFINITIONS.contains(&name.as_str()) {
        return Err(unknown(&format!("define {name}")));
    }
    if !argument.first().is_some_and(u8::is_ascii_whitespace) {
        return Err(format!("write this as `%define {name} ARGUMENT`"));
    }
    Ok(())
}

/// The name at the start of `text`, with `-` for `_`, and the rest.
fn split_name(text: &[u8]) -> (String, &[u8]) {
    let end = text
        .iter()
        .position(|&byte| byte == b'=' || byte.is_ascii_whitespace())
        .unwrap_or(text.len());
    (excerpt(&text[..end]).replace('_', "-"), &text[end..])
}

fn unknown(name: &str) -> String {
    format!("`%{name}` is not a gperf declaration; correct it or remove it")
}
