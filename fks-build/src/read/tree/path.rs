//! Dotted paths such as `*.encodings` or `name.common`, for `--records` and for columns.

use crate::read::column::Position;
use crate::read::{Record, Value};

/// Where a path leads.
#[derive(Default)]
pub(crate) struct Reached<'a> {
    pub(crate) found: Vec<Record<'a>>,
    /// The values that lack the path's next step.
    pub(crate) dead_ends: Vec<Record<'a>>,
    /// The lines of the members that the path went through after another of the same name.
    pub(super) repeated_lines: Vec<u32>,
    /// Whether the path had a step for several values, `*` or `2..`.
    pub(crate) is_list: bool,
}

/// Follows `path`, each step of which is a member's name, an element's number from 1, or `*`. A
/// name may hold dots, and the last step may be `2..`. The empty path and `.` lead to `start`.
pub(crate) fn follow<'a>(start: Record<'a>, path: &str) -> Reached<'a> {
    let mut reached = Reached::default();
    step(start, if path == "." { "" } else { path }, &mut reached);
    reached
}

/// Takes the first step of `path`. The recursion is bounded by the limit on a tree's depth.
fn step<'a>(here: Record<'a>, path: &str, reached: &mut Reached<'a>) {
    if path.is_empty() {
        return reached.found.push(here);
    }
    let Some(value) = here.value().filter(|value| value.is_container()) else {
        return reached.dead_ends.push(here);
    };
    let (first, rest) = path.split_once('.').unwrap_or((path, ""));
    if first == "*" {
        reached.is_list = true;
        (reached.repeated_lines).extend(value.repeated_member().map(|(_, node)| node.line));
        return value
            .children()
            .for_each(|child| step(child, rest, reached));
    }
    if let Some((name, rest)) = longest_name(value, path) {
        let is_named = |child: &Record<'_>| child.name == Some(name.as_bytes());
        for (index, child) in value.children().filter(is_named).enumerate() {
            (reached.repeated_lines).extend((index > 0).then_some(child.line));
            step(child, rest, reached);
        }
        return;
    }
    match (value, Position::numbered(path), Position::numbered(first)) {
        (Value::List(_), Some(Position::From(index)), _) => {
            reached.is_list = true;
            reached.found.extend(value.children().skip(index));
        }
        (Value::List(elements), _, Some(Position::One(index))) if index < elements.len() => {
            (value.children().skip(index).take(1)).for_each(|child| step(child, rest, reached));
        }
        _ => reached.dead_ends.push(here),
    }
}

/// The longest name of a member that `path` starts with, and the steps after it.
fn longest_name<'a, 'path>(object: &'a Value, path: &'path str) -> Option<(&'a str, &'path str)> {
    (object.members().iter())
        .filter_map(|(name, _)| match path.strip_prefix(&**name)? {
            "" => Some((&**name, "")),
            rest => Some((&**name, rest.strip_prefix('.')?)),
        })
        .max_by_key(|(name, _)| name.len())
}
