//! YAML. An alias shares the value of its anchor, and counts against the limits as a copy would.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use saphyr_parser::{Event, Parser, ScalarStyle, ScanError, StrInput, Tag};

use super::budget::{self, Budget};
use crate::error::visible;
use crate::limits;
use crate::read::{Log, Member, Node, Problem, Value};

/// A string counts as one more value for each of this many bytes.
const STRING_BYTES: usize = 64;

pub(super) fn parse(text: &str, log: &mut Log) -> Result<Node, Problem> {
    budget::check_size(text, limits::YAML_BYTES, ",[{")?;
    let mut loader = Loader {
        parser: Parser::new_from_str(text),
        last_line: text.lines().count().max(1) as u32,
        anchors: HashMap::new(),
        budget: Budget::new(text),
        deepest: 0,
        log,
    };
    let mut root = None;
    loop {
        match loader.next()? {
            (Event::StreamEnd, line) => {
                let value = Value::list(Vec::new());
                return Ok(root.unwrap_or(Node { line, value }));
            }
            (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
            // A last `---` starts a document with nothing in it.
            (Event::Scalar(text, ScalarStyle::Plain, ..), _) if text.is_empty() => {}
            (_, line) if root.is_some() => {
                let message = "a second YAML document starts here; give each its own file";
                return Err((Some(line), message.to_owned()));
            }
            (event, line) => root = Some(loader.node(event, line, 0)?),
        }
    }
}

struct Loader<'text> {
    parser: Parser<'text, StrInput<'text>>,
    last_line: u32,
    anchors: HashMap<usize, Anchored>,
    budget: Budget,
    /// The greatest depth within the node that is being read.
    deepest: usize,
    log: &'text mut Log,
}

/// A value that aliases can name, with what a copy of it would cost.
#[derive(Clone)]
struct Anchored {
    value: Value,
    values: usize,
    height: usize,
}

impl<'text> Loader<'text> {
    fn next(&mut self) -> Result<(Event<'text>, u32), Problem> {
        // The parser puts the end of the text on a line of its own.
        let line = |line| (line as u32).clamp(1, self.last_line);
        let invalid = |error: ScanError| {
            let message = format!("invalid YAML: {}", visible(error.info()));
            (Some(line(error.marker().line())), message)
        };
        match self.parser.next_event().transpose().map_err(invalid)? {
            Some((event, span)) => Ok((event, line(span.start.line()))),
            None => Ok((Event::StreamEnd, self.last_line)),
        }
    }

    /// The node that `event` starts, inside `depth` lists and objects.
    fn node(&mut self, event: Event<'text>, line: u32, depth: usize) -> Result<Node, Problem> {
        let spent = self.budget.spent;
        let outer_deepest = std::mem::replace(&mut self.deepest, depth);
        let (value, anchor) = match event {
            Event::Scalar(text, style, anchor, tag) => {
                self.budget.spend(1 + text.len() / STRING_BYTES, line)?;
                (self.scalar(&text, style, tag.as_deref(), line), anchor)
            }
            Event::SequenceStart(anchor, _) => (self.list(line, depth + 1)?, anchor),
            Event::MappingStart(anchor, _) => (self.object(line, depth + 1)?, anchor),
            Event::Alias(anchor) => (self.alias(anchor, line, depth)?, 0),
            _ => return Err((Some(line), "invalid YAML: expected a value".to_owned())),
        };
        // The parser numbers anchors from 1.
        if anchor != 0 {
            let anchored = Anchored {
                value: value.clone(),
                values: self.budget.spent - spent,
                height: self.deepest - depth,
            };
            self.anchors.insert(anchor, anchored);
        }
        self.deepest = self.deepest.max(outer_deepest);
        Ok(Node { line, value })
    }

    /// A scalar whose type its tag decides, or else its quotes.
    fn scalar(&mut self, text: &str, style: ScalarStyle, tag: Option<&Tag>, line: u32) -> Value {
        // The parser splits `!!str`, and leaves `!<tag:yaml.org,2002:str>` whole.
        let tag = tag.map_or(String::new(), |tag| tag.handle.clone() + &tag.suffix);
        let is_string = match tag.strip_prefix("tag:yaml.org,2002:").unwrap_or(&tag) {
            "!" | "!str" | "str" => true,
            "bool" | "float" | "int" | "null" => false,
            "" | "merge" | "timestamp" => style != ScalarStyle::Plain,
            _ => {
                let message = "a tag such as `!!binary` or `!include` was ignored, and the text \
                               after it was taken as written, in {}";
                self.log.tally_warning(line, "value", message);
                style != ScalarStyle::Plain
            }
        };
        if is_string {
            Value::String(text.into())
        } else {
            Value::Unquoted(text.into())
        }
    }

    /// Counts `values` that reach down to `depth`, and fails past either limit.
    fn reach(&mut self, depth: usize, values: usize, line: u32) -> Result<(), Problem> {
        if depth > limits::NESTING {
            return Err(budget::too_deep(depth, line));
        }
        self.deepest = depth;
        self.budget.spend(values, line)
    }

    fn alias(&mut self, anchor: usize, line: u32, depth: usize) -> Result<Value, Problem> {
        let Some(anchored) = self.anchors.get(&anchor).cloned() else {
            let message = "this alias is inside the value that it names; remove it";
            return Err((Some(line), message.to_owned()));
        };
        self.reach(depth + anchored.height, anchored.values, line)?;
        Ok(anchored.value)
    }

    fn list(&mut self, line: u32, depth: usize) -> Result<Value, Problem> {
        self.reach(depth, 1, line)?;
        let mut elements = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, _) => return Ok(Value::list(elements)),
                (event, line) => elements.push(self.node(event, line, depth)?),
            }
        }
    }

    fn object(&mut self, line: u32, depth: usize) -> Result<Value, Problem> {
        self.reach(depth, 1, line)?;
        let (mut members, mut merged) = (Vec::new(), Vec::new());
        loop {
            let name = match self.next()? {
                (Event::MappingEnd, _) => break,
                (event, line) => self.node(event, line, depth)?,
            };
            let (event, line) = self.next()?;
            let (value, line) = (self.node(event, line, depth)?.value, name.line);
            match name.value {
                // `"<<": Shl` and `<<: Shl` are members, as a table of operators has them.
                Value::Unquoted(name) if &*name == "<<" && can_merge(&value) => {
                    merged.push(Node { line, value });
                }
                Value::Unquoted(name) | Value::String(name) => {
                    members.push((name, Node { line, value }));
                }
                _ => {
                    let message = "a list or an object cannot be a name; put it in quotes";
                    return Err((Some(line), message.to_owned()));
                }
            }
        }
        merge(&merged, &mut members, self.log);
        members.shrink_to_fit();
        Ok(Value::Object(Rc::new(members)))
    }
}

/// Whether `value` is an object or a list of objects, which may be empty.
fn can_merge(value: &Value) -> bool {
    let is_object = |node: &Node| matches!(node.value, Value::Object(_));
    value.is_container() && value.elements().iter().all(is_object)
}

/// `<<: *defaults` adds the members that the object lacks. Of several sources the first wins.
fn merge(merged: &[Node], members: &mut Vec<Member>, log: &mut Log) {
    if merged.is_empty() {
        return;
    }
    let mut names: HashSet<_> = members.iter().map(|(name, _)| Rc::clone(name)).collect();
    for (index, node) in merged.iter().enumerate() {
        let sources = std::iter::once(node).chain(node.value.elements());
        let sources = sources.map(|source| &source.value);
        // YAML allows no name twice, not even `<<`, and most programs then keep the last.
        if index > 0 || (sources.clone()).any(|source| source.repeated_member().is_some()) {
            let message = "a merge repeats `<<` or a member's name, of which the first counts \
                           here and the last in other programs, in {}";
            log.tally_warning(node.line, "object", message);
        }
        let offered = sources.flat_map(Value::members);
        members.extend((offered.filter(|(name, _)| names.insert(Rc::clone(name)))).cloned());
    }
}
