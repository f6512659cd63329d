//! All that a user chose, through the builder or through flags.

use std::path::Path;

use fks_core::generate::{Case, Layout, Options};

use crate::read;
use crate::read::flags::{self, Flag, Setting};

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
    /// The lines of the doc comment.
    pub(crate) doc: Vec<String>,
    pub(crate) derives: Vec<String>,
    /// Lists of the items that an enum is not to have.
    pub(crate) without: Vec<String>,
    pub(crate) attributes: Vec<String>,
    pub(crate) without_functions: bool,
    pub(crate) form: Form,
}

// The options that are not about reading, whose table is in `read/options.rs`. A row has the
// constant that names it in messages, its field, its usage, its heading in the help, and its help.
// The builder's method is in `builder/options.rs`.
flags::rows! {
    Settings;
    DUPLICATES, duplicates = "duplicates RULE", Columns,
        "What to do with a repeated key [default: error]";
    KEY_TYPE, key_type = "key-type TYPE", Table,
        "str, bytes, [u8; N], char, bool or an integer type";
    VALUE_TYPE, value_type = "value-type TYPE", Table,
        "The Rust type of the values, unless they make it plain";
    FILTER, table.filter = "filter BITS", Layout,
        "Store no keys; 1 in 2^BITS of all others gets a false yes";
    LAYOUT, table.layout = "layout NAME", Layout, "How keys are placed";
    SEED, table.seed = "seed N", Layout, "Where the search starts [default: 0]";
    LOAD, table.load = "load X", Tuning, "dense: the keys for each bucket";
    THRESHOLD, table.threshold = "threshold N", Tuning,
        "dense: a larger bucket gets the square of its keys";
    ALPHA, table.alpha = "alpha X", Tuning, "classic: a bucket of b keys gets X b^2 slots";
    BETA, table.beta = "beta X", Tuning, "classic: redraw until the sum of b^2 is below X n";
    GAMMA, table.gamma = "gamma X", Tuning, "classic: the buckets for each key";
    ENUM, enum_name = "enum NAME", Table, "Make an enum with a variant for each key";
    TABLE_NAME, table_name = "table-name NAME", Output,
        "The name of the table's item [default: TABLE]";
    PREFIX, prefix = "prefix TEXT", Output, "Goes before the name of each function";
    VISIBILITY, visibility = "visibility VIS", Output, "The visibility of the items [default: pub]";
    PACKED, table.packed = "packed", Table,
        "Store the values in a few literals, with no relocation";
    AS_CODE, values_as_code = "values-as-code", Table, "Take cells and strings as Rust expressions";
    IGNORE_ASCII_CASE, table.case = "ignore-ascii-case", Table, "Make A to Z equal a to z";
    DOC, doc = "doc LINE", Output, "A line of the enum's doc comment; may be repeated";
    DERIVE, derives = "derive TRAITS", Output, "More traits for the enum to derive";
    WITHOUT, without = "without ITEMS", Output,
        "Items that the enum is not to have, such as Display";
    ATTRIBUTE, attributes = "attribute ATTR", Output, "An attribute for the enum; may be repeated";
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
        let mut flags = self.reading.flags();
        flags.extend(ALL.iter().flat_map(|option| option.flags(self)));
        flags
    }

    /// Makes `text`, which may have many lines, the doc comment.
    pub(crate) fn set_doc(&mut self, text: &str) {
        self.doc = text.split('\n').map(str::to_owned).collect();
    }
}

impl Setting for Duplicates {
    fn values(&self) -> Vec<String> {
        Vec::from_iter((*self != Self::Error).then(|| self.name().to_owned()))
    }

    fn add(&mut self, name: &str) {
        let named = Self::ALL.into_iter().find(|policy| policy.name() == name);
        *self = named.unwrap_or_default();
    }
}

impl Setting for Layout {
    fn values(&self) -> Vec<String> {
        Vec::from_iter((*self != Self::Auto).then(|| self.name().to_owned()))
    }

    fn add(&mut self, name: &str) {
        *self = name.parse().unwrap_or_default();
    }
}

/// The switch `--ignore-ascii-case`.
impl Setting for Case {
    fn values(&self) -> Vec<String> {
        (*self == Self::IgnoreAscii).values()
    }

    fn add(&mut self, _: &str) {
        *self = Self::IgnoreAscii;
    }
}

/// The seed.
impl Setting for u64 {
    fn values(&self) -> Vec<String> {
        Vec::from_iter((*self != 0).then(|| self.to_string()))
    }

    fn check(&self, number: &str) -> Result<(), String> {
        Some(*self).check(number)
    }

    fn add(&mut self, number: &str) {
        *self = number.parse().unwrap_or_default();
    }
}
