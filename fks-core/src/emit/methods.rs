//! The lookups of code that names no crate, described once. Each is a [`Query`] and an [`Answer`]:
//! `get_span_or` is a span that is answered with a value or a default.

use super::code::Code;
use super::template::Paths;
use super::{arrays, lookup};
use crate::table::Table;

/// How the caller passes the key.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Query {
    /// As the table's own key type.
    Key,
    /// As bytes, to a table of `&str`.
    Bytes,
    /// As a range of a source.
    Span,
}

/// What the caller gets.
pub(super) struct Answer<'a> {
    /// The function's name before the query's part of it, and after: `("get", "_or")`.
    pub(super) name: (&'a str, &'a str),
    /// Its doc comment, with `{}` for the query.
    pub(super) about: &'a str,
    /// The type of a last parameter `fks_default`, if there is one.
    pub(super) default: Option<&'a str>,
    /// The return type, and any `where` clause.
    pub(super) output: &'a str,
    /// An expression for the result, with `{}` for the `Found`.
    pub(super) result: &'a str,
}

/// Where the functions are written.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub(super) paths: Paths,
    /// What starts a function: its indent and attributes, then its visibility and `fn`.
    pub(super) indent: &'a str,
    pub(super) opening: &'a str,
    /// The name of the module that has the lookup.
    pub(super) module: &'a str,
    /// The type of a [`Query::Key`], and what follows `fks_key` to make an argument of `find`.
    pub(super) key: (&'a str, &'a str),
}

impl Scope<'_> {
    /// Appends one lookup. Its parameters start with `fks_`, because a constant of the user's
    /// would turn a parameter of the same name into a pattern.
    pub(super) fn method(&self, query: Query, answer: &Answer<'_>, source: &mut String) {
        let Self {
            paths,
            module,
            key: (key_type, conversion),
            ..
        } = *self;
        let result = |found: &str| answer.result.replace("{}", found);
        let (part, about, generics, parameters, body) = match query {
            Query::Key => {
                let body = result(&format!("{module}::find(fks_key{conversion})"));
                (
                    "",
                    "this key",
                    String::new(),
                    format!("fks_key: {key_type}"),
                    body,
                )
            }
            Query::Bytes => {
                let parameters = format!("fks_key: &[{}]", paths.item("u8"));
                let body = result(&format!("{module}::find(fks_key)"));
                (
                    "_bytes",
                    "the key of these bytes",
                    String::new(),
                    parameters,
                    body,
                )
            }
            Query::Span => {
                let (core, usize) = (paths.item("core"), paths.item("usize"));
                let generics = format!(
                    "<{}, FksSpan: {core}::ops::RangeBounds<{usize}>>",
                    self.source_type()
                );
                let text = self.source_bytes();
                let body = result(&format!("{module}::find_in({text}, fks_span)"));
                let parameters = "fks_source: &FksSource, fks_span: FksSpan".into();
                ("_span", "the key in this span", generics, parameters, body)
            }
        };
        let panics = if query == Query::Span {
            " A bad span panics as slicing does."
        } else {
            ""
        };
        let default = answer
            .default
            .map_or(String::new(), |of_type| format!(", fks_default: {of_type}"));
        let Answer {
            name: (stem, ending),
            output,
            ..
        } = answer;
        let signature =
            format!("{stem}{part}{ending}{generics}({parameters}{default}) -> {output}");
        self.function(
            &(answer.about.replace("{}", about) + panics),
            &signature,
            &body,
            source,
        );
    }

    /// Appends a function that finds the longest key at the start of a text. `result` is an
    /// expression for what it gives on a hit, from `fks_len` and `fks_place`.
    pub(super) fn prefix_method(
        &self,
        name: &str,
        about: &str,
        output: &str,
        result: &str,
        source: &mut String,
    ) {
        let (option, some) = (self.paths.item("Option"), self.paths.item("Some"));
        let signature = format!(
            "{name}<{}>(fks_source: &FksSource) -> {option}<{output}>",
            self.source_type()
        );
        let place = if result.contains("fks_place") {
            "fks_place"
        } else {
            "_"
        };
        let (module, indent, text) = (self.module, self.indent, self.source_bytes());
        let body = format!(
            "let (fks_len, {place}) = {module}::find_prefix({text})?;\n{indent}    {some}({result})"
        );
        self.function(about, &signature, &body, source);
    }

    /// Appends any function, from its name on.
    pub(super) fn function(&self, about: &str, signature: &str, body: &str, source: &mut String) {
        let Self {
            indent, opening, ..
        } = self;
        source.push_str(&format!(
            "\n{indent}/// {about}\n{indent}{opening}{signature} {{\n{indent}    {body}\n{indent}}}\n"
        ));
    }

    fn source_type(&self) -> String {
        let [as_ref, byte, sized] = ["AsRef", "u8", "Sized"].map(|name| self.paths.item(name));
        format!("FksSource: {as_ref}<[{byte}]> + ?{sized}")
    }

    pub(super) fn source_bytes(&self) -> String {
        format!("{}::as_ref(fks_source)", self.paths.item("AsRef"))
    }
}

/// The signature of the function that looks a span up.
pub(super) const FIND_IN: &str =
    "pub fn find_in<S: core::ops::RangeBounds<usize>>(source: &[u8], span: S) -> Found";

/// The bytes of that span.
pub(super) const SLICE: &str = "&source[(span.start_bound().cloned(), span.end_bound().cloned())]";

/// Adds the lookup of a table of strings, with the `find_in` and `find_prefix` that methods call.
pub(super) fn string_lookups(table: &Table, code: &mut Code) {
    let strings = table.strings.as_ref().expect("the keys are strings");
    lookup::of_strings(table, strings, code);
    let mut statements = Vec::from_iter(lookup::span(strings, code));
    statements.push(format!("find({SLICE})"));
    let about = "Looks a span up. It loads whole words of the source where there is room.";
    code.item(&lookup::function(about, FIND_IN, &statements));
    let (roles, lengths) = (arrays::byte_roles(table, code), arrays::key_lengths(table));
    code.item(&format!(
        "    #[inline(always)] pub fn find_prefix(text: &[u8]) -> Option<(usize, usize)> {{ @longest_key(text, {roles}, {lengths}, find) }}"
    ));
}
