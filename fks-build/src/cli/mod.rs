//! The `fks` command. It lives in the library to share the builder's stages, and is no interface.

mod arguments;
mod explain;
mod filter;
mod grammar;
mod inspect;
mod listing;
mod query;
mod sizes;
mod svg;

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;

use crate::check::values;
use crate::check::{AnyTable, Entries, Solved};
use crate::error::{Diagnostic, Error};
use crate::messages::Messages;
use crate::output::{self, TableKind, file};
use crate::read::{Input, Value};
use crate::rust::DataType;
use crate::settings::Settings;
use arguments::{Action, Invocation, View};
use sizes::Sizes;

/// Runs the command on the arguments of this process.
#[must_use]
pub fn main() -> ExitCode {
    match run(&arguments::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            // There is nowhere left to report a failure to write here.
            drop(writeln!(io::stderr(), "error: {error}"));
            ExitCode::FAILURE
        }
    }
}

fn run(invocation: &Invocation) -> Result<(), Error> {
    let Invocation {
        input,
        settings,
        action,
    } = invocation;
    let file = if input == Path::new("-") {
        Input::from_stream(input, io::stdin().lock(), &settings.reading)?
    } else {
        Input::from_file(input, &settings.reading)?
    };
    let entries = || Entries::from_file(&file, settings, Messages::Terminal);
    let data_type = values::named_type(settings).ok().flatten();
    let data_type = data_type.map(|named| named.data_type);
    let solve = || solve(entries()?, settings, data_type.as_ref());
    match action {
        Action::Inspect => {
            let report = inspect::report(&file, settings)?;
            print(|out| out.write_all(report.text.as_bytes()))?;
            report.error.map_or(Ok(()), Err)
        }
        Action::List => {
            let solved = solve()?;
            print(|out| listing::list(&solved, data_type.as_ref(), out))
        }
        Action::Lookup(queries) => {
            let solved = solve()?;
            print(|out| listing::lookup(&solved, data_type.as_ref(), queries, out))
        }
        Action::Explain(view) => {
            let solved = solve()?;
            let sizes = |table| Sizes::of(table, &solved, &file, settings);
            // The grammar refuses `--svg` with `--filter` or `--ranges`.
            print(|out| match (&solved.table, view) {
                (AnyTable::Keys(table), View::Text) => {
                    explain::text(&table.statistics(), &sizes(table), out)
                }
                (AnyTable::Keys(table), View::Json) => {
                    explain::json(&table.statistics(), &sizes(table), out)
                }
                (AnyTable::Keys(table), View::Svg) => svg::write(table, &table.statistics(), out),
                (AnyTable::Filter(filter), View::Json) => filter::json(filter, out),
                (AnyTable::Filter(filter), _) => filter::text(filter, out),
                (AnyTable::Ranges(table, ranges), _) => {
                    let values = shown_values(&solved.values, data_type.as_ref());
                    let sizes =
                        Sizes::of_ranges(table, ranges, values.as_deref(), &solved.key_type);
                    explain::ranges(table, ranges.all.len(), &sizes, view, out)
                }
            })
        }
        Action::Print => {
            let source = output::source(entries()?, settings)?;
            print(|out| out.write_all(source.as_bytes()))
        }
        Action::Write(output) => {
            file::check_distinct(input, output)?;
            file::replace(output, &output::source(entries()?, settings)?)
        }
        Action::Check(output) => check(output, &output::source(entries()?, settings)?),
    }
}

/// Values are only shown here, so they need no type, but are held to one that is given.
fn solve(
    mut entries: Entries,
    settings: &Settings,
    data_type: Option<&DataType>,
) -> Result<Solved, Error> {
    if settings.value_type.is_some() || settings.enum_name.is_some() || settings.table.packed {
        let values = entries.values.clone();
        TableKind::take(&mut entries, settings);
        entries.values = values;
    }
    let values = match settings.reading.ranges {
        true => shown_values(&entries.values, data_type),
        false => (!entries.values.is_empty()).then(Vec::new),
    };
    entries.solve(settings, values.as_deref())
}

/// A map's values as `list` prints them, or `None` for a set.
fn shown_values(values: &[Value], data_type: Option<&DataType>) -> Option<Vec<String>> {
    let shown = values.iter().map(|value| listing::value(value, data_type));
    (!values.is_empty()).then(|| shown.collect())
}

fn check(output: &Path, source: &str) -> Result<(), Error> {
    let fault = match fs::read(output) {
        // Git may have checked the file out with CRLF, which means the same to rustc.
        Ok(held) if String::from_utf8_lossy(&held).replace("\r\n", "\n") == source => return Ok(()),
        Ok(_) => "the file is stale".to_owned(),
        Err(error) => format!("cannot read the file: {error}"),
    };
    let message = format!("{fault}; run the same command without `--check` to write it");
    Err(Diagnostic::in_file(output, message).into())
}

/// A reader that closes the pipe has had all that it wants.
fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Error> {
    let mut out = BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Diagnostic::new(format!("cannot write to standard output: {error}")).into())
        }
        _ => Ok(()),
    }
}
