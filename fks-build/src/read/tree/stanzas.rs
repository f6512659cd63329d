//! Stanzas: records of several `Name: value` lines, as in Debian's and IANA's registries.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::budget::Budget;
use crate::read::{Member, Node, Problem, Value};

/// The number of a field's line, its name and its value.
type Field<'text> = (u32, &'text str, String);

/// A list of objects. A name that some stanza repeats has a list in every stanza, so that its
/// values are of one type.
pub(super) fn parse(text: &str) -> Result<Node, Problem> {
    let mut budget = Budget::new(text);
    for (line, content) in (1..).zip(text.lines()) {
        // A field is held as text and then as a value, and may have a list or a stanza to itself.
        budget.spend(2 * usize::from(content.contains(':')), line)?;
    }
    let stanzas = split(text)?;
    let mut repeated = BTreeSet::new();
    for fields in &stanzas {
        let mut seen = BTreeSet::new();
        let names = fields.iter().map(|&(_, name, _)| name);
        repeated.extend(names.filter(|&name| !seen.insert(name)));
    }
    let objects = stanzas.into_iter().map(|fields| object(fields, &repeated));
    let value = Value::list(objects.collect());
    Ok(Node { line: 1, value })
}

/// The fields of each stanza, of which there is at least one.
fn split(text: &str) -> Result<Vec<Vec<Field<'_>>>, Problem> {
    let mut stanzas = Vec::new();
    let mut fields: Vec<Field<'_>> = Vec::new();
    let mut last_colon = None;
    for (line, written) in (1..).zip(text.lines().chain([""])) {
        let content = written.trim_ascii();
        // Where the colons are lined up, an indented ` Country : NO` is a field of its own.
        let colon = written.find(':');
        let is_lined_up =
            colon == last_colon && colon.is_some_and(|at| written[..at].ends_with(' '));
        let is_indented = written.starts_with([' ', '\t']) && !content.is_empty() && !is_lined_up;
        if let Some((.., value)) = fields.last_mut().filter(|_| is_indented) {
            value.extend([if value.is_empty() { "" } else { " " }, content]);
        } else if content.chars().all(|mark| "%/-=".contains(mark)) {
            fields.shrink_to_fit();
            stanzas.extend((!fields.is_empty()).then(|| std::mem::take(&mut fields)));
        } else if !content.starts_with('#') {
            let field = content.split_once(':').filter(|(name, _)| !name.is_empty());
            let Some((name, value)) = field else {
                let message = "expected `Name: value`; indent a line that continues a value, and \
                               start a comment with `#`";
                return Err((Some(line), message.to_owned()));
            };
            last_colon = colon;
            fields.push((line, name.trim_end(), value.trim_ascii().to_owned()));
        }
    }
    Ok(stanzas)
}

fn object(fields: Vec<Field<'_>>, repeated: &BTreeSet<&str>) -> Node {
    let line = fields[0].0;
    let mut members: Vec<Member> = Vec::with_capacity(fields.len());
    let mut lists = BTreeMap::new();
    for (line, name, text) in fields {
        let value = Value::Cell(text.into());
        if !repeated.contains(name) {
            members.push((name.into(), Node { line, value }));
            continue;
        }
        let index = *lists.entry(name).or_insert_with(|| {
            let value = Value::list(Vec::new());
            members.push((name.into(), Node { line, value }));
            members.len() - 1
        });
        if let Value::List(elements) = &mut members[index].1.value {
            Rc::make_mut(elements).push(Node { line, value });
        }
    }
    let value = Value::Object(Rc::new(members));
    Node { line, value }
}
