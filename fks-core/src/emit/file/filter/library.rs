//! A filter's module on the `fks` crate.

use super::{ABOUT_GET, ABOUT_INDEX, about_may_contain};
use crate::emit::file::library::{
    block, checked_set, constant, struct_expression, with_custom_keys, write_items,
};
use crate::emit::filter::{fingerprints_expression, key_type_expression};
use crate::emit::template::lines;
use crate::emit::{Content, Module};
use crate::filter::FilterTable;

pub(super) fn write(module: &Module<'_, FilterTable>, crate_path: &str, source: &mut String) {
    let filter = module.table;
    let (templates, value_type): (&[&str], _) = match module.content {
        Content::Map { value_type, .. } => (&[FILTER, MAY_CONTAIN, GET], value_type.into()),
        _ if filter.is_indexed() => (
            &[FILTER, MAY_CONTAIN, INDEX],
            format!("{crate_path}::filter::Indices"),
        ),
        _ => (&[FILTER, MAY_CONTAIN], "()".into()),
    };
    let about = "The filter. It stores no keys, so a yes can be false.";
    let names = [
        ("doc", &*module.item.doc_comment(about)),
        ("value", &value_type),
        ("values", &values(module, crate_path, "&@")),
        ("keys", &keys(module, crate_path)),
        ("aboutMayContain", &about_may_contain(filter)),
        ("aboutGet", ABOUT_GET),
        ("aboutIndex", ABOUT_INDEX),
    ];
    write_items(module, crate_path, templates, &names, source);
}

pub(super) fn expression(module: &Module<'_, FilterTable>, crate_path: &str) -> String {
    struct_expression(
        &format!("{crate_path}::Filter"),
        &values(module, crate_path, "&"),
        &constant(crate_path, &keys(module, crate_path)),
    )
}

/// The field `__values`. `borrow` goes before an array of the user's own code.
fn values(module: &Module<'_, FilterTable>, crate_path: &str, borrow: &str) -> String {
    let filter = module.table;
    match module.content {
        Content::Map { values, .. } => {
            let values = lines(filter.order().map(|entry| &values[entry]), "        ");
            format!("{borrow}[\n{values}    ]")
        }
        _ if filter.is_indexed() => {
            format!("{crate_path}::__private::INDICES")
        }
        _ => "&[()]".into(),
    }
}

/// A constant block whose value is the field `__keys`.
fn keys(module: &Module<'_, FilterTable>, crate_path: &str) -> String {
    let filter = module.table;
    let no_keys = match module.key_type.is_text() || filter.keys().is_empty() {
        true => String::new(),
        false => format!("let __fks_keys: &[{}] = &[];\n", module.key_type.outline()),
    };
    let set = with_custom_keys(module, key_type_expression(filter.keys()), &[]);
    let set = checked_set(&set, filter.keys());
    block(
        crate_path,
        &(no_keys + &set + &fingerprints_expression(filter)),
    )
}

const FILTER: &str = "
$doc#[allow(clippy::all, clippy::pedantic, clippy::nursery)]
$attributes$vis~static $name: $fks::Filter<$key, $value> = $fks::Filter {
    __values: $values,
    __keys: $keys,
};
";

const MAY_CONTAIN: &str = "
/// $aboutMayContain
#[inline]
#[must_use]
$vis~fn $prefix~may_contain(fks_key: $query) -> $bool {
    const { &$name.__keys.copy() }.find(fks_key).is_hit()
}
";

const GET: &str = "
/// $aboutGet
#[inline]
#[must_use]
$vis~fn $prefix~get_probable(fks_key: $query) -> $Option<&'static $value> {
    $fks::__private::lookup::value($name.__values, const { &$name.__keys.copy() }.find(fks_key))
}
";

const INDEX: &str = "
/// $aboutIndex
#[inline]
#[must_use]
$vis~fn $prefix~index(fks_key: $query) -> $usize {
    const { &$name.__keys.copy() }.find(fks_key).place
}
";
