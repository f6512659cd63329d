//! A module on the `fks` crate, for a build script to write into `OUT_DIR`.
//!
//! The items stand inside `generated!`, which makes them the output of a macro of another crate.
//! Lints such as `dead_code` pass those by, so they need no `allow`, which a `forbid` would refuse.

use super::{Content, Module};
use crate::emit::expression::{range_checks, set_expression};
use crate::emit::packed::packed_expression;
use crate::emit::template::{Paths, lines, spaced};
use crate::key::Key;

pub(super) fn write(module: &Module<'_>, crate_path: &str, source: &mut String) {
    let keys = keys(module, crate_path);
    // `@` keeps the values as they were written, so rustc reports their errors at their own lines.
    let Some(values) = ValuesField::of(module, crate_path, "&@") else {
        let doc = (module.item).doc_comment("The keys, in the order of declaration.");
        let names = [("doc", &*doc), ("keys", &keys), ("set", module.name)];
        return write_items(module, crate_path, &[SET, CONTAINS], &names, source);
    };
    let doc = (module.item).doc_comment("The entries, in the order of declaration.");
    let names = [
        ("doc", &*doc),
        ("map", values.map),
        ("value", &values.value_type),
        ("reference", values.reference),
        ("values", &values.expression),
        ("keys", &keys),
        ("set", &format!("{}.__keys", module.name)),
    ];
    write_items(module, crate_path, &[MAP, CONTAINS, GET], &names, source);
}

pub(super) fn expression(module: &Module<'_>, crate_path: &str) -> String {
    let keys = constant(crate_path, &keys(module, crate_path));
    let Some(ValuesField {
        map, expression, ..
    }) = ValuesField::of(module, crate_path, "&")
    else {
        return keys;
    };
    let values = match module.content {
        Content::Packed(_) => constant(crate_path, &format!("{{ {expression} }}")),
        Content::Set | Content::Map { .. } | Content::Enum(_) => expression,
    };
    let values = format!("{values},\n__value_type: {crate_path}::__private::PhantomData");
    struct_expression(&format!("{crate_path}::{map}"), &values, &keys)
}

/// What a map has of its values.
struct ValuesField {
    /// The name of the map's type.
    map: &'static str,
    value_type: String,
    /// What stands before that type in the result of a lookup.
    reference: &'static str,
    /// The field `__values`.
    expression: String,
}

impl ValuesField {
    /// `None` for a set. `before_array` goes before an array of the user's expressions.
    fn of(module: &Module<'_>, crate_path: &str, before_array: &str) -> Option<Self> {
        let (value_type, expression) = match module.content {
            Content::Set | Content::Enum(_) => return None,
            Content::Map { value_type, values } => {
                let values = lines(module.placed(values), "        ");
                (value_type.into(), format!("{before_array}[\n{values}    ]"))
            }
            Content::Packed(values) => (
                values.value_type(Paths::Absolute, &format!("{crate_path}::StrList")),
                packed_expression(values, module.table.order(), crate_path),
            ),
        };
        let (map, reference) = match module.content {
            Content::Packed(values) if !values.is_array() => ("PackedMap", ""),
            _ => ("Map", "&'static "),
        };
        Some(Self {
            map,
            value_type,
            reference,
            expression,
        })
    }
}

/// A block of generated code as an expression that is evaluated at compile time, even in a `let`.
pub(super) fn constant(crate_path: &str, block: &str) -> String {
    format!("{crate_path}::__private::generated!(const {block})")
}

/// A `Map` or a `Filter`. The values stay outside the macro, as the user's own code.
///
/// Where it is a value of another table, `<_, _>` says that its path is not all of its type.
pub(super) fn struct_expression(path: &str, values: &str, keys: &str) -> String {
    format!("{path}::<_, _> {{\n__values: {values},\n__keys: {keys},\n}}")
}

/// Appends the templates, filled in from `own_names` and from what every module has. The first is
/// the table's, and the others are its functions.
pub(super) fn write_items<T>(
    module: &Module<'_, T>,
    crate_path: &str,
    templates: &[&str],
    own_names: &[(&str, &str)],
    source: &mut String,
) {
    let paths = Paths::Absolute;
    let (key, query) = match module.custom_type {
        Some(custom) => (custom.name.clone(), format!("&{}", custom.name)),
        None => (
            module.key_type.source(paths, ""),
            module.key_type.query_source(paths),
        ),
    };
    let common_names = [
        ("fks", crate_path),
        ("vis", &spaced(module.visibility)),
        ("attributes", &module.item.attribute_lines()),
        ("name", module.name),
        ("prefix", module.prefix),
        ("key", &key),
        ("query", &query),
    ];
    let names = [&common_names, own_names].concat();
    source.push_str(&format!("{crate_path}::__private::generated! {{\n"));
    let count = match module.item.without_functions {
        true => 1,
        false => templates.len(),
    };
    for template in &templates[..count] {
        paths.fill(template, &names, source);
    }
    source.push_str("\n}\n");
}

/// A constant block whose value is the set of keys.
fn keys(module: &Module<'_>, crate_path: &str) -> String {
    let keys = module.table.keys();
    let set = with_custom_keys(module, set_expression(module.table), keys);
    if module.table.strings.is_some() {
        return block(crate_path, &set);
    }
    let key_type = module.key_type.outline();
    let expressions = lines(
        keys.iter().map(|key| module.key_type.expression(key)),
        "    ",
    );
    let binding = format!("let __fks_keys: &[{key_type}] = const {{ &@[\n{expressions}] }};\n");
    block(
        crate_path,
        &format!("{binding}{}__fks_set", checked_set(&set, keys)),
    )
}

/// A block of statements, in which `__fks` is `fks::__private`.
pub(super) fn block(crate_path: &str, statements: &str) -> String {
    format!("{{\nuse {crate_path}::__private as __fks;\n{statements}\n}}")
}

/// Statements that bind `set` to `__fks_set`, and check that its type holds the integers of `keys`.
pub(super) fn checked_set(set: &str, keys: &[Key]) -> String {
    let checks = range_checks(keys).into_iter();
    let checks: String = checks.map(|check| check.source + "\n").collect();
    format!("let __fks_set = {set};\n{checks}")
}

/// The expression `set`, as one of the user's own keys if there are such.
pub(super) fn with_custom_keys<T>(module: &Module<'_, T>, set: String, keys: &[Key]) -> String {
    let Some(custom) = module.custom_type else {
        return set;
    };
    let own_keys = lines(keys.iter().map(|key| &custom.expressions[key]), "    ");
    format!("__fks::custom({set}, const {{ &@[\n{own_keys}] }})")
}

const SET: &str = "
$doc$attributes$vis~static $name: $fks::Set<$key> = $keys;
";

const MAP: &str = "
$doc#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
$attributes$vis~static $name: $fks::$map<$key, $value> = $fks::Map {
    __values: $values,
    __value_type: $fks::__private::PhantomData,
    __keys: $keys,
};
";

const CONTAINS: &str = "
/// Whether the table has this key.
#[inline]
#[must_use]
$vis~fn $prefix~contains(fks_key: $query) -> $bool {
    const { &$fks::__private::copy(&$set) }.contains(fks_key)
}
";

const GET: &str = "
/// The value of this key.
#[inline]
#[must_use]
$vis~fn $prefix~get(fks_key: $query) -> $Option<$reference$value> {
    $fks::__private::get(const { &$fks::__private::copy(&$set) }, fks_key, $name.__values)
}
";
