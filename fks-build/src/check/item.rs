//! What a user puts on the generated item, checked before it is pasted into code.

use fks_core::generate::emit::{DerivedItem, ItemOptions};

use crate::check::Report;
use crate::check::scalar::quoted;
use crate::rust;
use crate::settings::{ENUM, Form, PREFIX, Settings};

/// The derives, a path each, and the attributes, each with its `#[` and `]`.
pub(crate) struct Item {
    doc: Option<String>,
    derives: Vec<String>,
    attributes: Vec<String>,
    left_out: Vec<DerivedItem>,
}

impl Item {
    /// What is wrong with the options goes into the report.
    pub(crate) fn check(settings: &Settings, report: &mut Report) -> Self {
        for message in misplaced_options(settings) {
            report.table_error(message);
        }
        let lists = settings.derives.iter();
        let paths = lists.flat_map(|list| rust::split_list(list));
        let derives: Vec<_> = paths.map(rust::compact_path).collect();
        for path in derives.iter().filter(|path| !rust::is_path(path)) {
            report.table_error(format!(
                "{} cannot be derived; write a path such as `serde::Serialize`",
                quoted(path)
            ));
        }
        let mut attributes = Vec::new();
        for attribute in &settings.attributes {
            match rust::check_attribute(attribute) {
                Ok(attribute) => attributes.push(attribute),
                Err(message) => report.table_error(message),
            }
        }
        let mut left_out = Vec::new();
        for name in settings
            .without
            .iter()
            .flat_map(|list| list.split(','))
            .map(str::trim)
        {
            match DerivedItem::ALL.iter().find(|(_, known)| name == *known) {
                Some((item, _)) => left_out.push(*item),
                None => report.table_error(format!(
                    "{} is no item of an enum; its items are `{}`",
                    quoted(name),
                    DerivedItem::ALL.map(|(_, name)| name).join("`, `")
                )),
            }
        }
        Self {
            doc: (!settings.doc.is_empty()).then(|| settings.doc.join("\n")),
            left_out,
            derives,
            attributes,
        }
    }

    pub(crate) fn options<'a>(&'a self, settings: &'a Settings) -> ItemOptions<'a> {
        ItemOptions {
            doc: self.doc.as_deref(),
            derives: &self.derives,
            attributes: &self.attributes,
            left_out: &self.left_out,
            without_functions: settings.without_functions,
        }
    }
}

/// A message for each option that this kind of output has no place for.
fn misplaced_options(settings: &Settings) -> Vec<String> {
    let is_enum = settings.enum_name.is_some();
    let (has_doc, has_attributes) = (!settings.doc.is_empty(), !settings.attributes.is_empty());
    let mut messages = Vec::new();
    if settings.form == Form::Expression {
        let options = [
            (settings.standalone, "standalone()"),
            (is_enum, "enum_name(..)"),
            (settings.table_name.is_some(), "table_name(..)"),
            (settings.prefix.is_some(), "prefix(..)"),
            (settings.visibility.is_some(), "visibility(..)"),
            (has_doc, "doc(..)"),
            (has_attributes, "attribute(..)"),
        ];
        for (_, call) in options.iter().filter(|(is_set, _)| *is_set) {
            messages.push(format!(
                "an expression declares no item for `.{call}` to apply to; remove that, or finish \
                 with `.source()`"
            ));
        }
    }
    if !is_enum && !settings.derives.is_empty() {
        messages.push(format!(
            "only an enum derives traits; add {ENUM}, or remove the derive"
        ));
    }
    if !is_enum && !settings.without.is_empty() {
        messages.push(format!(
            "only an enum's items can be left out; add {ENUM}, or rename a table's functions with \
             {PREFIX}"
        ));
    }
    if settings.standalone && !is_enum && (has_doc || has_attributes) {
        messages.push(format!(
            "standalone code has no one item to take a doc comment or an attribute; put them on \
             its `mod`, or add {ENUM}"
        ));
    }
    if settings.without_functions && (settings.standalone || is_enum) {
        let message = "standalone code and enums are looked up only through their functions; \
                       remove `.without_functions()`";
        messages.push(message.to_owned());
    }
    messages
}
