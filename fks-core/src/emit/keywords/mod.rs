//! The items of an enum of keywords, for the derive and for a generated enum.
//!
//! Both carry their own lookup. A derive cannot learn under what name its crate was imported, so
//! this is the only form that works when `fks` is renamed or re-exported.

mod derive;
#[cfg(feature = "unicode")]
mod folding;
#[cfg(feature = "files")]
mod generated;
mod inherent;
mod traits;

pub use derive::{Derive, DerivedItem, OtherVariant, WordStorage, derived_keywords, placeholder};
#[cfg(feature = "files")]
pub(super) use generated::write_enum;

use super::code::Code;
use super::template::Paths;
use super::{literal, methods};
use crate::table::Table;

/// The comment of an enum's file in `OUT_DIR`, by which `include_table!` knows it.
pub const ENUM_COMMENT: &str = "An enum that depends on no crate.";

/// An enum and its keywords.
pub struct Keywords<'a> {
    /// Its name.
    pub name: &'a str,
    /// Its variants in order.
    pub variants: &'a [Variant],
    /// For each key of the table, the position of its variant. A skipped variant has no key.
    pub entries: &'a [usize],
}

/// One variant.
pub struct Variant {
    /// Its name in Rust.
    pub name: String,
    /// What it displays as.
    pub spelling: String,
}

/// Writes the items of one enum.
struct Writer<'a> {
    table: &'a Table,
    keywords: &'a Keywords<'a>,
    derive: &'a Derive<'a>,
    paths: Paths,
    /// The path of the module that has the lookup.
    module: &'a str,
    /// The parts of the templates that differ between the derive and a generated enum.
    names: &'a [(&'a str, &'a str)],
}

impl Writer<'_> {
    /// The lookup, and `variant`, from a place to the position of its variant.
    fn lookup(&self) -> Code {
        let mut code = Code::default();
        methods::string_lookups(self.table, &mut code);
        code.export("choose");
        let mut numbers: Vec<_> = self
            .table
            .order()
            .map(|entry| self.keywords.entries[entry])
            .collect();
        // With under three, LLVM tests the place in place of loading, and then branches on a hit.
        numbers.resize(numbers.len().max(3), numbers.first().copied().unwrap_or(0));
        let count = numbers.len();
        // LLVM reads the arms of a `match` as signed, and removes it only if they stay in order.
        let width = match self.keywords.variants.len() {
            ..=0x80 => "u8",
            0x81..=0x8000 => "u16",
            _ => "u32",
        };
        code.array("VARIANTS", "The variant of each key.", |source| {
            source.push_str(&format!("[{width}; {count}] = {numbers:?}"));
        });
        code.item(&format!(
            "    #[inline(always)]\n    pub fn variant(place: usize) -> u32 {{ VARIANTS[@below(place, {count})] as u32 }}"
        ));
        // Without the feature, the checks refuse `ignore_case`.
        #[cfg(feature = "unicode")]
        if self.derive.folds_case {
            folding::write(self.table, &mut code);
        }
        code
    }

    fn write_impls(&self, source: &mut String) {
        self.write_inherent_items(source);
        self.write_traits(source);
    }

    /// Whether the user has not left this item out.
    fn has(&self, item: DerivedItem) -> bool {
        !self.derive.left_out.contains(&item)
    }

    /// The enum's `where` clause with one more bound, which may be empty.
    fn where_clause(&self, bound: &str) -> String {
        match (self.derive.is_generic, bound) {
            (true, _) => format!(" where {} {bound}", placeholder::BOUNDS),
            (false, "") => String::new(),
            (false, _) => format!(" where {bound}"),
        }
    }

    fn fill(&self, template: &str, source: &mut String) {
        self.fill_with(template, &[], source);
    }

    fn fill_with(&self, template: &str, parts: &[(&str, &str)], source: &mut String) {
        let name = self.keywords.name;
        let message = format!("not a keyword of `{}`", name.trim_start_matches("r#"));
        let [parameters, arguments] =
            [placeholder::PARAMETERS, placeholder::ARGUMENTS].map(|list| {
                if self.derive.is_generic {
                    format!("<{list}>")
                } else {
                    String::new()
                }
            });
        let common = [
            ("enum", name),
            ("parameters", &parameters),
            ("arguments", &arguments),
            ("where", &self.where_clause("")),
            ("module", self.module),
            ("message", &literal::string(&message)),
        ];
        (self.paths).fill(template, &[self.names, parts, &common].concat(), source);
    }
}

const ERROR: &str = "
/// The error of parsing a word that is no keyword.
$inherent
#[derive($derives)]
$vis~struct $error;

$item
impl $core::fmt::Display for $error {
    #[inline]
    fn fmt(&self, fks_formatter: &mut $core::fmt::Formatter<'_>) -> $core::fmt::Result {
        fks_formatter.write_str($message)
    }
}

$item
impl $core::error::Error for $error {}
";
