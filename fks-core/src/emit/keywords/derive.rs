//! What only `#[derive(Keywords)]` has: an enum that the user wrote, and options about its items.

use super::{ERROR, Keywords, Writer};
use crate::emit::steps::Comments;
use crate::emit::template::Paths;
use crate::table::Table;

/// The names that stand in the output for the user's own tokens, which the macro puts in their
/// place. As text, a type from a `macro_rules` would lose its `$crate`.
pub mod placeholder {
    /// The generic parameters with their bounds: `'a, T: Copy,`.
    pub const PARAMETERS: &str = "__FksParameters";
    /// Their names: `'a, T,`.
    pub const ARGUMENTS: &str = "__FksArguments";
    /// What follows `where`, with a comma after each bound.
    pub const BOUNDS: &str = "__FksBounds";
    /// The type of the `other` variant's field.
    pub const FIELD: &str = "__FksField";
    /// The enum's visibility.
    pub const VISIBILITY: &str = "__FksVisibility";
}

/// How a derive differs from that of an enum of unit variants with no options.
#[derive(Default)]
pub struct Derive<'a> {
    /// Whether the enum has generic parameters or a `where` clause.
    pub is_generic: bool,
    /// Whether the type is a struct or a union. That is an error, and the items are written only so
    /// that their uses add no more.
    pub is_no_enum: bool,
    /// The positions of the variants that have fields, in order.
    pub with_fields: &'a [usize],
    /// The variant that holds any unknown word.
    pub other: Option<&'a OtherVariant>,
    /// The items not to write.
    pub left_out: &'a [DerivedItem],
    /// The name of the parse error, if it is declared beside the enum.
    pub error: Option<&'a str>,
    /// Whether a query's Unicode case is folded. The table then has the folded keys, and is itself
    /// sensitive to case.
    pub folds_case: bool,
}

/// The variant that holds any word that is no keyword.
pub struct OtherVariant {
    /// Its position among the variants.
    pub position: usize,
    /// The name of its one field; `None` in a tuple variant.
    pub field: Option<String>,
    /// How that field takes a word.
    pub storage: WordStorage,
}

/// How a field takes a word.
#[derive(Clone, Copy)]
pub enum WordStorage {
    /// By `From<&str>`, as `String` does.
    Owned,
    /// As `Cow::Owned`, since the `From` of a `Cow` would borrow.
    Cow,
    /// As it is: the field is a `&str`.
    Borrowed,
}

impl OtherVariant {
    /// The variant as a pattern or an expression: `Self::Other(word)`.
    pub(super) fn with_field(&self, keywords: &Keywords<'_>, word: &str) -> String {
        let name = &keywords.variants[self.position].name;
        match &self.field {
            Some(field) => format!("Self::{name} {{ {field}: {word} }}"),
            None => format!("Self::{name}({word})"),
        }
    }
}

/// An item that the derive adds, and that `without(..)` can leave out.
#[derive(Clone, Copy, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is named after its item")]
pub enum DerivedItem {
    Variants,
    Keywords,
    AsStr,
    FromKeyword,
    FromKeywordOr,
    FromKeywordBytes,
    FromKeywordBytesOr,
    FromKeywordSpan,
    FromKeywordSpanOr,
    FromKeywordPrefix,
    Display,
    FromStr,
    From,
}

impl DerivedItem {
    /// Every item, with its name in Rust.
    pub const ALL: [(Self, &str); 13] = [
        (Self::Variants, "VARIANTS"),
        (Self::Keywords, "KEYWORDS"),
        (Self::AsStr, "as_str"),
        (Self::FromKeyword, "from_keyword"),
        (Self::FromKeywordOr, "from_keyword_or"),
        (Self::FromKeywordBytes, "from_keyword_bytes"),
        (Self::FromKeywordBytesOr, "from_keyword_bytes_or"),
        (Self::FromKeywordSpan, "from_keyword_span"),
        (Self::FromKeywordSpanOr, "from_keyword_span_or"),
        (Self::FromKeywordPrefix, "from_keyword_prefix"),
        (Self::Display, "Display"),
        (Self::FromStr, "FromStr"),
        (Self::From, "From"),
    ];

    /// The names of the private functions that the derive adds.
    pub const PRIVATE_NAMES: [&str; 4] =
        ["fks_as_str", "fks_keyword", "fks_variant", "fks_variant_or"];

    /// Whether it is a trait's implementation, whose name no variant can hide.
    pub fn is_trait(self) -> bool {
        matches!(self, Self::Display | Self::FromStr | Self::From)
    }
}

/// The items that `#[derive(Keywords)]` adds to an enum.
pub fn derived_keywords(table: &Table, keywords: &Keywords<'_>, derive: &Derive<'_>) -> String {
    let beside_enum = format!("{} ", placeholder::VISIBILITY);
    let [visibility, error, path] = match derive.error {
        Some(name) => [&beside_enum, name, name],
        None => ["pub ", "ParseKeywordError", "__fks::ParseKeywordError"],
    };
    let names = [
        ("item", "#[automatically_derived]"),
        ("inherent", ""),
        ("vis", visibility),
        ("error", error),
        ("path", path),
        ("derives", ERROR_DERIVES),
    ];
    let writer = Writer {
        table,
        keywords,
        derive,
        paths: Paths::Absolute,
        module: match derive.folds_case {
            true => "__fks::lookup::folding",
            false => "__fks::lookup",
        },
        names: &names,
    };
    let mut source = format!("const _: () = {{\nmod __fks {{\npub mod lookup {{{IMPORTS}");
    (writer.lookup()).write_with_steps(Comments::Drop, &mut source);
    source.push_str("}\n");
    if derive.error.is_none() && derive.other.is_none() && writer.has(DerivedItem::FromStr) {
        writer.fill(ERROR, &mut source);
    }
    source.push_str("}\n");
    writer.write_impls(&mut source);
    source.push_str("};\n");
    if derive.error.is_some() {
        writer.fill(ERROR, &mut source);
    }
    source
}

/// What the parse error derives. A name such as `Debug` may be another derive of the user's.
const ERROR_DERIVES: &str = "::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, \
    ::core::cmp::PartialEq, ::core::cmp::Eq";

/// These stand in for a prelude that the user has turned off.
const IMPORTS: &str = "\nuse ::core::{self, prelude::v1::*};\n";
