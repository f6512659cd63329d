//! What a user chose for the item that a module declares: the table's `static`, or the enum.

use crate::emit::{DerivedItem, literal};

/// The front end has checked that the derives are paths and the attributes are attributes.
#[derive(Clone, Copy, Default)]
pub struct ItemOptions<'a> {
    /// The doc comment, in place of the usual one. Any text is safe.
    pub doc: Option<&'a str>,
    /// More traits for an enum to derive.
    pub derives: &'a [String],
    /// Each with its `#[` and `]`.
    pub attributes: &'a [String],
    /// The items that an enum is not to have.
    pub left_out: &'a [DerivedItem],
    /// Whether a table on the `fks` crate has no functions beside it.
    pub without_functions: bool,
}

/// What every generated enum derives, all from `core`.
const ENUM_DERIVES: [&str; 8] = [
    "Clone",
    "Copy",
    "Debug",
    "PartialEq",
    "Eq",
    "PartialOrd",
    "Ord",
    "Hash",
];

impl ItemOptions<'_> {
    /// The lines of the doc comment, each with its line end.
    pub(crate) fn doc_comment(&self, usual: &str) -> String {
        let line = |line: &str| match line.trim_end() {
            "" => "///\n".to_owned(),
            text => format!("/// {}\n", literal::comment(&text.replace('\t', "    "))),
        };
        self.doc.unwrap_or(usual).lines().map(line).collect()
    }

    /// The lines of the attributes, likewise.
    pub(crate) fn attribute_lines(&self) -> String {
        (self.attributes.iter().flat_map(|line| [line, "\n"])).collect()
    }

    /// The traits that an enum derives, each once.
    pub(crate) fn derive_list(&self) -> String {
        let mut traits = ENUM_DERIVES.to_vec();
        for path in self.derives {
            let name = match path.trim_start_matches("::").split_once("::") {
                Some(("core" | "std", rest)) => rest.rsplit("::").next().unwrap_or(rest),
                _ => path,
            };
            if !traits.contains(&name) && !traits.contains(&path.as_str()) {
                traits.push(path);
            }
        }
        traits.join(", ")
    }
}
