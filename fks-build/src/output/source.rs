//! Entries in, Rust source out.

use std::path::Path;

use fks_core::generate::emit::{Content, ENUM_COMMENT, Keywords, Module};

use crate::check::item::Item;
use crate::check::names;
use crate::check::values::{self, Values, Written};
use crate::check::variants::{self, Variants};
use crate::check::{AnyTable, Entries};
use crate::error::{Diagnostic, Error};
use crate::settings::{Form, Settings};

/// What the keys stand for.
pub(crate) enum TableKind<'a> {
    Set,
    Map(Values),
    Enum(&'a str, Variants),
}

impl<'a> TableKind<'a> {
    /// Takes the values out of `entries`. What is wrong with them goes into their report.
    pub(crate) fn take(entries: &mut Entries, settings: &'a Settings) -> Self {
        match &settings.enum_name {
            Some(name) => Self::Enum(name, variants::gather(name, entries, settings)),
            None => values::take(entries, settings).map_or(Self::Set, Self::Map),
        }
    }

    /// The expressions of a map's values. Packed values have none.
    pub(crate) fn values(&self) -> Option<&[String]> {
        match self {
            Self::Map(values) => match &values.written {
                Written::Expressions(expressions) => Some(expressions),
                Written::Packed(_) => Some(&[]),
            },
            Self::Set | Self::Enum(..) => None,
        }
    }
}

/// Checks the rest of the settings, solves the table and writes it.
pub(crate) fn source(mut entries: Entries, settings: &Settings) -> Result<String, Error> {
    let names = names::check(settings, &mut entries.report);
    let item = Item::check(settings, &mut entries.report);
    let comment = comment(entries.report.log.path(), settings);
    let kind = TableKind::take(&mut entries, settings);
    let key_type = entries.key_type.clone();
    let custom_type = entries.custom_type.take();
    let keywords: Keywords<'_>;
    let module = Module {
        table: &(),
        key_type: &key_type,
        custom_type: custom_type.as_ref(),
        content: match &kind {
            TableKind::Set => Content::Set,
            TableKind::Map(Values {
                value_type,
                written,
            }) => match written {
                Written::Expressions(values) => Content::Map { value_type, values },
                Written::Packed(values) => Content::Packed(values),
            },
            TableKind::Enum(name, variants) => {
                keywords = Keywords {
                    name,
                    variants: &variants.variants,
                    entries: &variants.entries,
                };
                Content::Enum(&keywords)
            }
        },
        name: names.table,
        prefix: names.prefix,
        visibility: names.visibility,
        crate_path: names.crate_path,
        comment: &comment,
        item: item.options(settings),
    };
    let expression_on = (names.crate_path).filter(|_| settings.form == Form::Expression);
    let source = match (entries.solve(settings, kind.values())?.table, expression_on) {
        // A loop that added nothing has not said whether it makes a set or a map.
        (AnyTable::Keys(table), Some(path))
            if table.keys().is_empty() && matches!(kind, TableKind::Set) =>
        {
            Ok(format!("<_ as {path}::__private::Empty>::EMPTY"))
        }
        (AnyTable::Keys(table), Some(path)) => Ok(module.around(&table).expression(path)),
        (AnyTable::Keys(table), None) => module.around(&table).source(),
        (AnyTable::Filter(filter), Some(path)) => Ok(module.around(&filter).expression(path)),
        (AnyTable::Filter(filter), None) => module.around(&filter).source(),
        (AnyTable::Ranges(table, _), Some(path)) => module.around(&table).expression(path),
        (AnyTable::Ranges(table, _), None) => module.around(&table).source(),
    };
    source.map_err(|problem| Diagnostic::new(problem.message).into())
}

/// Says how to make the file again. Cargo sees to that for code that is not standalone.
fn comment(input: Option<&Path>, settings: &Settings) -> Vec<String> {
    match input {
        _ if !settings.standalone && settings.enum_name.is_some() => vec![ENUM_COMMENT.to_owned()],
        _ if !settings.standalone => Vec::new(),
        Some(input) if settings.fields.is_empty() => vec![
            "To regenerate it, run this beside the keyword file, with `-o` and this file's path:"
                .to_owned(),
            format!("    {}", settings.command(input)),
        ],
        _ => vec![
            "To regenerate it, run the program that gave its keys to `fks_build::Builder`."
                .to_owned(),
        ],
    }
}
