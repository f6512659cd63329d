//! JSON, TOML, YAML and stanzas. Each is parsed into a tree of values, in which `--records` finds
//! the records.

mod budget;
#[cfg(feature = "json")]
mod json;
pub(crate) mod path;
mod stanzas;
#[cfg(feature = "toml")]
mod toml;
#[cfg(feature = "yaml")]
mod yaml;

use super::options::RECORDS;
use super::{Fields, Format, Log, Node, Options, Problem, Record, Schema, Sink, Value, column};
use crate::error::{Tally, excerpt, missing_feature};

const REPEATED_NAME: &str = "an earlier member of this object has the same name, and both were \
                             read; other programs keep only one, so check the entries of each";

pub(super) fn read(
    text: &str,
    format: Format,
    options: &Options,
    sink: &mut dyn Sink,
    log: &mut Log,
) {
    let root = match parse(text, format, log) {
        Ok(root) => root,
        Err(problem) => return super::report(problem, log),
    };
    let records = match find_records(&root, options, log) {
        Ok(records) => records,
        Err(problem) => return super::report(problem, log),
    };
    let records = &records;
    if sink.start(Schema::Tree { records }, log).is_break() {
        return;
    }
    for &record in records {
        match record.value().and_then(repeated_name) {
            _ if log.is_stopped() => return,
            Some(name) => log.error(
                record.line,
                format!(
                    "this record has two members named \"{}\"; remove one",
                    excerpt(name.as_bytes())
                ),
            ),
            None => sink.record(record, log),
        }
    }
}

/// The whole document as one value.
#[cfg_attr(not(feature = "yaml"), expect(unused_variables))]
pub(crate) fn parse(text: &str, format: Format, log: &mut Log) -> Result<Node, Problem> {
    match format {
        #[cfg(feature = "json")]
        Format::Json => json::parse(text),
        #[cfg(feature = "toml")]
        Format::Toml => toml::parse(text),
        #[cfg(feature = "yaml")]
        Format::Yaml => yaml::parse(text, log),
        Format::Stanzas => stanzas::parse(text),
        other => {
            let what = format!("reading {}", other.name().to_uppercase());
            Err((None, missing_feature(&what, other.name())))
        }
    }
}

/// The elements or members of whatever `--records` leads to.
fn find_records<'a>(
    root: &'a Node,
    options: &Options,
    log: &mut Log,
) -> Result<Vec<Record<'a>>, Problem> {
    let wanted = options.records.as_deref().unwrap_or_default();
    let start = Record {
        line: root.line,
        name: None,
        fields: Fields::Value(&root.value),
    };
    let reached = path::follow(start, wanted);
    let shown = excerpt(wanted.as_bytes());
    let scalar = (reached.found.iter()).find(|record| !record.value().is_some_and(holds_records));
    if let (Some(dead_end), []) = (reached.dead_ends.first(), &reached.found[..]) {
        let choices = describe_choices(dead_end);
        let message = format!("nothing is at `{shown}`, which {RECORDS} names; {choices}");
        return Err((Some(dead_end.line), message));
    }
    for &line in &reached.repeated_lines {
        log.warning(line, REPEATED_NAME);
    }
    let left_out = Tally::from_iter(reached.dead_ends.iter().map(|dead_end| dead_end.line));
    if let Some(places) = left_out.describe("place") {
        log.note(format!("the path `{shown}` leads nowhere in {places}"));
    }
    // In `items.*` the last step names the records themselves if they have the user's columns,
    // or can hold no records.
    let has_column = |record: &Record<'_>| {
        (options.columns()).any(|column| !path::follow(*record, column).found.is_empty())
    };
    if wanted.rsplit('.').next() == Some("*")
        && (scalar.is_some() || reached.found.iter().any(has_column))
    {
        return Ok(reached.found);
    }
    if let Some(scalar) = scalar {
        let message = match wanted {
            "" => format!(
                "expected a list of keys or records, or an object of names and values; if each \
                 line is a key, give {}",
                Format::Lines.option()
            ),
            _ => format!("`{shown}` is one value, and {RECORDS} must lead to a list or an object"),
        };
        return Err((Some(scalar.line), message));
    }
    let containers = reached.found.iter().filter_map(Record::value);
    // A name that is the key is a duplicate key when it is repeated, and is reported as that.
    if options.key_columns.iter().any(|key| key != column::NAME) {
        for (_, node) in containers.clone().filter_map(Value::repeated_member) {
            log.warning(node.line, REPEATED_NAME);
        }
    }
    let mut records = Vec::with_capacity(containers.clone().map(Value::child_count).sum());
    records.extend(containers.flat_map(Value::children));
    Ok(records)
}

/// Whether `value` is a list or an object. YAML's empty value, as in `words:`, is an empty list.
fn holds_records(value: &Value) -> bool {
    value.is_container() || matches!(value, Value::Unquoted(text) if text.is_empty())
}

fn describe_choices(dead_end: &Record<'_>) -> String {
    match dead_end.value() {
        Some(Value::Object(members)) if !members.is_empty() => {
            let names: Vec<_> = members.iter().map(|(name, _)| name).collect();
            format!("the members here are {}", column::list(&names))
        }
        Some(Value::List(_)) => "this is a list, so write `*` for its elements".to_owned(),
        _ => "the path ends here".to_owned(),
    }
}

/// A name that some object within `value` has twice.
fn repeated_name(value: &Value) -> Option<&str> {
    if !value.is_container() {
        return None;
    }
    match value.repeated_member() {
        Some((name, _)) => Some(name),
        None => (value.children()).find_map(|child| repeated_name(child.value()?)),
    }
}
