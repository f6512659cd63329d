//! The names that a user gives to generated items, checked before they are pasted into code.

use crate::check::Report;
use crate::check::scalar::quoted;
use crate::rust::{is_identifier, is_path};
use crate::settings::{Form, Settings};

/// The items of `core` that the code of an enum names without a path.
const PRELUDE: [&str; 4] = ["AsRef", "Copy", "Option", "Sized"];

/// The names, with their defaults filled in.
pub(crate) struct Names<'a> {
    pub(crate) table: &'a str,
    pub(crate) prefix: &'a str,
    pub(crate) visibility: &'a str,
    /// `None` for standalone code.
    pub(crate) crate_path: Option<&'a str>,
}

/// The names of `settings`. What is wrong with them goes into the report.
pub(crate) fn check<'a>(settings: &'a Settings, report: &mut Report) -> Names<'a> {
    let is_alone = settings.standalone || settings.enum_name.is_some();
    let crate_path = settings
        .crate_path
        .as_deref()
        .unwrap_or(match settings.form {
            // `include_table!` imports the crate under this name.
            Form::Items => "fks",
            Form::Expression => "::fks",
        });
    let table = settings.table_name.as_deref().unwrap_or("TABLE");
    let prefix = settings.prefix.as_deref().unwrap_or("");
    let visibility = settings.visibility.as_deref().unwrap_or("pub");
    let mut refuse = |text, role_and_fix: &str| {
        report.table_error(format!("{} cannot be {role_and_fix}", quoted(text)));
    };
    let is_taken = table == prefix.to_ascii_uppercase() + "LEN";
    if !is_identifier(table) || table.contains(char::is_lowercase) || is_taken {
        refuse(table, "the table's name; write a name such as `KEYWORDS`");
    }
    if !is_identifier(&format!("{prefix}get")) {
        refuse(
            prefix,
            "a prefix; write the start of a name, such as `java_`",
        );
    }
    if !is_visibility(visibility) {
        refuse(
            visibility,
            "a visibility; write `pub`, `pub(crate)` or nothing",
        );
    }
    if !is_path(crate_path) {
        refuse(crate_path, "the crate's path; write a path such as `::fks`");
    }
    if let Some(name) = settings.enum_name.as_deref() {
        if !is_identifier(name) || !name.starts_with(char::is_uppercase) || PRELUDE.contains(&name)
        {
            refuse(name, "the enum's name; write a name such as `Keyword`");
        }
        if !prefix.is_empty() {
            report.table_error("an enum has methods, which take no prefix; remove the prefix");
        }
    }
    if is_alone && settings.crate_path.is_some() {
        report.table_error("standalone code and enums name no crate; remove `.crate_path(..)`");
    }
    Names {
        table,
        prefix,
        visibility,
        crate_path: (!is_alone).then_some(crate_path),
    }
}

fn is_visibility(text: &str) -> bool {
    let scope = text
        .strip_prefix("pub(")
        .and_then(|rest| rest.strip_suffix(')'));
    match scope {
        None => matches!(text, "" | "pub"),
        Some("crate" | "super" | "self") => true,
        Some(scope) => scope.strip_prefix("in ").is_some_and(is_path),
    }
}
