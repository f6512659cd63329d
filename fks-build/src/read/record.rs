//! What every reader yields: records, and the values in them.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::rc::Rc;

use super::Log;

/// A line, a row, an element of a list or a member of an object.
#[derive(Clone, Copy)]
pub(crate) struct Record<'a> {
    /// Where the record starts, counted from 1.
    pub(crate) line: u32,
    /// The key that the format itself gives: a line's key, a gperf keyword or a member's name.
    /// It need not be UTF-8.
    pub(crate) name: Option<&'a [u8]>,
    pub(crate) fields: Fields<'a>,
}

/// What a record holds besides its name.
#[derive(Clone, Copy)]
pub(crate) enum Fields<'a> {
    None,
    /// The cells of a row, the groups of a pattern or the fields of a gperf keyword.
    Cells(&'a [Cow<'a, str>]),
    /// The expression after `=>`, or a value of JSON, TOML or YAML.
    Value(&'a Value),
}

/// The columns of the records to come.
#[derive(Clone, Copy)]
pub(crate) enum Schema<'a> {
    /// Keys, perhaps with an expression each.
    Keys,
    /// `names` is empty if the columns have none. No record is known to have more than `width`.
    Cells {
        names: &'a [String],
        width: usize,
        header_line: Option<u32>,
    },
    /// All the records that were found in a document.
    Tree { records: &'a [Record<'a>] },
}

/// Where a reader sends its records.
pub(crate) trait Sink {
    /// Called once, before any record. `Break` means that the options do not fit the file.
    fn start(&mut self, _: Schema<'_>, _: &mut Log) -> ControlFlow<()> {
        ControlFlow::Continue(())
    }

    /// Whether `record` meets conditions such as `--where`. If not, it has been counted as left out
    /// and is not to be sent, and the reader need not doubt it as a title, a total or a comment.
    fn keeps(&mut self, _: Record<'_>) -> bool {
        true
    }

    fn record(&mut self, record: Record<'_>, log: &mut Log);

    /// Reports a line of plain text that is no entry. The sink may know a better way to read it.
    fn unclear_line(&mut self, line: u32, message: String, log: &mut Log) {
        log.error(line, message);
    }

    /// Called before any record if the file has gperf's `%ignore-case`.
    fn ignore_ascii_case(&mut self) {}
}

/// A value from a file. Its parts are shared, so that YAML's aliases cost no memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(dead_code, reason = "some formats are behind features")]
pub(crate) enum Value {
    /// Exactly one Rust expression, free of comments.
    Code(String),
    /// Text that may be read as any type, and is a string by default.
    Cell(Rc<str>),
    /// YAML without quotes. It may be read as any type, and by default is what it looks like.
    Unquoted(Rc<str>),
    /// Text from a column that `--hex` names: numbers with spaces between them, mostly one.
    Hex(Rc<str>),
    Null,
    Bool(bool),
    /// A number as the file writes it, so that it is not rounded.
    Number(Rc<str>),
    /// The decimal digits of a TOML integer such as `0x41`, whose base `--hex` does not change.
    PrefixedInteger(Rc<str>),
    String(Rc<str>),
    List(Rc<Vec<Node>>),
    /// Members in the file's order. A name may be repeated.
    Object(Rc<Vec<Member>>),
    /// The values of several columns.
    Tuple(Rc<[Value]>),
}

/// A value and its line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Node {
    pub(crate) line: u32,
    pub(crate) value: Value,
}

/// A name in an object, and its value. The line is that of the name.
pub(crate) type Member = (Rc<str>, Node);

impl Value {
    pub(crate) fn list(mut elements: Vec<Node>) -> Self {
        elements.shrink_to_fit();
        Self::List(Rc::new(elements))
    }

    /// The text of a scalar. `None` for `null` and for what holds other values.
    pub(crate) fn text(&self) -> Option<&str> {
        match self {
            Self::Code(code) => Some(code),
            Self::Cell(text)
            | Self::Unquoted(text)
            | Self::Hex(text)
            | Self::Number(text)
            | Self::PrefixedInteger(text)
            | Self::String(text) => Some(text),
            Self::Bool(truth) => Some(if *truth { "true" } else { "false" }),
            Self::Null | Self::List(_) | Self::Object(_) | Self::Tuple(_) => None,
        }
    }

    pub(crate) fn is_null(&self) -> bool {
        match self {
            Self::Unquoted(text) => matches!(&**text, "" | "~" | "null" | "Null" | "NULL"),
            other => *other == Self::Null,
        }
    }

    pub(crate) fn is_container(&self) -> bool {
        matches!(self, Self::List(_) | Self::Object(_))
    }

    /// The elements of a list. Any other value has none.
    pub(crate) fn elements(&self) -> &[Node] {
        match self {
            Self::List(elements) => elements,
            _ => &[],
        }
    }

    /// The members of an object. Any other value has none.
    pub(crate) fn members(&self) -> &[Member] {
        match self {
            Self::Object(members) => members,
            _ => &[],
        }
    }

    /// How many elements or members it has.
    pub(crate) fn child_count(&self) -> usize {
        self.elements().len() + self.members().len()
    }

    /// The first member whose name an earlier member has.
    pub(crate) fn repeated_member(&self) -> Option<&Member> {
        let mut names = BTreeSet::new();
        self.members().iter().find(|(name, _)| !names.insert(name))
    }

    /// The elements or the members, as records.
    pub(crate) fn children(&self) -> impl Iterator<Item = Record<'_>> {
        let elements = self.elements().iter().map(|node| (None, node));
        let members = (self.members().iter()).map(|(name, node)| (Some(name.as_bytes()), node));
        elements.chain(members).map(|(name, node)| Record {
            line: node.line,
            name,
            fields: Fields::Value(&node.value),
        })
    }

    /// About how many bytes it takes to write the value out.
    pub(crate) fn size(&self) -> usize {
        2 + match self {
            Self::List(elements) => elements.iter().map(|node| node.value.size()).sum(),
            Self::Object(members) => (members.iter())
                .map(|(name, node)| name.len() + node.value.size())
                .sum(),
            Self::Tuple(fields) => fields.iter().map(Self::size).sum(),
            scalar => scalar.text().map_or(0, str::len),
        }
    }
}

impl<'a> Record<'a> {
    pub(crate) fn value(&self) -> Option<&'a Value> {
        match self.fields {
            Fields::Value(value) => Some(value),
            Fields::None | Fields::Cells(_) => None,
        }
    }
}
