//! The enum's constants and methods.

use super::{DerivedItem, Keywords, Writer, placeholder};
use crate::emit::literal;
use crate::emit::methods::{Answer, Query, Scope};
use crate::emit::template::lines;

/// The indent of a `match` arm.
const ARM: &str = "            ";

impl Writer<'_> {
    pub(super) fn write_inherent_items(&self, source: &mut String) {
        let mut items = String::new();
        self.write_lists(&mut items);
        // A `&'static [Self]` exists only if the enum's arguments are `'static`.
        if self.derive.is_generic {
            let clause = self.where_clause("Self: 'static");
            self.fill_with(IMPL, &[("where", &clause), ("items", &items)], source);
            items.clear();
        }
        self.write_as_str(&mut items);
        self.write_lookups(&mut items);
        self.write_variant_of_place(&mut items);
        self.fill_with(IMPL, &[("items", &items)], source);
    }

    /// The method that spells a variant. If `as_str` is left out, `Display` uses a private one.
    pub(super) fn as_str_name(&self) -> &'static str {
        if self.has(DerivedItem::AsStr) {
            "as_str"
        } else {
            "fks_as_str"
        }
    }

    /// The bound that `as_str` needs: none, unless there is an `other` variant.
    pub(super) fn as_str_bound(&self) -> String {
        let [as_ref, text] = ["AsRef", "str"].map(|name| self.paths.item(name));
        let bound = |_| format!("{}: {as_ref}<{text}>", placeholder::FIELD);
        self.derive.other.map(bound).unwrap_or_default()
    }

    /// The positions of the variants that have no fields.
    fn unit_variants(&self) -> impl Iterator<Item = usize> {
        (0..self.keywords.variants.len()).filter(|&position| !self.has_fields(position))
    }

    fn has_fields(&self, position: usize) -> bool {
        self.derive.with_fields.binary_search(&position).is_ok()
    }

    fn write_lists(&self, source: &mut String) {
        if self.has(DerivedItem::Variants) {
            let variants = paths_of(self.keywords, self.unit_variants());
            let which = if self.derive.with_fields.is_empty() {
                ""
            } else {
                " with no fields"
            };
            self.fill_with(
                VARIANTS,
                &[("variants", &variants), ("which", which)],
                source,
            );
        }
        if self.has(DerivedItem::Keywords) {
            let mut positions = self.keywords.entries.to_vec();
            positions.dedup();
            let keywords = match self.has(DerivedItem::Variants)
                && positions == self.unit_variants().collect::<Vec<_>>()
            {
                true => "Self::VARIANTS".into(),
                false => format!("&[\n{}    ]", paths_of(self.keywords, positions)),
            };
            self.fill_with(KEYWORDS, &[("keywords", &keywords)], source);
        }
    }

    fn write_as_str(&self, source: &mut String) {
        let visibility = match (self.has(DerivedItem::AsStr), self.has(DerivedItem::Display)) {
            (true, _) => "pub ",
            (false, true) => "",
            (false, false) => return,
        };
        let arms = (0..self.keywords.variants.len()).map(|position| self.spelling_arm(position));
        let wildcard = self.derive.is_no_enum.then(|| "_ => \"\"".into());
        let parts = [
            ("spellings", &*lines(arms.chain(wildcard), ARM)),
            ("public", visibility),
            ("name", self.as_str_name()),
            ("bound", &self.as_str_bound()),
        ];
        let template = if self.derive.other.is_some() {
            AS_STR_WITH_OTHER
        } else {
            AS_STR
        };
        self.fill_with(template, &parts, source);
    }

    fn spelling_arm(&self, position: usize) -> String {
        let variant = &self.keywords.variants[position];
        if let Some(other) = self.derive.other
            && other.position == position
        {
            let pattern = other.with_field(self.keywords, "ref fks_word");
            return format!(
                "{pattern} => {}::as_ref(fks_word)",
                self.paths.item("AsRef")
            );
        }
        let fields = if self.has_fields(position) {
            " { .. }"
        } else {
            ""
        };
        format!(
            "Self::{}{fields} => {}",
            variant.name,
            literal::string(&variant.spelling)
        )
    }

    fn write_lookups(&self, source: &mut String) {
        let scope = Scope {
            paths: self.paths,
            indent: "    ",
            opening: &format!("{INLINE}\n    #[must_use]\n    pub fn "),
            module: self.module,
            key: (&format!("&{}", self.paths.item("str")), ".as_bytes()"),
        };
        let variant = Answer {
            name: ("from_keyword", ""),
            about: "The variant for {}.",
            default: None,
            output: &format!("{}<Self>", self.paths.item("Option")),
            result: "Self::fks_variant({})",
        };
        let variant_or = Answer {
            name: ("from_keyword", "_or"),
            about: "The variant for {} or else the default, chosen with no branch.",
            default: Some("Self"),
            output: "Self",
            result: "Self::fks_variant_or({}, fks_default)",
        };
        let methods = [
            (DerivedItem::FromKeyword, Query::Key, &variant),
            (DerivedItem::FromKeywordOr, Query::Key, &variant_or),
            (DerivedItem::FromKeywordBytes, Query::Bytes, &variant),
            (DerivedItem::FromKeywordBytesOr, Query::Bytes, &variant_or),
            (DerivedItem::FromKeywordSpan, Query::Span, &variant),
            (DerivedItem::FromKeywordSpanOr, Query::Span, &variant_or),
        ];
        for (item, query, answer) in methods {
            if self.has(item) {
                scope.method(query, answer, source);
            }
        }
        if !self.has(DerivedItem::FromKeywordPrefix) {
            return;
        }
        let about =
            "The length and the variant of the longest keyword that the source starts with.";
        let output = format!("({}, Self)", self.paths.item("usize"));
        let result = match self.keywords.entries {
            // An enum with no keywords may have no variant to name.
            [] => format!("(fks_len, Self::fks_variant({}::find(&[]))?)", self.module),
            _ => "(fks_len, Self::fks_keyword(fks_place))".into(),
        };
        scope.prefix_method("from_keyword_prefix", about, &output, &result, source);
    }

    /// The private functions that turn the outcome of a lookup into a variant.
    fn write_variant_of_place(&self, source: &mut String) {
        let variants = self.keywords.variants;
        let Some(&first) = self.keywords.entries.first() else {
            return self.fill(NO_KEYWORDS, source);
        };
        let arm = |position: usize| format!("{position} => Self::{}", variants[position].name);
        let arms = lines(self.unit_variants().map(arm), ARM);
        let parts = [("arms", &*arms), ("first", &variants[first].name)];
        self.fill_with(VARIANT_OF_PLACE, &parts, source);
    }
}

/// The variants at these positions, as the elements of an array.
fn paths_of(keywords: &Keywords<'_>, positions: impl IntoIterator<Item = usize>) -> String {
    lines(
        positions
            .into_iter()
            .map(|at| format!("Self::{}", keywords.variants[at].name)),
        "        ",
    )
}

/// Inlining by force in a debug build would add a lookup's locals to the frame of every caller.
const INLINE: &str =
    "#[cfg_attr(debug_assertions, inline)] #[cfg_attr(not(debug_assertions), inline(always))]";

const IMPL: &str = "
$inherent
impl$parameters $enum$arguments$where {$items}
";

const VARIANTS: &str = "
    /// Every variant$which, in the order of declaration.
    pub const VARIANTS: &'static [Self] = &[
$variants    ];
";

const KEYWORDS: &str = "
    /// The variants that a word can be: all but those that are skipped.
    pub const KEYWORDS: &'static [Self] = $keywords;
";

const AS_STR: &str = "
    /// How the variant is spelled.
    #[inline]
    #[must_use]
    $public~const fn $name(&self) -> &'static $str {
        match *self {
$spellings        }
    }
";

const AS_STR_WITH_OTHER: &str = "
    /// How the variant is spelled, or the unknown word that it holds.
    #[inline]
    #[must_use]
    $public~fn $name(&self) -> &$str where $bound {
        match *self {
$spellings        }
    }
";

// The `match` on a variant's number compiles to nothing, and its last arm is never taken.
const VARIANT_OF_PLACE: &str = "
    #[inline(always)]
    fn fks_variant(fks_found: $module::Found) -> $Option<Self> {
        $core::hint::select_unpredictable(fks_found.difference == 0, $Some(Self::fks_keyword(fks_found.place)), $None)
    }

    #[inline(always)]
    fn fks_variant_or(fks_found: $module::Found, fks_default: Self) -> Self {
        $module::choose(fks_found.difference, Self::fks_keyword(fks_found.place), fks_default)
    }

    #[inline(always)]
    fn fks_keyword(fks_place: $usize) -> Self {
        match $module::variant(fks_place) {
$arms            _ => Self::$first,
        }
    }
";

const NO_KEYWORDS: &str = "
    fn fks_variant(_: $module::Found) -> $Option<Self> {
        $None
    }

    fn fks_variant_or(_: $module::Found, fks_default: Self) -> Self {
        fks_default
    }
";
