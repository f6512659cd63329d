//! A file that depends on no crate, for a user to commit.

mod map;

use self::map::{Values, write_map_methods};
use super::{Content, Module};
use crate::check::integer_extremes;
use crate::emit::code::Code;
use crate::emit::methods::{self, Answer, Query, Scope};
use crate::emit::steps::Comments;
use crate::emit::template::{Paths, lines, spaced};
use crate::emit::{arrays, lookup};
use crate::key::{Key, KeyType};
use crate::strings::StringArrays;
use crate::table::Table;

pub(super) fn write(module: &Module<'_>, source: &mut String) {
    let (table, key_type) = (module.table, module.key_type);
    write_file(
        module,
        table.keys(),
        table.order(),
        source,
        |scope, source| {
            let mut code = match &table.strings {
                Some(strings) if key_type.is_text() => {
                    let mut code = Code::default();
                    methods::string_lookups(table, &mut code);
                    write_key_at(table, strings, key_type, &mut code);
                    code
                }
                _ => {
                    let mut code = Code::default();
                    lookup::of_fields(table, key_type, &mut code);
                    code
                }
            };
            write_set_methods(module, scope, &mut code, source);
            if let Some(values) = Values::of(module, scope.module, &mut code, source) {
                write_map_methods(module, scope, &values, source);
            }
            code
        },
    );
}

/// Appends what every such file has. `write_methods` appends its functions, and gives the code
/// that they call. `order` is that of the values.
pub(super) fn write_file<T>(
    module: &Module<'_, T>,
    keys: &[Key],
    order: impl Iterator<Item = usize>,
    source: &mut String,
    write_methods: impl FnOnce(&Scope<'_>, &mut String) -> Code,
) {
    let (key_type, name) = (module.key_type, module.name);
    let (attributes, visibility) = (attributes(module), spaced(module.visibility));
    let (inner, count) = (inner_module_name(name), keys.len());
    let scope = Scope {
        paths: Paths::Plain,
        indent: "",
        opening: &format!(
            "{attributes} #[inline] #[must_use]\n{visibility}fn {}",
            module.prefix
        ),
        module: &inner,
        key: (
            &key_type.query_source(Paths::Plain),
            if *key_type == KeyType::Str {
                ".as_bytes()"
            } else {
                ""
            },
        ),
    };
    let len = format!("{}LEN", module.prefix.to_ascii_uppercase());
    source.push_str(&format!(
        "\n/// The number of keys.\n{attributes}\n{visibility}const {len}: usize = {count};\n"
    ));
    let code = write_methods(&scope, source);
    if let Content::Map { value_type, values } = module.content {
        let values = lines(order.map(|entry| &values[entry]), "    ");
        source.push_str(&format!(
            "\n// In the order in which the table holds its keys.\n{attributes}\n\
             static {name}_VALUES: [{value_type}; {count}] = [\n{values}];\n"
        ));
    }
    write_pointer_width_checks(module, keys, source);
    write_inner_module(&inner, &code, source);
}

/// The name of the module that has the lookup of the table of this name.
pub(crate) fn inner_module_name(table: &str) -> String {
    format!("{}_lookup", table.to_ascii_lowercase())
}

/// Appends that module.
pub(crate) fn write_inner_module(name: &str, code: &Code, source: &mut String) {
    source.push_str(&format!(
        "\n/// The table, and the steps of its lookup.\n{INNER_ATTRIBUTES}\nmod {name} {{"
    ));
    let mut items = String::new();
    code.write_with_steps(Comments::Keep, &mut items);
    // A plain `pub` in a private module would raise `unreachable_pub`.
    for line in items.split_inclusive('\n') {
        match line.starts_with("    pub ") || line.starts_with("    #[") {
            true => source.push_str(&line.replacen(" pub ", " pub(super) ", 1)),
            false => source.push_str(line),
        }
    }
    source.push_str("}\n");
}

/// Debug and release builds each leave some steps unused.
const INNER_ATTRIBUTES: &str =
    "#[rustfmt::skip] #[allow(dead_code, clippy::all, clippy::pedantic, clippy::nursery)]";

/// What goes before each item. The lints are those of names and types that the user chose, and of
/// functions that the user has no call for. rustfmt must leave the file as `--check` expects it.
pub(super) fn attributes<T>(module: &Module<'_, T>) -> String {
    let public = if module.visibility == "pub" {
        " unreachable_pub,"
    } else {
        ""
    };
    let values = if matches!(module.content, Content::Map { .. }) {
        " private_interfaces,"
    } else {
        ""
    };
    format!(
        "#[rustfmt::skip] #[allow(dead_code,{public}{values} clippy::all, clippy::pedantic, clippy::nursery)]"
    )
}

fn queries(key_type: &KeyType) -> &'static [Query] {
    match key_type {
        KeyType::Str => &[Query::Key, Query::Bytes, Query::Span],
        KeyType::Bytes => &[Query::Key, Query::Span],
        _ => &[Query::Key],
    }
}

fn write_set_methods(module: &Module<'_>, scope: &Scope<'_>, code: &mut Code, source: &mut String) {
    let Module {
        table, key_type, ..
    } = *module;
    let inner = scope.module;
    let contains = Answer {
        name: ("contains", ""),
        about: "Whether the table has {}.",
        default: None,
        output: "bool",
        result: "{}.difference == 0",
    };
    for &query in queries(key_type) {
        scope.method(query, &contains, source);
    }
    let entry = match table.places_are_slots() {
        true => arrays::entry_in(table, "found.place", code),
        false => "found.place".into(),
    };
    code.item(&format!(
        "    #[inline(always)] pub fn position(found: Found) -> Option<usize> {{ (found.difference == 0).then_some({entry}) }}"
    ));
    let get_index = Answer {
        name: ("get_index", ""),
        about: "The position of {} in the order of declaration.",
        output: "Option<usize>",
        result: &format!("{inner}::position({{}})"),
        ..contains
    };
    scope.method(Query::Key, &get_index, source);
    let signature = format!(
        "key_at(fks_index: usize) -> Option<{}>",
        key_type.source(Paths::Plain, "'static ")
    );
    let body = match key_type.is_text() {
        true => format!("{inner}::key_at(fks_index)"),
        false => format!("{inner}::KEYS.get(fks_index).copied()"),
    };
    scope.function(
        "The key at this position, as it was declared.",
        &signature,
        &body,
        source,
    );
    if key_type.is_text() && matches!(module.content, Content::Set) {
        let about = "The length of the longest key that the source starts with.";
        write_longest_prefix(module, scope, about, "usize", "fks_len", source);
    }
}

/// Appends `longest_prefix`. It comes by a glob import, which gives way to a function of the user's
/// with that name. The other arguments are those of [`Scope::prefix_method`].
fn write_longest_prefix(
    module: &Module<'_>,
    scope: &Scope<'_>,
    about: &str,
    output: &str,
    result: &str,
    source: &mut String,
) {
    let (attributes, visibility) = (attributes(module), spaced(module.visibility));
    let inner = format!("{}_prefix", module.name.to_ascii_lowercase());
    let alias = format!("Fks{}Prefix", camel_case(module.name));
    let opening = format!(
        "#[inline] #[must_use] {}fn {}",
        inner_visibility(module),
        module.prefix
    );
    // The user's type is named out here, where its paths mean what the user meant. It goes through
    // an alias from within, because an import that nothing uses would get a warning.
    source.push_str(&format!(
        "\n{attributes} {visibility}use self::{inner}::*;\n\
         {attributes} type {alias} = {alias}Of<{output}>;\n\
         {attributes} mod {inner} {{ use super::*; pub(super) type {alias}Of<T> = T;"
    ));
    let scope = Scope {
        indent: "    ",
        opening: &opening,
        ..*scope
    };
    scope.prefix_method("longest_prefix", about, &alias, result, source);
    source.push_str("}\n");
}

/// The visibility of an item in a private module, if it is to be as public as the table.
fn inner_visibility(module: &Module<'_>) -> &'static str {
    match module.visibility {
        "pub" => "pub ",
        _ => "pub(crate) ",
    }
}

/// `MimeTypes` for the table `MIME_TYPES`.
fn camel_case(table: &str) -> String {
    let capitalised = |word: &str| {
        let (first, rest) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
        first.to_uppercase() + &rest.to_lowercase()
    };
    let words: String = table.split('_').map(capitalised).collect();
    // `_1` may name a table, and `1List` names nothing.
    match words.starts_with(char::is_numeric) {
        true => format!("_{words}"),
        false => words,
    }
}

/// Adds `key_at` to the module of a table of strings.
fn write_key_at(table: &Table, strings: &StringArrays, key_type: &KeyType, code: &mut Code) {
    if table.keys().is_empty() {
        let key_type = key_type.source(Paths::Plain, "'static ");
        return code.item(&format!(
            "    pub fn key_at(_: usize) -> Option<{key_type}> {{ None }}"
        ));
    }
    let place = match strings.places_are_slots {
        true => arrays::entry_in(table, &format!("{} + entry", table.keys().len()), code),
        false => "entry".into(),
    };
    let (range, text) = (
        arrays::key_range(strings, code),
        arrays::text(strings, code),
    );
    let (key_type, count) = (
        key_type.source(Paths::Plain, "'static "),
        table.keys().len(),
    );
    code.item(&format!(
        "    #[inline] pub fn key_at(entry: usize) -> Option<{key_type}> {{
        let place = if (0..{count}).contains(&entry) {{ {place} }} else {{ return None }};
        let (start, end) = {range};
        {text}.get(start..end)
    }}"
    ));
}

/// Stops the build on a target whose `usize` or `isize` is too narrow for a key.
pub(super) fn write_pointer_width_checks<T>(
    module: &Module<'_, T>,
    keys: &[Key],
    source: &mut String,
) {
    let integer_types = module.key_type.integer_types();
    for (field, [(_, least), (_, greatest)]) in integer_extremes(keys) {
        let Some(&Some(integer)) = integer_types.get(field) else {
            continue;
        };
        let name = integer.name();
        if name.ends_with("size") {
            source.push_str(&format!(
                "\n{}\nconst _: () = core::assert!(\n    {name}::MIN as i128 <= {least} && {greatest} <= \
                 {name}::MAX as i128,\n    \"a key is out of range for `{name}` on this target\",\n);\n",
                attributes(module)
            ));
        }
    }
}
