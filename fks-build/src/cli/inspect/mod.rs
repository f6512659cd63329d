//! `fks inspect`: what a file holds, the options that would read it, and what they leave in doubt.

mod audit;
mod guess;
mod survey;
mod trial;

use std::fmt::Write;

use crate::error::{Diagnostic, Error, Kind, Tally, visible};
use crate::limits;
use crate::read::{Format, Input, Reader, column, flags};
use crate::settings::{Duplicates, Settings};
use audit::{Audit, doubt};
use guess::Guess;
use survey::Survey;
use trial::{Table, Trial};

/// What `inspect` prints: rows with a label each.
#[derive(Default)]
pub(super) struct Report {
    pub(super) text: String,
    /// Why there is no table.
    pub(super) error: Option<Error>,
}

/// The user's own options are kept.
pub(super) fn report(input: &Input, given: &Settings) -> Result<Report, Error> {
    let guess = Guess::new(input, &given.reading)?;
    if let Some((kind, way_on)) = guess.foreign {
        let remark = format!("it looks like {kind}; {way_on}");
        return Ok(Report::unrecognised(input, Some(remark), None));
    }
    let reader = input.reader(&guess.options)?;
    let guessed = Settings {
        reading: guess.options.clone(),
        ..given.clone()
    };
    let survey = Survey::new(input, reader, &guess.options);
    let skips_ranges = given.reading.skip_bad_keys
        && (given.key_type.is_some() || !given.reading.hex_columns.is_empty());
    let trial = (!skips_ranges).then(|| Trial::of_ranges(input, &survey, &guessed, given));
    let trial = (trial.flatten()).unwrap_or_else(|| Trial::new(input, &survey, guessed, given));
    let options = &trial.settings.reading;
    let survey = survey.with_columns(options);
    let (written, kept) = (
        String::from_utf8_lossy(input.source.bytes()),
        input.text(reader, options),
    );
    let audit = Audit {
        survey: &survey,
        reader,
        given: &given.reading,
        options,
        is_format_guessed: input
            .reader(&given.reading)
            .is_ok_and(|named| named == Reader::Text)
            || (given.reading.delimiter.is_none() && reader == Reader::Delimited),
        skips_ranges,
        written: written.lines().collect(),
        kept: kept.lines().collect(),
    };
    // Prose splits into words too, but they repeat.
    let is_prose = reader == Reader::Of(Format::Words)
        && 4 * trial.repeats.count() > survey.count.min(limits::ERRORS);
    let is_unaided =
        audit.is_format_guessed && given.flags().is_empty() && guess.options != given.reading;
    if audit.is_irregular() {
        return Ok(Report::unrecognised(input, audit.other_shapes(), None));
    } else if is_unaided && (is_prose || trial.table.is_err()) {
        let reason = doubt(
            "a word repeats",
            &trial.repeats,
            "place",
            "the file is no list of words",
        );
        return Ok(Report::unrecognised(
            input,
            reason.filter(|_| is_prose),
            trial.table.as_ref().err(),
        ));
    }

    let mut report = Report::default();
    report.row("format", reader.name());
    report.row("encoding", input.encoding);
    report.records(&survey);
    match &trial.table {
        Ok(table) => {
            report.row("table", &table.description);
            report.unused(&survey);
            if let Some(lines) = audit.commented_lines().describe("line") {
                report.row("left out", &format!("comments in {lines}"));
            }
            let fix = "name the records with `--records`";
            let beside = doubt(
                "what lies beside the records is left out",
                &guess.passed_over,
                "member",
                fix,
            );
            let repeats = repeats(&trial, table, survey.count);
            for doubt in audit.doubts().into_iter().chain(beside).chain(repeats) {
                report.row("doubt", &doubt);
            }
            report.remarks(table, &trial, given);
        }
        Err(error) => {
            report.row(
                "doubt",
                "this command gives no table, for the errors that follow",
            );
            report.error = Some(error.clone());
        }
    }
    report.commands(input, &trial.settings, reader);
    Ok(report)
}

impl Report {
    /// The answer for a file that no reading accounts for. `error` is that of the likeliest.
    fn unrecognised(input: &Input, reason: Option<String>, error: Option<&Error>) -> Self {
        let mut report = Self::default();
        report.row("format", "not recognised");
        report.row("encoding", input.encoding);
        report.row(
            "doubt",
            &reason.unwrap_or("the likeliest reading has the errors that follow".to_owned()),
        );
        report.row(
            "either",
            "convert it to CSV or JSON, and pipe that in: `... | fks inspect - --format json`",
        );
        report.row(
            "or",
            "read it in build.rs, and call `Builder::new().entries(..)`",
        );
        let message = "no reading is known to account for this file; if you know its format, \
                       give that with `--format`, `--delimiter` or `--pattern`";
        let general = || Diagnostic::in_file(input.source.path(), message).into();
        report.error = Some(error.map_or_else(general, Clone::clone));
        report
    }

    fn row(&mut self, label: &str, content: &str) {
        writeln!(self.text, "{label:<10} {content}").expect("a string takes any text");
    }

    fn records(&mut self, survey: &Survey<'_>) {
        let names = column::list(&survey.names);
        if !names.is_empty() {
            self.row(
                if survey.is_document {
                    "members"
                } else {
                    "columns"
                },
                &names,
            );
        } else if survey.widest > 0 {
            self.row("columns", &format!("1 to {}, with no names", survey.widest));
        }
        self.row("records", &survey.count.to_string());
        for (line, record) in &survey.first {
            self.row(&format!("  line {line}"), record);
        }
    }

    fn unused(&mut self, survey: &Survey<'_>) {
        let labels = Vec::from_iter(survey.unused().into_iter().map(|index| survey.label(index)));
        if !labels.is_empty() {
            self.row("unused", &column::list(&labels));
        }
    }

    /// A warning is a doubt. So is what a guess leaves out, but not what the user's flags do.
    fn remarks(&mut self, table: &Table, trial: &Trial, given: &Settings) {
        // Those about the whole file come first, and a count of those past the limit comes last.
        let warnings = &table.remarks.warnings;
        let general = warnings
            .iter()
            .take_while(|warning| warning.line().is_none());
        let (general, of_lines) = warnings.split_at(general.count());
        for warning in general {
            let is_asked = warning.is(Kind::BadKey) && given.reading.skip_bad_keys;
            self.row(
                if is_asked { "left out" } else { "doubt" },
                warning.message(),
            );
        }
        if let Some(lines) =
            Tally::from_iter(of_lines.iter().filter_map(Diagnostic::line)).describe("warning")
        {
            let bound = if of_lines.len() > limits::WARNINGS {
                "over "
            } else {
                ""
            };
            self.row(
                "doubt",
                &format!("{bound}{lines}: {}", of_lines[0].message()),
            );
        }
        let is_explained = !given.flags().is_empty() || trial.repeats.count() > 0;
        for note in &table.remarks.notes {
            self.row(
                if is_explained { "left out" } else { "doubt" },
                note.message(),
            );
        }
    }

    fn commands(&mut self, input: &Input, settings: &Settings, reader: Reader) {
        let path = input.source.path();
        let (file, name) = (path.to_string_lossy(), path.file_stem().unwrap_or_default());
        self.row("command", &visible(&settings.command_for(&file)));
        let [file, name] = [&file, &name.to_string_lossy()].map(|text| flags::rust_string(text));
        let calls = flags::for_builder(&settings.flags());
        let script = format!("Builder::from_file({file}){calls}.compile({name})?;");
        self.row("build.rs", &visible(&script));
        if let Some(feature) = feature(reader) {
            self.row(
                "feature",
                &format!("fks-build needs `features = [\"{feature}\"]`"),
            );
        }
    }
}

/// A repeated key in a map is never explained: the keys may be another column. In a set it is
/// harmless, unless over a tenth of the `records` are repeats, as in a list that is read by position.
fn repeats(trial: &Trial, table: &Table, records: usize) -> Option<String> {
    let is_most = 2 * table.keys < records;
    let is_rare = trial.repeats.count() == 1 || 10 * table.keys >= 9 * records;
    let outcome = match trial.settings.duplicates {
        Duplicates::Error => "two columns are taken as the key",
        Duplicates::Collect => "each key gets the list of its values",
        _ if table.value_type.is_none() && is_rare => return None,
        _ if table.value_type.is_none() => "this may be no set, but only the first of each is kept",
        _ => "only the first of each is kept",
    };
    let what = if is_most {
        "most keys repeat,"
    } else {
        "a key repeats"
    };
    let fix =
        format!("{outcome}, unless you choose with `--key-column`, `--where` or `--duplicates`");
    // The repeats were counted as errors, of which a reading takes only so many.
    let bound = if trial.repeats.count() < limits::ERRORS {
        ""
    } else {
        "at least "
    };
    let records = trial.repeats.describe("record")?;
    Some(format!("{what} in {bound}{records}; {fix}"))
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
