//! Guesses where the records of JSON, TOML or YAML are, and which members to take.

use std::collections::BTreeSet;

use crate::error::{Tally, excerpt};
use crate::read::options::{RECORDS, VALUE_COLUMN};
use crate::read::{Options, Record, Value, column};
use crate::select::column::{Column, NAME};

/// How many records are looked at, and how many of their members.
const SAMPLE: usize = 200;

/// The records that others only wrap.
pub(crate) struct Inner<'a> {
    steps: Vec<&'a str>,
    records: Vec<Record<'a>>,
    /// The members beside the path, but for a heading such as `"title": "A"` in each group.
    pub(crate) passed_over: Tally,
}

impl<'a> Inner<'a> {
    /// Goes as far in as there are wrappers, unless the user has said where the records are.
    pub(crate) fn find(records: &[Record<'a>], given: &'a Options) -> Self {
        let mut inner = Self {
            steps: given.records.iter().map(String::as_str).collect(),
            records: records.to_vec(),
            passed_over: Tally::default(),
        };
        let is_open = given.records.is_none() && given.columns().next().is_none();
        while let Some(step) = is_open.then(|| inner_step(&inner.records)).flatten() {
            let (Step::Member(name) | Step::EachMember(name)) = step;
            let is_in_groups = matches!(step, Step::EachMember(_));
            if is_in_groups {
                inner.steps.push("*");
                inner.records = children(&inner.records);
            }
            inner.steps.push(name);
            let (taken, others): (Vec<Record<'_>>, Vec<Record<'_>>) =
                (inner.records.iter()).partition(|record| record.name == Some(name.as_bytes()));
            for other in others {
                if !is_in_groups || other.value().is_some_and(Value::is_container) {
                    inner.passed_over.add(other.line);
                }
            }
            inner.records = children(&taken);
        }
        inner
    }
}

fn children<'a>(records: &[Record<'a>]) -> Vec<Record<'a>> {
    (records.iter().filter_map(Record::value))
        .flat_map(Value::children)
        .collect()
}

/// Options that read `records` as a table, or the records further in.
pub(crate) fn for_tree(records: &[Record<'_>], given: &Options) -> Options {
    let Inner { steps, records, .. } = Inner::find(records, given);
    let (key_column, value) = columns(&records[..records.len().min(SAMPLE)]);
    let value = value.filter(|value| !given.key_columns.contains(value));
    Options {
        records: (!steps.is_empty()).then(|| steps.join(".")),
        key_columns: match &given.key_columns[..] {
            [] => key_column.into_iter().collect(),
            given => given.to_vec(),
        },
        value_columns: match &given.value_columns[..] {
            [] => value.into_iter().collect(),
            given => given.to_vec(),
        },
        ..Options::default()
    }
}

/// Where and why the members of an object seem not to be the entries that the user wants.
pub(crate) fn doubt_about_tree(records: &[Record<'_>], given: &Options) -> Option<(u32, String)> {
    let first = records.first()?;
    if !given.key_columns.is_empty() || !given.value_columns.is_empty() || first.name.is_none() {
        return None;
    }
    let advice = || for_tree(records, given).advice();
    if let (Some(Step::Member(name)), None) = (inner_step(records), &given.records) {
        let member = records
            .iter()
            .find(|record| record.name == Some(name.as_bytes()))?;
        let (name, advice) = (excerpt(name.as_bytes()), advice());
        let only = if records.len() == 1 { "the only" } else { "a" };
        return Some((
            member.line,
            format!(
                "`{name}` was read as {only} key; if the entries are inside it, say so with {advice}"
            ),
        ));
    }
    let is_object = |record: &Record<'_>| matches!(record.value(), Some(Value::Object(_)));
    let members = member_names(records);
    (records.iter().all(is_object) && !members.is_empty()).then(|| {
        let members = column::list(&members);
        (
            first.line,
            format!(
                "each value is a whole object, with the members {members}; take one with \
             {VALUE_COLUMN}, look further in with {RECORDS}, or take only the names with \
             `--key-column {NAME}`"
            ),
        )
    })
}

/// The names of the members that the first `records` have, in the order in which they appear.
pub(crate) fn member_names<'a>(records: &[Record<'a>]) -> Vec<&'a str> {
    let values = records.iter().take(SAMPLE).filter_map(Record::value);
    let mut seen = BTreeSet::new();
    let names = values.flat_map(Value::members).map(|(name, _)| &**name);
    names
        .filter(|name| seen.insert(*name))
        .take(SAMPLE)
        .collect()
}

/// A way from records that only wrap the data to the data.
#[derive(Clone, Copy)]
enum Step<'a> {
    /// As in `{"version": 1, "items": [...]}`.
    Member(&'a str),
    /// As in `[{"heading": "A", "items": [{...}]}, ...]`.
    EachMember(&'a str),
}

fn inner_step<'a>(records: &[Record<'a>]) -> Option<Step<'a>> {
    let children = |record: &Record<'_>| record.value().map_or(0, Value::child_count);
    let largest = records.iter().max_by_key(|record| children(record))?;
    let containers = records
        .iter()
        .filter_map(Record::value)
        .filter(|value| value.is_container());
    let others = records.iter().map(children).sum::<usize>() - children(largest);
    let stands_out = (containers.count() == 1 && children(largest) > 0)
        || (children(largest) >= 8 && children(largest) > 4 * others);
    if let Some(name) = largest
        .name
        .filter(|name| !name.is_empty() && stands_out && records.len() <= 16)
    {
        return str::from_utf8(name).ok().map(Step::Member);
    }
    let holds_objects = |value: Value| {
        (value.elements().first()).is_some_and(|first| !first.value.members().is_empty())
    };
    let names = member_names(records);
    // Beside a heading or two. Records with more members than that are data themselves.
    let is_group = |name: &&&str| {
        let has_group = |&record| Column::Path(name).get(record).is_some_and(holds_objects);
        names.len() <= 3 && !name.is_empty() && records.iter().all(has_group)
    };
    names.iter().find(is_group).copied().map(Step::EachMember)
}

/// The first member that tells the `records` apart, unless they have names, and another member.
fn columns(records: &[Record<'_>]) -> (Option<String>, Option<String>) {
    // A registry may open with a record about itself, such as `File-Date: 2020-01-01`.
    let records = match records {
        [first, rest @ ..] if rest.len() > 1 && is_unlike(first, rest) => rest,
        _ => records,
    };
    let Some(first) = records.first() else {
        return (None, None);
    };
    let mut names = member_names(records);
    if first.name.is_none() && matches!(first.value(), Some(Value::List(_))) {
        names = vec!["1", "2"];
    }
    let texts = |name: &str| {
        let text = |&record| Some(Column::Path(name).get(record)?.text()?.to_owned());
        records.iter().map(text).collect::<Option<BTreeSet<_>>>()
    };
    let is_everywhere = |name: &&str| {
        let is_data = |value: Value| !value.is_null() && !matches!(value, Value::Object(_));
        (records.iter()).all(|&record| Column::Path(name).get(record).is_some_and(is_data))
    };
    let is_distinct = |name: &&str| texts(name).is_some_and(|texts| texts.len() == records.len());
    let key = match first.name {
        Some(_) => None,
        None => (names.iter().copied().find(is_distinct)).or(names.first().copied()),
    };
    let others = || names.iter().copied().filter(|&name| Some(name) != key);
    let is_constant = |name: &str| {
        let first = Column::Path(name).get(*first);
        (records.iter()).all(|&record| Column::Path(name).get(record) == first)
    };
    let value = (others().filter(is_everywhere)).min_by_key(|name| {
        let rank =
            (["name", "description"].iter()).position(|usual| name.eq_ignore_ascii_case(usual));
        (
            is_constant(name),
            rank.unwrap_or(usize::MAX),
            texts(name).is_none(),
        )
    });
    let key = key.or((value.is_none() && !names.is_empty()).then_some(NAME));
    (key.map(str::to_owned), value.map(str::to_owned))
}

/// Whether `record` has members, and none of those that the `others` have.
fn is_unlike(record: &Record<'_>, others: &[Record<'_>]) -> bool {
    let (own, usual) = (member_names(&[*record]), member_names(others));
    record.name.is_none() && !own.is_empty() && !own.iter().any(|name| usual.contains(name))
}
