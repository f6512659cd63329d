//! The command line as settings and an action.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::grammar::command;
use crate::read::flags::Row;
use crate::read::options;
use crate::settings::{self, Settings};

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
        "lookup" => Action::Lookup(
            matches
                .get_many("KEY")
                .expect("clap requires one")
                .cloned()
                .collect(),
        ),
        "explain" if matches.get_flag("json") => Action::Explain(View::Json),
        "explain" if matches.get_flag("svg") => Action::Explain(View::Svg),
        "explain" => Action::Explain(View::Text),
        "inspect" => Action::Inspect,
        _ => Action::List,
    };
    Invocation {
        input: matches.get_one("FILE").cloned().expect("clap requires it"),
        settings: settings(matches),
        action,
    }
}

fn settings(matches: &ArgMatches) -> Settings {
    let mut settings = Settings {
        standalone: true,
        ..Settings::default()
    };
    fill(&mut settings.reading, options::ALL, matches);
    fill(&mut settings, settings::ALL, matches);
    // One `--doc` may hold several lines.
    if !settings.doc.is_empty() {
        settings.set_doc(&settings.doc.join("\n"));
    }
    settings
}

/// Sets those of the `rows` that the user gave.
fn fill<Owner>(owner: &mut Owner, rows: &[&Row<Owner>], matches: &ArgMatches) {
    for row in rows {
        // The lookup fails for a flag that only another subcommand has.
        let Ok(Some(values)) = matches.try_get_raw(row.flag()) else {
            continue;
        };
        if row.value_name().is_some() || matches.get_flag(row.flag()) {
            values.for_each(|value| (row.get_mut)(owner).add(&value.to_string_lossy()));
        }
    }
}
