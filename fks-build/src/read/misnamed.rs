//! Recognises a list of keys in a file that is named as TOML or YAML.
//!
//! No parser of those formats is asked, so that the answer is the same with any features, and a
//! document with a syntax error is still a document.

use super::{Format, Input, Log, Options, Reader, Record, Sink, plain};

/// Whether every line of `input` is an entry of plain text, and they do not add up to a document.
pub(super) fn is_plain_text(input: &Input, format: Format, options: &Options) -> bool {
    if options.records.is_some() || options.columns().next().is_some() {
        return false;
    }
    let text = input.text(Reader::Text, options);
    let lines = plain::entry_lines(&text);
    let is_document = match format {
        Format::Toml => is_compact_toml(lines),
        _ => is_compact_yaml(lines),
    };
    !is_document && !input.read(Reader::Text, options, &mut Trial).has_errors()
}

pub(super) fn warning(format: Format) -> String {
    format!(
        "the file is named as {}, but was read as plain text, since each line is an entry; \
         confirm that with {}, or else give {}",
        format.name().to_uppercase(),
        Format::Lines.option(),
        format.option()
    )
}

/// Whether lines such as `port=80` outnumber those that TOML has no place for, such as `while`.
fn is_compact_toml<'a>(lines: impl Iterator<Item = &'a str>) -> bool {
    let starts_value = |text: &str| {
        let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
        text.starts_with(['"', '\'', '[', '{'])
            || unsigned.starts_with(|first: char| first.is_ascii_digit())
            || matches!(unsigned, "true" | "false" | "inf" | "nan")
    };
    let (mut assignments, mut keys) = (0, 0);
    for line in lines.map(str::trim_start) {
        match line.split_once('=') {
            _ if plain::find_arrow(line).is_some() => keys += 1,
            Some((name, value)) if name.contains(char::is_alphanumeric) => {
                assignments += usize::from(starts_value(value));
            }
            _ => keys += usize::from(!starts_value(line) && line != "]"),
        }
    }
    assignments > keys
}

/// Whether the lines are one list or object such as `{"a":1}`, or one is indented under `name:`.
fn is_compact_yaml<'a>(lines: impl Iterator<Item = &'a str> + Clone) -> bool {
    let lines = lines.filter(|line| *line != "---");
    let indent = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let mut pairs = lines.clone().zip(lines.clone().skip(1));
    let is_nested = pairs.any(|(line, next)| {
        let is_name = line.ends_with(':') && line.contains(char::is_alphanumeric);
        is_name && indent(next) > indent(line)
    });
    let is_bracketed = match (lines.clone().next(), lines.clone().last()) {
        (Some(first), Some(last)) => first.starts_with(['[', '{']) && last.ends_with([']', '}']),
        _ => false,
    };
    // Between two lone brackets, one element needs no comma.
    let count = lines.clone().count();
    let is_one_value = count == 1 || (count == 3 && lines.clone().any(|line| line.contains('"')));
    is_nested || (is_bracketed && is_one_value)
}

/// Takes any entry, and ends the reading at the first line that is none.
struct Trial;

impl Sink for Trial {
    fn record(&mut self, _: Record<'_>, _: &mut Log) {}

    fn unclear_line(&mut self, _: u32, message: String, log: &mut Log) {
        log.stop(message);
    }
}
