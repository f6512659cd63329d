//! The command line as settings and an action.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use fks_core::generate::{Case, Options};

use super::grammar::command;
use crate::read;
use crate::settings::{Form, Settings};

/// What the user asked for.
pub(super) struct Invocation {
    pub(super) input: PathBuf,
    pub(super) settings: Settings,
    pub(super) action: Action,
}

pub(super) enum Action {
    Inspect,
    List,
    Lookup(Vec<OsString>),
    Explain(View),
    /// `generate`, to standard output.
    Print,
    /// `generate -o`.
    Write(PathBuf),
    /// `generate -o --check`.
    Check(PathBuf),
}

pub(super) enum View {
    Text,
    Json,
    Svg,
}

/// On bad usage, prints what is wrong and exits with status 2.
pub(super) fn parse() -> Invocation {
    let given = command().get_matches();
    let (name, matches) = given.subcommand().expect("clap requires one");
    let action = match name {
        "generate" => match matches.get_one::<PathBuf>("output").cloned() {
            Some(output) if matches.get_flag("check") => Action::Check(output),
            Some(output) if output != Path::new("-") => Action::Write(output),
            _ => Action::Print,
        },
        "lookup" => Action::Lookup(all(matches, "KEY")),
        "explain" if matches.get_flag("json") => Action::Explain(View::Json),
        "explain" if matches.get_flag("svg") => Action::Explain(View::Svg),
        "explain" => Action::Explain(View::Text),
        "inspect" => Action::Inspect,
        _ => Action::List,
    };
    Invocation {
        input: matches.get_one("FILE").cloned().expect("clap requires it"),
        settings: settings(matches, name == "generate"),
        action,
    }
}

fn settings(matches: &ArgMatches, has_names: bool) -> Settings {
    let text = |flag| matches.get_one(flag).cloned();
    let name = |flag| has_names.then(|| text(flag)).flatten();
    let repeated = |flag| match has_names {
        true => all::<String>(matches, flag),
        false => Vec::new(),
    };
    let doc_lines = repeated("doc");
    let folds = matches.get_flag("ignore-ascii-case");
    Settings {
        reading: reading(matches),
        duplicates: matches.get_one("duplicates").copied().unwrap_or_default(),
        fields: Vec::new(),
        table: Options {
            fixed_order: false,
            packed: matches.get_flag("packed"),
            case: if folds {
                Case::IgnoreAscii
            } else {
                Case::Sensitive
            },
            filter: matches.get_one("filter").copied(),
            seed: matches.get_one("seed").copied().unwrap_or_default(),
            layout: matches.get_one("layout").copied().unwrap_or_default(),
            load: matches.get_one("load").copied(),
            threshold: matches.get_one("threshold").copied(),
            alpha: matches.get_one("alpha").copied(),
            beta: matches.get_one("beta").copied(),
            gamma: matches.get_one("gamma").copied(),
        },
        key_type: text("key-type"),
        value_type: text("value-type"),
        values_as_code: matches.get_flag("values-as-code"),
        enum_name: text("enum"),
        table_name: name("table-name"),
        prefix: name("prefix"),
        visibility: name("visibility"),
        crate_path: None,
        standalone: true,
        doc: (!doc_lines.is_empty()).then(|| doc_lines.join("\n")),
        derives: repeated("derive"),
        without: repeated("without"),
        attributes: repeated("attribute"),
        without_functions: false,
        form: Form::Items,
    }
}

fn reading(matches: &ArgMatches) -> read::Options {
    let mut options = read::Options::default();
    for row in read::options::ALL {
        let setting = (row.get_mut)(&mut options);
        match row.value_name() {
            Some(_) => {
                (all::<String>(matches, row.flag()).iter()).for_each(|text| setting.add(text))
            }
            None if matches.get_flag(row.flag()) => setting.add(""),
            None => {}
        }
    }
    options
}

/// Every value of an argument that may be repeated.
fn all<T: Clone + Send + Sync + 'static>(matches: &ArgMatches, name: &str) -> Vec<T> {
    matches
        .get_many(name)
        .into_iter()
        .flatten()
        .cloned()
        .collect()
}
