//! All that a user chose, through the builder or through flags.

use std::path::Path;

use fks_core::generate::{Case, Layout, Options};

use crate::read;
use crate::read::flags::{self, Flag};

/// Text is kept as it was given, and checked when the table is made. `None` is the default.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    pub(crate) reading: read::Options,
    pub(crate) duplicates: Duplicates,
    pub(crate) table: Options,
    pub(crate) key_type: Option<String>,
    pub(crate) value_type: Option<String>,
    pub(crate) fields: Vec<Field>,
    pub(crate) values_as_code: bool,
    pub(crate) enum_name: Option<String>,
    pub(crate) table_name: Option<String>,
    pub(crate) prefix: Option<String>,
    pub(crate) visibility: Option<String>,
    pub(crate) crate_path: Option<String>,
    pub(crate) standalone: bool,
    pub(crate) doc: Option<String>,
    pub(crate) derives: Vec<String>,
    /// Lists of the items that an enum is not to have.
    pub(crate) without: Vec<String>,
    pub(crate) attributes: Vec<String>,
    pub(crate) without_functions: bool,
    pub(crate) form: Form,
}

/// What to do when a key is repeated. Keys are compared as the table compares them: by value, and
/// without their case if that is ignored.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Duplicates {
    /// Refuse it, naming both lines.
    #[default]
    Error,
    /// Keep the first entry.
    First,
    /// Keep the last entry, in the position of the first.
    Last,
    /// Give every key the list of its values, as a slice.
    Collect,
}

impl Duplicates {
    #[cfg(feature = "cli")]
    pub(crate) const ALL: [Self; 4] = [Self::Error, Self::First, Self::Last, Self::Collect];

    /// The name that `--duplicates` takes.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::First => "first",
            Self::Last => "last",
            Self::Collect => "collect",
        }
    }
}

/// What the table is written as.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Form {
    #[default]
    Items,
    /// It stands in the user's own item, which gives it its type.
    Expression,
}

/// A field of the user's struct. Its column is the value column at the same position.
#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub(crate) name: String,
    pub(crate) rust_type: String,
}

impl Settings {
    /// The command that makes the same standalone file from `input`. It names no folder and no
    /// output, so that the file is the same wherever and however it was made.
    pub(crate) fn command(&self, input: &Path) -> String {
        self.command_for(&input.file_name().unwrap_or_default().to_string_lossy())
    }

    pub(crate) fn command_for(&self, file: &str) -> String {
        let folder = if file.starts_with('-') && file != "-" {
            "./"
        } else {
            ""
        };
        let file = flags::shell_word(&format!("{folder}{file}"));
        format!("fks generate {file}{}", flags::for_shell(&self.flags()))
    }

    /// All that differs from the defaults.
    pub(crate) fn flags(&self) -> Vec<Flag> {
        let table = &self.table;
        let duplicates = Some(self.duplicates).filter(|&policy| policy != Duplicates::Error);
        let layout = Some(table.layout).filter(|&layout| layout != Layout::Auto);
        let others = [
            Flag::valued("duplicates", duplicates.map(Duplicates::name)),
            Flag::valued("key-type", self.key_type.as_ref()),
            Flag::valued("value-type", self.value_type.as_ref()),
            Flag::valued("filter", table.filter),
            Flag::valued("layout", layout.map(Layout::name)),
            Flag::valued("seed", (table.seed != 0).then_some(table.seed)),
            Flag::valued("load", table.load),
            Flag::valued("threshold", table.threshold),
            Flag::valued("alpha", table.alpha),
            Flag::valued("beta", table.beta),
            Flag::valued("gamma", table.gamma),
            Flag::valued("enum", self.enum_name.as_ref()),
            Flag::valued("table-name", self.table_name.as_ref()),
            Flag::valued("prefix", self.prefix.as_ref()),
            Flag::valued("visibility", self.visibility.as_ref()),
            Flag::switch("packed", table.packed),
            Flag::switch("values-as-code", self.values_as_code),
            Flag::switch("ignore-ascii-case", table.case == Case::IgnoreAscii),
        ];
        let mut flags = self.reading.flags();
        flags.extend(others.into_iter().flatten());
        let doc = self.doc.iter().flat_map(|doc| doc.split('\n'));
        flags.extend(doc.filter_map(|line| Flag::valued("doc", Some(line))));
        for (name, texts) in [
            ("derive", &self.derives),
            ("without", &self.without),
            ("attribute", &self.attributes),
        ] {
            flags.extend((texts.iter()).filter_map(|text| Flag::valued(name, Some(text))));
        }
        flags
    }
}
