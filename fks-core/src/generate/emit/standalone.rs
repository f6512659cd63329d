//! A file that depends on no crate, for a user to commit.

use std::format;
use std::string::String;
use std::vec::Vec;

use super::template::{Paths, lines, spaced};
use super::{Content, Module, data, probe_copy};
use crate::generate::check::integer_extremes;
use crate::generate::key_type::KeyType;
use crate::generate::table::Table;
use crate::generate::text::TextArrays;

/// The compiler folds a `const` table's parameters into lookups in other crates too, but may copy
/// its arrays into each of them. Past this size the table is a `static`.
const MAX_CONST_BYTES: usize = 64 * 1024;

/// Before each item. The lints are those of names and types that the user chose, and of
/// functions that the user has no call for. rustfmt must leave the file as `--check` expects it.
pub(super) const ITEM: &str = "#[rustfmt::skip]
#[allow(dead_code, unreachable_pub, private_interfaces, clippy::all, clippy::pedantic, clippy::nursery)]";

pub(super) fn write(module: &Module<'_>, source: &mut String) {
    let paths: Paths = Paths::Plain;
    let strings: bool = matches!(module.key_type, KeyType::Str | KeyType::Bytes);
    let (value_type, values): (&str, String) = match module.content {
        Content::Map { value_type, values } => (value_type, module.values(values, "    ")),
        _ => ("", String::new()),
    };
    let probe: String = probe_name(module.name);
    let (find, key_at): (String, String) = finders(module, &probe);
    let names: [(&str, &str); 17] = [
        ("item", ITEM),
        ("vis", &spaced(module.visibility)),
        ("name", module.name),
        ("prefix", module.prefix),
        ("PREFIX", &module.prefix.to_ascii_uppercase()),
        ("probe", &probe),
        ("count", &format!("{}", module.table.keys().len())),
        ("key", &paths.key_type(module.key_type, "'static ")),
        ("query", &paths.query_type(module.key_type)),
        ("value", value_type),
        ("values", &values),
        (
            "keys",
            &if strings {
                String::new()
            } else {
                lines(module.table.keys(), "    ")
            },
        ),
        ("find", &find),
        ("choose", &choice(module, &probe)),
        (
            "entry",
            &if strings {
                format!("{}.entry_in(fks_place)", module.name)
            } else {
                "fks_place".into()
            },
        ),
        ("keyat", &key_at),
        ("fields", &fields(module.key_type)),
    ];
    let (map, bytes): (bool, bool) = (!value_type.is_empty(), *module.key_type == KeyType::Str);
    for (wanted, template) in [
        (true, SET),
        (bytes, SET_BYTES),
        (strings, SET_SPAN),
        (map, MAP),
        (map && bytes, MAP_BYTES),
        (map && strings, MAP_SPAN),
        (map, VALUES),
        (!strings, TYPED_KEYS),
    ] {
        if wanted {
            paths.fill(template, &names, source);
        }
    }
    write_pointer_width_checks(module, source);
    write_table(module.table, strings, module.name, source);
}

pub(super) fn probe_name(name: &str) -> String {
    format!("{}_probe", name.to_ascii_lowercase())
}

/// Appends the table's private item and the copy of the probe.
pub(super) fn write_table(table: &Table, strings: bool, name: &str, source: &mut String) {
    let probe: String = probe_name(name);
    let text: Option<&TextArrays> = table.text.as_ref().filter(|_| strings);
    let kind: &str = if strings { "Text" } else { "Index" };
    source.push_str(&format!(
        "\n{ITEM}\n{} {name}: {probe}::{kind}<'static> = ",
        storage(table)
    ));
    data::write(table, text, &probe, Paths::Plain, source);
    source.push_str(&format!(
        ";\n\n/// The lookup code of fks.\n{ITEM}\nmod {probe} {{\n"
    ));
    probe_copy::write(strings, true, source);
    source.push_str("}\n");
}

pub(super) fn storage(table: &Table) -> &'static str {
    if table.size() <= MAX_CONST_BYTES {
        "const"
    } else {
        "static"
    }
}

/// The expressions that look `fks_key` up, and that fetch the key at `fks_index`.
fn finders(module: &Module<'_>, probe: &str) -> (String, String) {
    let name: &str = module.name;
    match module.key_type {
        KeyType::Str => (
            format!("{name}.find(fks_key.as_bytes())"),
            format!("{name}.key_str(fks_index)"),
        ),
        KeyType::Bytes => (
            format!("{name}.find(fks_key)"),
            format!("{name}.key_bytes(fks_index)"),
        ),
        _ => (
            format!("{probe}_find(fks_key)"),
            format!("{name}_KEYS.get(fks_index).copied()"),
        ),
    }
}

/// The expression for the value of `fks_key`, or else `fks_default`.
fn choice(module: &Module<'_>, probe: &str) -> String {
    let name: &str = module.name;
    let then: String = format!("{probe}::value_or(&{name}_VALUES, fks_default)");
    match module.key_type {
        KeyType::Str => format!("{name}.find_then(fks_key.as_bytes(), {then})"),
        KeyType::Bytes => format!("{name}.find_then(fks_key, {then})"),
        _ => format!("{then}({probe}_find(fks_key))"),
    }
}

/// `fks_key` as the nested pairs that the probe hashes.
fn fields(key_type: &KeyType) -> String {
    let fields: Vec<String> = (key_type.fields().iter().enumerate())
        .map(|(position, field)| {
            let place: String = match key_type {
                KeyType::Tuple(_) => format!("fks_key.{position}"),
                _ => "(*fks_key)".into(),
            };
            match field {
                KeyType::Str => format!("{place}.as_bytes()"),
                KeyType::Bytes | KeyType::Array(_) => format!("&{place}[..]"),
                _ => format!("{place} as u128"),
            }
        })
        .collect();
    let nested: Option<String> = fields
        .into_iter()
        .reduce(|earlier: String, field: String| format!("({earlier}, {field})"));
    nested.unwrap_or_default()
}

/// Stops the build on a target whose `usize` or `isize` is too narrow for a key.
fn write_pointer_width_checks(module: &Module<'_>, source: &mut String) {
    for (field, [(_, least), (_, greatest)]) in integer_extremes(module.table.keys()) {
        let Some(KeyType::Integer(integer)) = module.key_type.fields().get(field) else {
            continue;
        };
        let name: &str = integer.name();
        if name.ends_with("size") {
            source.push_str(&format!(
                "\n{ITEM}\nconst _: () = assert!(\n    {name}::MIN as i128 <= {least} && {greatest} <= \
                 {name}::MAX as i128,\n    \"a key is out of range for `{name}` on this target\",\n);\n"
            ));
        }
    }
}

const SET: &str = "
/// The number of keys.
$item
$vis~const $PREFIX~LEN: usize = $count;

/// Whether the table has this key.
$item
#[inline]
#[must_use]
$vis~fn $prefix~contains(fks_key: $query) -> bool {
    $find.hit
}

/// The position of this key in the order of declaration.
$item
#[inline]
#[must_use]
$vis~fn $prefix~get_index(fks_key: $query) -> Option<usize> {
    $find.pick(|fks_place| Some($entry))
}

/// The key at this position, as it was declared.
$item
#[inline]
#[must_use]
$vis~fn $prefix~key_at(fks_index: usize) -> Option<$key> {
    if fks_index < $PREFIX~LEN { $keyat } else { None }
}
";

const SET_BYTES: &str = "
/// Whether the table has a key of these bytes.
$item
#[inline]
#[must_use]
$vis~fn $prefix~contains_bytes(fks_key: &[u8]) -> bool {
    $name.find(fks_key).hit
}
";

const SET_SPAN: &str = "
/// Whether the table has the key in this span of the source. Panics as slicing bytes does.
$item
#[inline]
#[must_use]
$vis~fn $prefix~contains_span(
    fks_source: &(impl AsRef<[u8]> + ?Sized),
    fks_span: impl core::ops::RangeBounds<usize>,
) -> bool {
    $name.find_span(fks_source.as_ref(), fks_span).hit
}
";

// The binder in `for<'a> V: Copy` defers the bound to the call, so other values compile too.
const MAP: &str = "
/// The value of this key.
$item
#[inline]
#[must_use]
$vis~fn $prefix~get(fks_key: $query) -> Option<&'static $value> {
    $find.value(&$name~_VALUES)
}

/// The value of this key or else the default, chosen with no branch.
$item
#[inline]
#[must_use]
$vis~fn $prefix~get_or(fks_key: $query, fks_default: $value) -> $value
where
    for<'fks> $value: Copy,
{
    $choose
}
";

const MAP_BYTES: &str = "
/// The value of the key of these bytes.
$item
#[inline]
#[must_use]
$vis~fn $prefix~get_bytes(fks_key: &[u8]) -> Option<&'static $value> {
    $name.find(fks_key).value(&$name~_VALUES)
}

/// The value of the key of these bytes or else the default, chosen with no branch.
$item
#[inline]
#[must_use]
$vis~fn $prefix~get_bytes_or(fks_key: &[u8], fks_default: $value) -> $value
where
    for<'fks> $value: Copy,
{
    $name.find_then(fks_key, $probe::value_or(&$name~_VALUES, fks_default))
}
";

const MAP_SPAN: &str = "
/// The value of the key in this span of the source. Panics as slicing bytes does.
$item
#[inline]
#[must_use]
$vis~fn $prefix~get_span(
    fks_source: &(impl AsRef<[u8]> + ?Sized),
    fks_span: impl core::ops::RangeBounds<usize>,
) -> Option<&'static $value> {
    $name.find_span(fks_source.as_ref(), fks_span).value(&$name~_VALUES)
}

/// The value of the key in this span or else the default. Panics as slicing bytes does.
$item
#[inline]
#[must_use]
$vis~fn $prefix~get_span_or(
    fks_source: &(impl AsRef<[u8]> + ?Sized),
    fks_span: impl core::ops::RangeBounds<usize>,
    fks_default: $value,
) -> $value
where
    for<'fks> $value: Copy,
{
    $name.find_span_then(fks_source.as_ref(), fks_span, $probe::value_or(&$name~_VALUES, fks_default))
}
";

const VALUES: &str = "
// In the order in which the table holds its keys.
$item
static $name~_VALUES: [$value; $count] = [
$values];
";

const TYPED_KEYS: &str = "
$item
static $name~_KEYS: [$key; $count] = [
$keys];

$item
#[inline]
fn $probe~_find(fks_key: $query) -> $probe::Found {
    let fks_entry: usize = $name.locate(&($fields));
    match $name~_KEYS.get(fks_entry) {
        Some(fks_held) => $probe::Found { place: fks_entry, hit: fks_held == fks_key },
        None => $probe::Found::veiled_miss(),
    }
}
";
