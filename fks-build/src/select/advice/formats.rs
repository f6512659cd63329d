//! Names the format of a file from its first lines, where its extension does not.

use std::collections::BTreeSet;

use super::Advice;
use crate::read::{Format, Log, Options, Value, plain, tree};

const PICK_LINES: &str = "pick its entries with `--pattern` (in build.rs, `.pattern(..)`), a \
                          regular expression whose first group is the key, or convert it to CSV";

const JOIN_LINES: &str = "make one list of it with `jq -s .`, and read that as JSON";

/// `lines` are the first of `text` that are not blank, and `start` is its first whole lines.
pub(super) fn advice(text: &str, start: &str, lines: &[&str]) -> Option<Advice> {
    let readable = |format, kind| {
        let format = Some(format);
        let options = Options {
            format,
            ..Options::default()
        };
        (kind, Ok(options))
    };
    let data = || (lines.iter()).filter(|line| !plain::is_comment(line) && **line != "---");
    let is_field = |line: &&str| line.contains([' ', '\t']) && plain::find_arrow(line).is_none();
    let is_item = |line: &&str| line.starts_with("- ") && !line.contains("=>");
    let is_section = |line: &&str| line.starts_with('[') && line.ends_with(']');
    let is_declaration = |line: &&str| *line == "%{" || line.starts_with("%struct");
    let (kind, how) = if is_json_lines(text) {
        ("JSON Lines", Err(JOIN_LINES))
    } else if is_json(text) {
        readable(Format::Json, "JSON")
    } else if data().count() > 1 && data().all(is_item) {
        readable(Format::Yaml, "YAML")
    } else if data().any(is_section) && data().any(|line| line.contains(" = \"")) {
        readable(Format::Toml, "TOML")
    } else if lines.contains(&"%%") && lines.iter().any(is_declaration) {
        readable(Format::Gperf, "the input of gperf")
    } else if data().take(2).any(is_field) && are_stanzas(start) {
        readable(Format::Stanzas, "records of `Name: value` lines")
    } else if is_markup(lines) {
        ("XML or HTML", Err(PICK_LINES))
    } else if is_source_code(lines) {
        ("source code", Err(PICK_LINES))
    } else {
        return None;
    };
    let is_sure = true;
    Some(Advice { kind, how, is_sure })
}

fn is_json(text: &str) -> bool {
    let text = text.trim_ascii().as_bytes();
    let inside = text.get(1..).unwrap_or_default().trim_ascii_start();
    matches!(text, [b'[', .., b']'] | [b'{', .., b'}'])
        && matches!(inside, [b'"' | b'{', ..])
        && text.contains(&b'"')
}

/// Whether each of the first two lines is a JSON document by itself.
pub(crate) fn is_json_lines(text: &str) -> bool {
    let lines = text.lines().filter(|line| !line.trim_ascii().is_empty());
    lines.take(2).filter(|line| is_json(line)).count() == 2
}

/// Whether `text` is stanzas of several fields, whose names come again from one to the next.
fn are_stanzas(text: &str) -> bool {
    let Ok(root) = tree::parse(text, Format::Stanzas, &mut Log::default()) else {
        return false;
    };
    let stanzas = root.value.elements().iter().map(|node| &node.value);
    let names = stanzas.flat_map(Value::members).map(|(name, _)| &**name);
    let (fields, distinct) = (names.clone().count(), names.collect::<BTreeSet<_>>());
    let count = root.value.elements().len();
    count > 1
        && 2 * fields > 3 * count
        && 3 * distinct.len() <= 2 * fields
        && (distinct.iter()).all(|name| name.starts_with(char::is_alphabetic))
}

fn is_markup(lines: &[&str]) -> bool {
    let is_tag = |line: &&&str| {
        line.starts_with('<') && line.contains(['/', ' ']) && line.contains(char::is_alphabetic)
    };
    let is_opening = |line: &&str| line.starts_with("<?xml") || line.starts_with("<!-- ");
    lines.first().is_some_and(is_opening) || 2 * lines.iter().filter(is_tag).count() > lines.len()
}

/// Whether a line opens a comment of C, or is a directive with its argument.
fn is_source_code(lines: &[&str]) -> bool {
    let starts = ["/* ", "/*-", "/** ", "#include <", "#ifndef ", "#define "];
    let is_code =
        |line: &&str| !line.contains("=>") && starts.iter().any(|start| line.starts_with(start));
    lines.iter().any(is_code)
}
