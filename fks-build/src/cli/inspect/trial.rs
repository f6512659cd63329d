//! Tries a guess on the whole file, and changes it as the errors ask.

use super::survey::Survey;
use crate::check::Entries;
use crate::cli::listing::count;
use crate::error::{Diagnostic, Error, Kind, Tally, visible};
use crate::messages::Messages;
use crate::output::TableKind;
use crate::read::column::Position;
use crate::read::{Input, Remarks};
use crate::select::advice::rows::is_hex;
use crate::select::range;
use crate::settings::{Duplicates, Settings};

/// A column with no longer cells than this, such as `GB`, can be part of a key.
const CODE_BYTES: usize = 8;

/// The table that some settings give.
pub(super) struct Table {
    pub(super) description: String,
    /// `None` for a set or an enum.
    pub(super) value_type: Option<String>,
    pub(super) keys: usize,
    pub(super) remarks: Remarks,
}

/// What came of a guess.
pub(super) struct Trial {
    pub(super) settings: Settings,
    pub(super) table: Result<Table, Error>,
    /// The records whose key was repeated, where no `--duplicates` said what to do.
    pub(super) repeats: Tally,
}

impl Trial {
    /// The guess with `--ranges` added, if the file has ranges and they make a table.
    pub(super) fn of_ranges(
        input: &Input,
        survey: &Survey<'_>,
        guessed: &Settings,
        given: &Settings,
    ) -> Option<Self> {
        if survey.range_lines().is_empty() {
            return None;
        }
        let (mut settings, index) = (guessed.clone(), survey.key_index());
        let ends = (survey.column(index)).flat_map(|key| range::split(key).unwrap_or([key; 2]));
        let hex_columns = &mut settings.reading.hex_columns;
        let is_key = |label: &String| survey.position(label) == Some(Position::One(index));
        if is_hex(ends) && !hex_columns.iter().any(is_key) {
            hex_columns.insert(0, survey.label(index));
        }
        settings.reading.ranges = true;
        let trial = Self::new(input, survey, settings, given);
        (trial.table.is_ok() || given.reading.ranges).then_some(trial)
    }

    /// A guess from the first lines cannot know what is further down. Each change is made at most
    /// once, and none to what the user has `given`.
    pub(super) fn new(
        input: &Input,
        survey: &Survey<'_>,
        mut settings: Settings,
        given: &Settings,
    ) -> Self {
        let mut repeats = Tally::default();
        loop {
            let table = read(input, &settings);
            let has = |kind| table.as_ref().is_err_and(|error| error.has(kind));
            let reading = &mut settings.reading;
            if has(Kind::NotHex) && reading.hex_columns != given.reading.hex_columns {
                reading.hex_columns.clone_from(&given.reading.hex_columns);
            } else if has(Kind::SeveralNumbers) && settings.key_type.is_none() {
                settings.key_type = Some("str".to_owned());
            } else if has(Kind::BadKey) && !reading.skip_bad_keys {
                reading.skip_bad_keys = true;
            } else if has(Kind::MissingValue)
                && settings.value_type.is_none()
                && let Some(value_type) = optional_type(input, &settings)
            {
                settings.value_type = Some(value_type);
            } else if has(Kind::DuplicateKey)
                && settings.duplicates == Duplicates::Error
                && let Err(error) = &table
            {
                let errors = error.diagnostics().iter();
                let repeated = errors.filter(|error| error.is(Kind::DuplicateKey));
                repeats = repeated.filter_map(Diagnostic::line).collect();
                settings.duplicates = Duplicates::First;
            } else {
                let lossless =
                    (repeats.count() > 0).then(|| keeping_repeats(input, survey, &settings, given));
                let (settings, table) = match lossless.flatten() {
                    Some((settings, table)) => (settings, Ok(table)),
                    None => (settings, table),
                };
                return Self {
                    settings,
                    table,
                    repeats,
                };
            }
        }
    }
}

/// An `Option` of the type that the values have where they are not missing.
fn optional_type(input: &Input, settings: &Settings) -> Option<String> {
    let [column] = &settings.reading.value_columns[..] else {
        return None;
    };
    let mut present = settings.clone();
    present.reading.required_columns.push(column.clone());
    present.duplicates = Duplicates::First;
    let optional = format!("Option<{}>", read(input, &present).ok()?.value_type?);
    Some(match settings.duplicates {
        Duplicates::Collect => format!("&[{optional}]"),
        _ => optional,
    })
}

/// A table in which repeated keys lose nothing: one with a key of two columns, or else with a list
/// of values for each key. A set has neither, and loses nothing by keeping the first of each.
fn keeping_repeats(
    input: &Input,
    survey: &Survey<'_>,
    settings: &Settings,
    given: &Settings,
) -> Option<(Settings, Table)> {
    let is_open = given.reading.columns().next().is_none() && settings.value_type.is_none();
    let paired = is_open
        .then(|| with_pair_as_key(survey, settings))
        .flatten();
    let mut collected = settings.clone();
    collected.duplicates = Duplicates::Collect;
    if given.value_type.is_none() {
        collected.value_type = (collected.value_type).map(|element| format!("&[{element}]"));
    }
    (paired.into_iter().chain([collected])).find_map(|settings| {
        let table = read(input, &settings).ok()?;
        Some((settings, table))
    })
}

/// Makes the column of the values part of the key, if it holds codes, and the next one the value.
fn with_pair_as_key(survey: &Survey<'_>, settings: &Settings) -> Option<Settings> {
    let Position::One(second) = survey.position(settings.reading.value_columns.first()?)? else {
        return None;
    };
    let is_code = |cell: &str| cell.len() <= CODE_BYTES && !cell.contains(' ');
    if second + 1 >= survey.widest
        || second < survey.key_index()
        || !survey.column(second).all(is_code)
    {
        return None;
    }
    let (mut paired, value) = (settings.clone(), survey.label(second + 1));
    paired.reading.key_columns = vec![survey.label(survey.key_index()), survey.label(second)];
    paired
        .reading
        .hex_columns
        .extend(is_hex(survey.column(second + 1)).then(|| value.clone()));
    paired.reading.value_columns = vec![value];
    paired.duplicates = Duplicates::Error;
    Some(paired)
}

fn read(input: &Input, settings: &Settings) -> Result<Table, Error> {
    let mut entries = Entries::from_file(input, settings, Messages::Terminal)?;
    let (keys, is_ranges) = (entries.count(), settings.reading.ranges);
    let counted = count(keys, if is_ranges { "range" } else { "key" });
    let kind = TableKind::take(&mut entries, settings);
    // Repeated keys are found as they are read, but ranges that overlap only by making the table.
    let remarks = match is_ranges {
        true => entries.solve_quietly(settings, kind.values())?.1,
        false => entries.report.log.finish()?,
    };
    let (description, value_type) = match kind {
        TableKind::Set => (format!("a set of {counted}"), None),
        TableKind::Map(values) => {
            let name = values.value_type.replace("'static ", "");
            (
                format!("a map of {counted} to {}", visible(&name)),
                Some(name),
            )
        }
        TableKind::Enum(..) => (format!("an enum of {counted}"), None),
    };
    Ok(Table {
        description,
        value_type,
        keys,
        remarks,
    })
}
