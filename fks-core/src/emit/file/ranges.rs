//! The file of a table of ranges, on the `fks` crate or standalone.

use fks_lookup::plan::Case;

use super::library::{block, checked_set, constant, struct_expression, write_items};
use super::standalone::{attributes, write_pointer_width_checks};
use super::{Content, Module, inner_module_name, write_inner_module};
use crate::emit::code::Code;
use crate::emit::ranges::{range_set_expression, write_plan};
use crate::emit::template::{Paths, lines, spaced};
use crate::key::KeyType;
use crate::problem::Problem;
use crate::ranges::RangeTable;

impl Module<'_, RangeTable> {
    /// The text of the file. A map's content has a value for each range.
    ///
    /// # Errors
    ///
    /// Unless the keys are integers or `char`s, and the content is a set or a plain map.
    pub fn source(&self) -> Result<String, Problem> {
        let mut source = self.opening(Case::Sensitive)?;
        let values = self.values()?;
        let (value_type, values) = values.as_ref().map_or(("", ""), |(of, all)| (of, all));
        let common = [
            ("value", value_type),
            ("values", values),
            ("count", &self.table.order().count().to_string()),
        ];
        match self.crate_path {
            Some(crate_path) => self.write_on_library(crate_path, &common, &mut source),
            None => self.write_standalone(&common, &mut source),
        }
        Ok(source)
    }

    /// The set or the map alone, as a constant expression on the `fks` crate at `crate_path`.
    ///
    /// # Errors
    ///
    /// Those of [`source`](Self::source).
    pub fn expression(&self, crate_path: &str) -> Result<String, Problem> {
        let keys = constant(crate_path, &self.keys(crate_path));
        Ok(match self.values()? {
            Some((_, values)) => {
                let path = format!("{crate_path}::RangeMap");
                struct_expression(&path, &format!("&{values}"), &keys)
            }
            None => keys,
        })
    }

    /// For a map, the type of its values and the array of the distinct ones.
    fn values(&self) -> Result<Option<(&str, String)>, Problem> {
        let is_ordered = matches!(self.key_type, KeyType::Integer(_) | KeyType::Char);
        let message = match self.content {
            _ if !is_ordered || self.custom_type.is_some() => {
                "a table of ranges holds integers or `char`s; give its keys one of those types"
            }
            Content::Set => return Ok(None),
            Content::Map { value_type, values } => {
                let values = lines(self.table.order().map(|range| &values[range]), "    ");
                return Ok(Some((value_type, format!("[\n{values}]"))));
            }
            Content::Packed(_) => "a table of ranges cannot pack its values; remove `packed`",
            Content::Enum(_) => "an enum's keywords cannot be ranges; make a map to its variants",
        };
        Err(Problem::of_table(message.into()))
    }

    /// Of these templates of `run_len`, for `char` and for `u8`, the one that the table has.
    fn run_len(&self, [of_chars, of_bytes]: [&'static str; 2]) -> &'static str {
        match (self.content, self.key_type) {
            (Content::Set, KeyType::Char) => of_chars,
            (Content::Set, KeyType::Integer(integer)) if integer.name() == "u8" => of_bytes,
            _ => "",
        }
    }

    /// A constant block whose value is the `RangeSet`.
    fn keys(&self, crate_path: &str) -> String {
        let set = format!("__fks::key_type::<{}>(&[])", self.key_type.outline());
        let set = checked_set(&set, self.table.ends());
        block(crate_path, &(set + &range_set_expression(self.table)))
    }

    fn write_on_library(&self, crate_path: &str, common: &[(&str, &str)], source: &mut String) {
        let (templates, field) = match self.content {
            Content::Set => ([SET, CONTAINS, self.run_len(RUN_LEN)], ""),
            _ => ([MAP, CONTAINS, GET], ".__keys"),
        };
        let own = [
            ("doc", &*self.item.doc_comment("The ranges.")),
            ("keys", &self.keys(crate_path)),
            ("set", &format!("{}{field}", self.name)),
        ];
        write_items(
            self,
            crate_path,
            &templates,
            &[common, &own].concat(),
            source,
        );
    }

    fn write_standalone(&self, common: &[(&str, &str)], source: &mut String) {
        let (inner, attributes) = (inner_module_name(self.name), attributes(self));
        let key = self.key_type.source(Paths::Plain, "");
        let mut code = Code::default();
        write_plan(self.table, &mut code);
        // The key and the base as integers of one width, and the unsigned type of that width.
        let (number, unsigned) = match self.key_type {
            KeyType::Char => ("u32::from(key)", "u32".into()),
            _ => ("key", format!("u{}", &key[1..])),
        };
        code.item(&format!(
            "    // The class of a key.
    #[inline(always)] pub fn class(key: {key}) -> u32 {{
        let (key, base) = ({number}, {});
        @range_class(&TABLE, u128::from({unsigned}::from_ne_bytes(key.wrapping_sub(base).to_ne_bytes()){}), key < base)
    }}",
            self.table.base(),
            if unsigned == "usize" { " as u64" } else { "" },
        ));
        let (rest, steps): (_, &[&str]) = match (self.content, self.run_len(STANDALONE_RUN_LEN)) {
            (Content::Set, "") => ("", &[]),
            (Content::Set, run_len) => (run_len, &["run_length", "ascii_run", "member_len"]),
            _ => (STANDALONE_GET, &["class_found", "value", "class_value_or"]),
        };
        let called = steps.iter().filter(|step| rest.contains(**step));
        called.for_each(|step| code.export(step));
        let (visibility, prefix) = (spaced(self.visibility), self.prefix);
        let own = [
            (
                "fn",
                &*format!("{attributes} #[inline] #[must_use]\n{visibility}fn {prefix}"),
            ),
            ("attributes", &attributes),
            ("inner", &inner),
            ("name", self.name),
            ("key", &key),
        ];
        for template in [STANDALONE_CONTAINS, rest] {
            Paths::Plain.fill(template, &[common, &own].concat(), source);
        }
        write_pointer_width_checks(self, self.table.ends(), source);
        write_inner_module(&inner, &code, source);
    }
}

const SET: &str = "
$doc$attributes$vis~static $name: $fks::RangeSet<$key> = $keys;
";

// `@` keeps the values as they were written, so rustc reports their errors at their own lines.
const MAP: &str = "
$doc#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
$attributes$vis~static $name: $fks::RangeMap<$key, $value> = $fks::RangeMap {
    __values: &@$values,
    __keys: $keys,
};
";

// A `static` is opaque to other crates. With its copy in a constant, the plan folds away there too.
const CONTAINS: &str = "
/// Whether a range holds this key.
#[inline]
#[must_use]
$vis~fn $prefix~contains(fks_key: $query) -> $bool {
    const { $set }.contains(fks_key)
}
";

const GET: &str = "
/// The value of the range that holds this key.
#[inline]
#[must_use]
$vis~fn $prefix~get(fks_key: $query) -> $Option<&'static $value> {
    $fks::RangeMap { __keys: const { $set }, __values: $name.__values }.get(fks_key)
}
";

const RUN_LEN: [&str; 2] = [
    "
/// The length in bytes of the run of members at the start of a text.
#[inline]
#[must_use]
$vis~fn $prefix~run_len(fks_text: &$str) -> $usize {
    const { &{ $set } }.run_len(fks_text)
}
",
    "
/// The length of the run of members at the start of a `&str` or of bytes.
#[inline]
#[must_use]
$vis~fn $prefix~run_len<FksText: $AsRef<[$u8]> + ?$Sized>(fks_text: &FksText) -> $usize {
    const { &{ $set } }.run_len(fks_text)
}
",
];

const STANDALONE_CONTAINS: &str = "
/// Whether a range holds this key.
$fn~contains(fks_key: &$key) -> bool {
    $inner::class(*fks_key) != 0
}
";

// The binder defers the bound to the call, so the file compiles with values that are not `Copy`.
const STANDALONE_GET: &str = "
/// The value of the range that holds this key.
$fn~get(fks_key: &$key) -> Option<&'static $value> {
    $inner::value(&$name_VALUES, $inner::class_found($inner::class(*fks_key)))
}

/// The value of the range that holds this key or else the default, chosen with no branch.
$fn~get_or(fks_key: &$key, fks_default: $value) -> $value
where for<'fks> $value: Copy + 'fks + 'fks {
    $inner::class_value_or(&$name_VALUES, $inner::class(*fks_key), fks_default)
}

// Each distinct value, once.
$attributes
static $name_VALUES: [$value; $count] = $values;
";

const STANDALONE_RUN_LEN: [&str; 2] = [
    "
/// The length in bytes of the run of members at the start of a text.
$fn~run_len(fks_text: &str) -> usize {
    $inner::run_length(
        fks_text.as_bytes(),
        |fks_block| $inner::ascii_run(fks_block, $inner::TABLE.ascii),
        |fks_at| $inner::member_len(fks_text, fks_at, |fks_key| $inner::class(fks_key) != 0),
    )
}
",
    "
/// The length of the run of members at the start of a `&str` or of bytes.
$fn~run_len<FksText: AsRef<[u8]> + ?Sized>(fks_text: &FksText) -> usize {
    let fks_text = fks_text.as_ref();
    $inner::run_length(
        fks_text,
        |fks_block| $inner::ascii_run(fks_block, $inner::TABLE.ascii),
        |fks_at| fks_text.get(fks_at).map_or(0, |&fks_key| usize::from($inner::class(fks_key) != 0)),
    )
}
",
];
