//! The functions of a standalone file that give values.

use fks_lookup::source::LIST;

use super::{attributes, camel_case, inner_visibility, queries, write_longest_prefix};
use crate::emit::code::Code;
use crate::emit::file::{Content, Module};
use crate::emit::methods::{Answer, Scope};
use crate::emit::packed;
use crate::emit::template::{Paths, spaced};
use crate::packed::Packable;

/// How those functions come by a value. In the expressions `{}` is a `Found`.
pub(super) struct Values {
    value_type: String,
    /// The type of what `get` gives on a hit.
    output: String,
    /// What follows the return type of `get_or`.
    bound: String,
    value: String,
    /// The value or `fks_default`.
    value_or: String,
    /// The value in `fks_place`.
    in_place: String,
}

impl Values {
    /// `None` for a set. Packed values are added to `code`, the module `inner`.
    pub(super) fn of(
        module: &Module<'_>,
        inner: &str,
        code: &mut Code,
        source: &mut String,
    ) -> Option<Self> {
        let values = match module.content {
            Content::Set | Content::Enum(_) => return None,
            Content::Map { value_type, .. } => {
                let array = format!("&{}_VALUES", module.name);
                return Some(Self::in_array(value_type, &array, inner, code));
            }
            Content::Packed(values) => values,
        };
        packed::write(values, module.table.order(), code);
        let list = camel_case(module.name) + "List";
        let value_type = values.value_type(Paths::Plain, &list);
        if values.is_array() {
            return Some(Self::in_array(
                &value_type,
                &format!("{inner}::VALUES"),
                inner,
                code,
            ));
        }
        if let Packable::StringLists(_) = values {
            write_list_type(module, &list, code, source);
        }
        code.item(&format!(
            "    #[inline(always)] pub fn packed_value(found: @Found) -> Option<{}> {{
        core::hint::select_unpredictable(found.difference == 0, Some(value_at(found.place)), None)
    }}",
            values.value_type(Paths::Plain, "StrList")
        ));
        Some(Self {
            output: value_type.clone(),
            value_type,
            bound: String::new(),
            value: format!("{inner}::packed_value({{}})"),
            value_or: format!("{inner}::packed_value({{}}).unwrap_or(fks_default)"),
            in_place: format!("{inner}::value_at(fks_place)"),
        })
    }

    fn in_array(value_type: &str, array: &str, inner: &str, code: &mut Code) -> Self {
        code.export("value");
        code.export("value_or");
        Self {
            value_type: value_type.into(),
            output: format!("&'static {value_type}"),
            // The binder defers the bound to the call, so the file compiles with other values too.
            bound: format!("\nwhere for<'fks> {value_type}: Copy + 'fks + 'fks"),
            value: format!("{inner}::value({array}, {{}})"),
            value_or: format!("{inner}::value_or({array}, {{}}, fks_default)"),
            in_place: format!("{}.get(fks_place)?", array.trim_start_matches('&')),
        }
    }
}

pub(super) fn write_map_methods(
    module: &Module<'_>,
    scope: &Scope<'_>,
    values: &Values,
    source: &mut String,
) {
    let Values {
        value_type, output, ..
    } = values;
    let get = Answer {
        name: ("get", ""),
        about: "The value of {}.",
        default: None,
        output: &format!("Option<{output}>"),
        result: &values.value,
    };
    let get_or = Answer {
        name: ("get", "_or"),
        about: "The value of {} or else the default, chosen with no branch.",
        default: Some(value_type),
        output: &format!("{value_type}{}", values.bound),
        result: &values.value_or,
    };
    for &query in queries(module.key_type) {
        scope.method(query, &get, source);
        scope.method(query, &get_or, source);
    }
    if module.key_type.is_text() {
        let about = "The length and the value of the longest key that the source starts with.";
        let (output, result) = (
            format!("(usize, {output})"),
            format!("(fks_len, {})", values.in_place),
        );
        write_longest_prefix(module, scope, about, &output, &result, source);
    }
}

/// Appends a copy of `StrList` under the name `list`. It has a module of its own, because its
/// methods are as public as the table and the items of the lookup are not.
fn write_list_type(module: &Module<'_>, list: &str, code: &mut Code, source: &mut String) {
    let inner = format!("{}_list", module.name.to_ascii_lowercase());
    let (attributes, visibility) = (attributes(module), spaced(module.visibility));
    source.push_str(&format!(
        "\n/// A list of strings: the value of a key.\n\
         {attributes}\n{visibility}type {list} = {inner}::StrList;\n\n\
         {attributes}\nmod {inner} {{\n"
    ));
    let public = inner_visibility(module);
    for line in LIST.lines().skip_while(|line| !line.starts_with("///")) {
        let indent = if line.is_empty() { "" } else { "    " };
        source.extend([indent, &line.replacen("pub ", public, 1), "\n"]);
    }
    source.push_str("}\n");
    code.item(&format!("    use super::{inner}::StrList;"));
}
