//! The methods of an enum of keywords, for the derive and for a generated enum.
//!
//! Both carry their own copy of the probe. A derive cannot learn under what name its crate was
//! imported, and so this is the only form that works when `fks` is renamed or re-exported.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::standalone::{ITEM, probe_name, storage, write_table};
use super::template::{Paths, lines, spaced};
use super::{Module, data, literal, probe_copy};
use crate::generate::options::Options;
use crate::generate::table::Table;

/// An enum of unit variants.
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

/// The items that `#[derive(Keywords)]` adds to an enum.
pub fn derived_keywords(table: &Table, keywords: &Keywords<'_>) -> String {
    derived(table, keywords, &[])
}

/// The same items with no keywords behind them, for a type whose derive has failed: its users
/// then get no errors beyond the real one. The type takes this many `lifetimes`.
pub fn stub_keywords(name: &str, lifetimes: usize) -> String {
    let table: Table = Table::new(Vec::new(), &Options::default()).expect("no keys, no problems");
    let applied = |lifetime: &str| -> String { format!("{name}<{}>", lifetime.repeat(lifetimes)) };
    let keywords: Keywords<'_> = Keywords {
        name: &applied("'_,"),
        variants: &[],
        entries: &[],
    };
    let overrides: [(&str, &str); 2] = [
        ("spellings", "_ => \"\","),
        ("listed", &applied("'static,")),
    ];
    derived(&table, &keywords, &overrides)
}

/// The derive's items, with `overrides` in place of the parts of the templates that they name.
fn derived(table: &Table, keywords: &Keywords<'_>, overrides: &[(&str, &str)]) -> String {
    let paths: Paths = Paths::Absolute;
    let mut source: String = String::from(DERIVE_OPENING);
    probe_copy::write(true, false, &mut source);
    source.push_str(&format!("pub {} TABLE: Text<'static> = ", storage(table)));
    data::write(table, table.text.as_ref(), "self", paths, &mut source);
    source.push_str(";\n");
    let names: [(&str, &str); 6] = [
        (
            "item",
            "#[allow(clippy::all, clippy::pedantic, clippy::nursery)]",
        ),
        ("vis", "pub "),
        ("error", "ParseKeywordError"),
        ("path", "__fks::ParseKeywordError"),
        ("table", "__fks::TABLE"),
        ("probe", "__fks"),
    ];
    let names: Vec<(&str, &str)> = [overrides, &names].concat();
    write_template(ERROR, table, keywords, &names, paths, &mut source);
    source.push_str("}\n");
    write_template(METHODS, table, keywords, &names, paths, &mut source);
    source + "};\n"
}

/// Appends the enum itself and all that the derive would add to it.
pub(super) fn write_enum(module: &Module<'_>, keywords: &Keywords<'_>, source: &mut String) {
    let error: String = format!("Parse{}Error", keywords.name);
    let declarations: String = lines(
        keywords.variants.iter().map(|variant: &Variant| {
            let spelling: String = literal::string(&variant.spelling).replace('`', "\\x60");
            format!("/// `{spelling}`\n    {}", variant.name)
        }),
        "    ",
    );
    // No variant is skipped, and the keys of one variant need not be adjacent.
    let path = |variant: &Variant| -> String { format!("Self::{}", variant.name) };
    let all: String = lines(keywords.variants.iter().map(path), "        ");
    let names: [(&str, &str); 8] = [
        ("keywords", &all),
        ("item", &format!("{ITEM}\n#[allow(unused_qualifications)]")),
        ("vis", &spaced(module.visibility)),
        ("error", &error),
        ("path", &error),
        ("table", module.name),
        ("probe", &probe_name(module.name)),
        ("declarations", &declarations),
    ];
    for template in [ENUM, METHODS, ERROR] {
        write_template(
            template,
            module.table,
            keywords,
            &names,
            Paths::Plain,
            source,
        );
    }
    write_table(module.table, true, module.name, source);
}

fn write_template(
    template: &str,
    table: &Table,
    keywords: &Keywords<'_>,
    names: &[(&str, &str)],
    paths: Paths,
    source: &mut String,
) {
    const ARM: &str = "            ";
    let Keywords {
        variants, entries, ..
    }: &Keywords<'_> = keywords;
    let path = |variant: usize| -> String { format!("Self::{}", variants[variant].name) };
    let mut parsed: Vec<usize> = entries.to_vec();
    parsed.dedup();
    let spellings = (variants.iter().enumerate())
        .map(|(at, variant)| format!("{} => {}", path(at), literal::string(&variant.spelling)));
    let mut numbers: Vec<usize> = table.order().map(|entry: usize| entries[entry]).collect();
    // With just two, LLVM keeps a test of the place, and the choice of a default becomes a branch.
    if let [first, _] = numbers[..] {
        numbers.push(first);
    }
    let numbers: String = lines(numbers, ARM);
    let arm = |variant: usize| -> String { format!("{variant} => {}", path(variant)) };
    let arms: String = lines((0..variants.len()).map(arm), ARM);
    let mut places: String = String::new();
    let of_places: &str = if entries.is_empty() {
        NO_PLACES
    } else {
        PLACES
    };
    paths.fill(
        of_places,
        &[names, &[("numbers", &numbers), ("arms", &arms)]].concat(),
        &mut places,
    );
    let lists: [(&str, &str); 7] = [
        ("listed", "Self"),
        ("enum", keywords.name),
        (
            "message",
            &literal::string(&format!(
                "not a keyword of `{}`",
                keywords.name.trim_start_matches("r#")
            )),
        ),
        (
            "variants",
            &lines((0..variants.len()).map(path), "        "),
        ),
        ("keywords", &lines(parsed.into_iter().map(path), "        ")),
        ("spellings", &lines(spellings, ARM)),
        ("places", &places),
    ];
    paths.fill(template, &[names, &lists].concat(), source);
}

/// The imports stand in for a prelude that the user has turned off.
const DERIVE_OPENING: &str = "const _: () = {
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
mod __fks {
use ::core;
use ::core::prelude::v1::*;
";

const ENUM: &str = "
/// A keyword.
$item
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
$vis~enum $enum {
$declarations}
";

const METHODS: &str = "
$item
impl $enum {
    /// Every variant, in the order of declaration.
    pub const VARIANTS: &'static [$listed] = &[
$variants    ];

    /// The variants that a word can be: all but those that are skipped.
    pub const KEYWORDS: &'static [$listed] = &[
$keywords    ];

    /// How the variant is spelled.
    #[inline]
    #[must_use]
    pub const fn as_str(&self) -> &'static $str {
        match *self {
$spellings        }
    }

    /// The keyword that this word is.
    #[inline(always)]
    #[must_use]
    pub fn from_keyword(fks_word: &$str) -> $Option<Self> {
        Self::from_keyword_bytes(fks_word.as_bytes())
    }

    /// The keyword that these bytes are.
    #[inline(always)]
    #[must_use]
    pub fn from_keyword_bytes(fks_word: &[$u8]) -> $Option<Self> {
        Self::fks_variant($table.find(fks_word))
    }

    /// The keyword in this span of the source. Panics as slicing bytes does.
    #[inline(always)]
    #[must_use]
    pub fn from_keyword_span(
        fks_source: &(impl $AsRef<[$u8]> + ?$Sized),
        fks_span: impl $core::ops::RangeBounds<$usize>,
    ) -> $Option<Self> {
        Self::fks_variant($table.find_span($AsRef::as_ref(fks_source), fks_span))
    }

    /// The keyword that this word is or else the default, chosen with no branch.
    #[inline(always)]
    #[must_use]
    pub fn from_keyword_or(fks_word: &$str, fks_default: Self) -> Self {
        Self::from_keyword_bytes_or(fks_word.as_bytes(), fks_default)
    }

    /// The keyword that these bytes are or else the default, chosen with no branch.
    #[inline(always)]
    #[must_use]
    pub fn from_keyword_bytes_or(fks_word: &[$u8], fks_default: Self) -> Self {
        $table.find_then(fks_word, #[inline(always)] |fks_found| Self::fks_variant_or(fks_found, fks_default))
    }

    /// The keyword in this span or else the default. Panics as slicing bytes does.
    #[inline(always)]
    #[must_use]
    pub fn from_keyword_span_or(
        fks_source: &(impl $AsRef<[$u8]> + ?$Sized),
        fks_span: impl $core::ops::RangeBounds<$usize>,
        fks_default: Self,
    ) -> Self {
        $table.find_span_then(
            $AsRef::as_ref(fks_source),
            fks_span,
            #[inline(always)] |fks_found| Self::fks_variant_or(fks_found, fks_default),
        )
    }

$places}

$item
impl $core::str::FromStr for $enum {
    type Err = $path;

    #[inline]
    fn from_str(fks_word: &$str) -> $core::result::Result<Self, $path> {
        Self::from_keyword(fks_word).ok_or($path)
    }
}

$item
impl $core::fmt::Display for $enum {
    fn fmt(&self, fks_formatter: &mut $core::fmt::Formatter<'_>) -> $core::fmt::Result {
        fks_formatter.pad(Self::as_str(self))
    }
}
";

// The `match` on a variant's number compiles to nothing. One on its place could fold into the
// choice of a default, and turn that into a branch.
const PLACES: &str = "    #[inline(always)]
    fn fks_variant(fks_found: $probe::Found) -> $Option<Self> {
        let fks_keyword: Self = Self::fks_keyword::<$usize>(fks_found);
        $core::hint::select_unpredictable(fks_found.hit, $Some(fks_keyword), $None)
    }

    #[inline(always)]
    fn fks_variant_or(fks_found: $probe::Found, fks_default: Self) -> Self {
        let fks_keyword: Self = Self::fks_keyword::<Self>(fks_found);
        $core::hint::select_unpredictable(fks_found.hit, fks_keyword, fks_default)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fks_keyword<FksChosen>(fks_found: $probe::Found) -> Self {
        const FKS_VARIANTS: &[$u32] = &[
$numbers        ];
        let $Some(fks_number) = fks_found.item_for::<FksChosen, _>(FKS_VARIANTS) else {
            $core::unreachable!()
        };
        match *fks_number {
$arms            _ => $core::unreachable!(),
        }
    }
";

const NO_PLACES: &str = "    fn fks_variant(_: $probe::Found) -> $Option<Self> {
        $None
    }

    fn fks_variant_or(_: $probe::Found, fks_default: Self) -> Self {
        fks_default
    }
";

const ERROR: &str = "
/// The error of parsing a word that is no keyword.
$item
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
$vis~struct $error;

$item
impl $core::fmt::Display for $error {
    fn fmt(&self, fks_formatter: &mut $core::fmt::Formatter<'_>) -> $core::fmt::Result {
        fks_formatter.write_str($message)
    }
}

$item
impl $core::error::Error for $error {}
";
