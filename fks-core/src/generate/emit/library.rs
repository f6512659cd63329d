//! A module on the `fks` crate, for a build script to write into `OUT_DIR`.

use std::format;
use std::string::String;

use super::data::{RangeCheck, range_checks, set_expression};
use super::template::{Paths, lines, spaced};
use super::{Content, Module};
use crate::generate::key::Key;

pub(super) fn write(module: &Module<'_>, crate_path: &str, source: &mut String) {
    let paths: Paths = Paths::Absolute;
    let (templates, value_type, values): (&[&str], &str, String) = match module.content {
        Content::Map { value_type, values } => (
            &[MAP, CONTAINS, GET],
            value_type,
            module.values(values, "        "),
        ),
        _ => (&[SET, CONTAINS], "", String::new()),
    };
    let set: String = match module.content {
        Content::Map { .. } => format!("{}.__keys", module.name),
        _ => module.name.into(),
    };
    let names: [(&str, &str); 10] = [
        ("fks", crate_path),
        ("vis", &spaced(module.visibility)),
        ("name", module.name),
        ("prefix", module.prefix),
        ("key", &paths.key_type(module.key_type, "")),
        ("query", &paths.query_type(module.key_type)),
        ("value", value_type),
        ("values", &values),
        ("keys", &keys(module, crate_path)),
        ("set", &set),
    ];
    for template in templates {
        paths.fill(template, &names, source);
    }
}

/// A constant block whose value is the set of keys.
fn keys(module: &Module<'_>, crate_path: &str) -> String {
    let keys: &[Key] = module.table.keys();
    let set: String = set_expression(module.table);
    let import: String = format!("use {crate_path}::__private as __fks;");
    if module.table.text.is_some() {
        return format!("{{\n{import}\n{set}\n}}");
    }
    let checks: String = range_checks(keys)
        .into_iter()
        .map(|check: RangeCheck| check.source + "\n")
        .collect();
    let keys: String = lines(keys, "    ");
    format!(
        "{{\n{import}\nlet __fks_keys = const {{ &[\n{keys}] }};\nlet __fks_set = {set};\n{checks}__fks_set\n}}"
    )
}

const SET: &str = "
/// The keys, in the order of declaration.
#[allow(dead_code, unreachable_pub, unused_qualifications, clippy::all, clippy::pedantic, clippy::nursery)]
$vis~static $name: $fks::Set<$key> = $keys;
";

const MAP: &str = "
/// The entries, in the order of declaration.
#[allow(dead_code, unreachable_pub, unused_qualifications, private_interfaces)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
$vis~static $name: $fks::Map<$key, $value> = $fks::Map {
    __values: &[
$values    ],
    __keys: $keys,
};
";

const CONTAINS: &str = "
/// Whether the table has this key.
#[allow(dead_code, unreachable_pub, unused_qualifications, clippy::all, clippy::pedantic, clippy::nursery)]
#[inline]
#[must_use]
$vis~fn $prefix~contains(fks_key: $query) -> $bool {
    const { &$fks::__private::copy(&$set) }.contains(fks_key)
}
";

const GET: &str = "
/// The value of this key.
#[allow(dead_code, unreachable_pub, unused_qualifications, private_interfaces)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
#[inline]
#[must_use]
$vis~fn $prefix~get(fks_key: $query) -> $Option<&'static $value> {
    $fks::__private::find(const { &$fks::__private::copy(&$set) }, fks_key).value($name.__values)
}
";
