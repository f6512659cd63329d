//! The section before the keywords. Only the delimiters, `%ignore-case` and the struct matter
//! here; the rest shapes gperf's C output, and is checked so that a misspelling is not missed.

use super::c;
use crate::error::excerpt;
use crate::read::Log;

/// Written alone, as in `%enum`.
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

/// Written as in `%switch=1`.
const SETTINGS: [&str; 3] = ["delimiters", "language", "switch"];

/// Written as in `%define slot-name word`.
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

pub(super) struct Declarations<'text> {
    /// The bytes that end a keyword.
    pub(super) delimiters: &'text [u8],
    /// The members of the struct, the keyword's first. Empty when they are not known.
    pub(super) fields: Vec<String>,
    pub(super) ignores_case: bool,
}

enum Declaration<'text> {
    Delimiters(&'text [u8]),
    IgnoreCase,
    Other,
}

pub(super) fn read<'text>(
    lines: impl Iterator<Item = (u32, &'text [u8])>,
    log: &mut Log,
) -> Declarations<'text> {
    let mut delimiters = None;
    let mut ignores_case = false;
    let mut open_block = None;
    let mut code = Vec::new();
    for (line, text) in lines {
        match (text, open_block) {
            ([b'%', b'}', ..], Some(_)) => open_block = None,
            (_, Some(_)) => {}
            ([b'%', b'{', ..], None) => open_block = Some(line),
            ([b'%', b'}', ..], None) => log.error(line, "this `%}` closes no `%{`; remove it"),
            ([b'%', body @ ..], None) => match parse(body.trim_ascii_end()) {
                // Of two, gperf obeys the first.
                Ok(Declaration::Delimiters(list)) => delimiters = delimiters.or(Some(list)),
                Ok(Declaration::IgnoreCase) => ignores_case = true,
                Ok(Declaration::Other) => {}
                Err(message) => log.error(line, message),
            },
            (_, None) => code.extend(text.iter().chain(b"\n")),
        }
    }
    if let Some(line) = open_block {
        log.error(
            line,
            "this `%{` is not closed; add a line `%}` before the first `%%`",
        );
    }
    Declarations {
        ignores_case,
        delimiters: delimiters.unwrap_or(b","),
        fields: c::member_names(&code).unwrap_or_default(),
    }
}

/// Parses what follows the `%`.
fn parse(body: &[u8]) -> Result<Declaration<'_>, String> {
    let (name, rest) = split_name(body);
    let argument = rest
        .strip_prefix(b"=")
        .filter(|argument| !argument.iter().any(u8::is_ascii_whitespace));
    match (name.as_str(), argument) {
        ("define", _) => parse_definition(rest),
        ("delimiters", Some(list)) => Ok(Declaration::Delimiters(list)),
        ("ignore-case", _) if rest.is_empty() => Ok(Declaration::IgnoreCase),
        (name, _) if FLAGS.contains(&name) && rest.is_empty() => Ok(Declaration::Other),
        (name, _) if FLAGS.contains(&name) => Err(format!(
            "`%{name}` takes no argument; remove the rest of the line"
        )),
        (name, Some(_)) if SETTINGS.contains(&name) => Ok(Declaration::Other),
        (name, None) if SETTINGS.contains(&name) => {
            Err(format!("write this as `%{name}=ARGUMENT`, without spaces"))
        }
        _ => Err(unknown(&name)),
    }
}

fn parse_definition(rest: &[u8]) -> Result<Declaration<'static>, String> {
    let (name, argument) = split_name(rest.trim_ascii_start());
    if !DEFINITIONS.contains(&name.as_str()) {
        return Err(unknown(&format!("define {name}")));
    }
    if !argument.first().is_some_and(u8::is_ascii_whitespace) {
        return Err(format!("write this as `%define {name} ARGUMENT`"));
    }
    Ok(Declaration::Other)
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
