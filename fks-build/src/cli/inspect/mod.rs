//! `fks inspect`: what a file holds, and the options that would read it.

mod guess;
mod preview;

use std::fmt::Write;

use crate::check::Entries;
use crate::error::{Error, Kind, visible};
use crate::output::{Messages, TableKind};
use crate::read::{Format, Input, Reader, Remarks, flags};
use crate::select::hex;
use crate::settings::{Duplicates, Settings};
use preview::Preview;

const MOSTLY_REPEATS: &str = "most keys repeat, so this guess is probably wrong; choose the keys \
                              with `--key-column`, or the records with `--where` or `--pattern`";

const RANGES: &str = "a range such as `0041..005A` is one string here, and nothing within it will \
                      be found; `--hex` with `--skip-bad-keys` leaves ranges out";

/// The table that some options give.
struct Summary {
    description: String,
    keys: usize,
    ranges: usize,
}

/// The text to print, and what came of trying the options in it. The user's own options are kept.
pub(super) fn report(
    input: &Input,
    given: &Settings,
) -> Result<(String, Result<Remarks, Error>), Error> {
    let mut settings = given.clone();
    settings.reading = guess::options(input, given)?;
    let reader = input.reader(&settings.reading)?;
    let outcome = try_with_remedies(input, &mut settings, given);
    let mut preview = Preview::default();
    input.read(reader, &settings.reading, &mut preview);

    let mut text = String::new();
    let mut row = |label: &str, content: &str| {
        writeln!(text, "{label:<10} {content}").expect("a string takes any text");
    };
    row("format", reader.name());
    row("encoding", input.encoding);
    if let Some((label, columns)) = &preview.columns {
        row(label, columns);
    } else if preview.widest > 0 {
        row(
            "columns",
            &format!("1 to {}, with no names", preview.widest),
        );
    }
    row("records", &preview.count.to_string());
    for (line, record) in &preview.first {
        row(&format!("  line {line}"), record);
    }
    if let Ok((table, _)) = &outcome {
        row("table", &table.description);
        if 2 * table.keys < preview.count && settings.duplicates != given.duplicates {
            row("doubt", MOSTLY_REPEATS);
        }
        if table.ranges > 0 {
            row("doubt", &format!("{RANGES}; there are {}", table.ranges));
        }
    }
    let path = input.source.path();
    let (file, name) = (path.to_string_lossy(), path.file_stem().unwrap_or_default());
    row("command", &visible(&settings.command_for(&file)));
    let [file, name] = [&file, &name.to_string_lossy()].map(|text| flags::rust_string(text));
    let calls = flags::for_builder(&settings.flags());
    row(
        "build.rs",
        &visible(&format!(
            "Builder::from_file({file}){calls}.compile({name})?;"
        )),
    );
    if let Some(feature) = feature(reader) {
        row(
            "feature",
            &format!("fks-build needs `features = [\"{feature}\"]`"),
        );
    }
    Ok((text, outcome.map(|(_, remarks)| remarks)))
}

/// Changes the options as the errors ask, since a guess from the first lines cannot know what is
/// further down. Each change is made at most once, and what it leaves out is counted.
fn try_with_remedies(
    input: &Input,
    settings: &mut Settings,
    given: &Settings,
) -> Result<(Summary, Remarks), Error> {
    loop {
        let outcome = try_reading(input, settings);
        let says = |kind| outcome.as_ref().is_err_and(|error| error.has(kind));
        let reading = &mut settings.reading;
        let has_one_text_value = reading.value_columns.len() == 1
            && !reading.hex_columns.contains(&reading.value_columns[0]);
        if says(Kind::NotHex) && reading.hex_columns != given.reading.hex_columns {
            reading.hex_columns.clone_from(&given.reading.hex_columns);
        } else if says(Kind::SeveralNumbers) && settings.key_type.is_none() {
            settings.key_type = Some("str".to_owned());
        } else if says(Kind::DuplicateKey) && settings.duplicates == Duplicates::Error {
            settings.duplicates = Duplicates::First;
        } else if says(Kind::BadKey) && !reading.skip_bad_keys {
            reading.skip_bad_keys = true;
        } else if says(Kind::MissingValue) && settings.value_type.is_none() && has_one_text_value {
            settings.value_type = Some("Option<&str>".to_owned());
        } else {
            return outcome;
        }
    }
}

/// Describes the table that `settings` give.
fn try_reading(input: &Input, settings: &Settings) -> Result<(Summary, Remarks), Error> {
    let mut entries = Entries::from_file(input, settings, Messages::Terminal)?;
    let count = entries.keys().len();
    let texts = entries
        .keys()
        .iter()
        .filter_map(|key| str::from_utf8(key.text()?).ok());
    let ranges = texts.filter(|text| is_range(text)).count();
    let keys = format!("{count} key{}", if count == 1 { "" } else { "s" });
    let description = match TableKind::take(&mut entries, settings) {
        TableKind::Set => format!("a set of {keys}"),
        TableKind::Map(values) => {
            format!(
                "a map of {keys} to {}",
                visible(&values.value_type.replace("'static ", ""))
            )
        }
        TableKind::Enum(..) => format!("an enum of {keys}"),
    };
    let summary = Summary {
        description,
        keys: count,
        ranges,
    };
    Ok((summary, entries.report.log.finish()?))
}

fn is_range(key: &str) -> bool {
    let is_number = |end: &str| end.len() >= 4 && hex::numbers(end).is_ok();
    key.split_once("..")
        .is_some_and(|(first, last)| is_number(first) && is_number(last))
}

fn feature(reader: Reader) -> Option<&'static str> {
    match reader {
        Reader::Pattern => Some("pattern"),
        Reader::Of(Format::Csv | Format::Tsv) => Some("csv"),
        Reader::Of(format @ (Format::Json | Format::Toml | Format::Yaml)) => Some(format.name()),
        Reader::Text
        | Reader::Delimited
        | Reader::Of(Format::Lines | Format::Words | Format::Gperf | Format::Stanzas) => None,
    }
}
