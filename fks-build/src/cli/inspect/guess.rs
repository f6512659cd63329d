//! Adds the likeliest options to those that the user gave.

use std::ops::ControlFlow;

use crate::error::{Error, Tally};
use crate::read::{Format, Input, Log, Options, Reader, Record, Schema, Sink, options, plain};
use crate::select::advice::{self, Advice, formats, tree::Inner};

/// The likeliest reading of a file.
#[derive(Default)]
pub(super) struct Guess {
    pub(super) options: Options,
    /// The members of a document that lie beside the path to its records.
    pub(super) passed_over: Tally,
    /// What the file is and the way on, if fks does not read that format.
    pub(super) foreign: Option<(&'static str, &'static str)>,
}

impl Guess {
    pub(super) fn new(input: &Input, given: &Options) -> Result<Self, Error> {
        let mut guess = Self {
            options: given.clone(),
            ..Self::default()
        };
        // One guess can lead to another: from a comment marker to words, or from JSON to its records.
        for _ in 0..2 {
            let options = guess.options.clone();
            let reader = input.reader(&options)?;
            let text = input.text(reader, &options);
            let is_misnamed = reader == Reader::Of(Format::Json) && formats::is_json_lines(&text);
            match reader {
                _ if is_misnamed || reader == Reader::Text => {
                    match advice::for_text(&text, &options) {
                        Some(Advice {
                            kind,
                            how: Err(way_on),
                            ..
                        }) => guess.foreign = Some((kind, way_on)),
                        advice => guess.add(for_text(&text, advice)),
                    }
                }
                _ if reader.has_rows() => {
                    guess.add(advice::for_sheet(&text, reader, &options).unwrap_or_default());
                }
                Reader::Of(Format::Json | Format::Toml | Format::Yaml | Format::Stanzas) => {
                    input.read(reader, &options, &mut guess);
                }
                _ => break,
            }
        }
        Ok(guess)
    }

    /// Takes from `more` what is not yet decided.
    fn add(&mut self, mut more: Options) {
        let held = &self.options;
        let chosen = [&held.key_columns, &held.value_columns, &held.hex_columns];
        if chosen.iter().any(|columns| !columns.is_empty()) {
            more.value_columns.clear();
            more.hex_columns.clear();
        }
        for option in options::ALL {
            if (option.get)(&self.options).values().is_empty() {
                for value in (option.get)(&more).values() {
                    (option.get_mut)(&mut self.options).add(&value);
                }
            }
        }
    }
}

/// Guesses from the records of a document, and then stops the reading.
impl Sink for Guess {
    fn start(&mut self, schema: Schema<'_>, _: &mut Log) -> ControlFlow<()> {
        if let Schema::Tree { records } = schema {
            if self.options.records.is_none() {
                self.passed_over = Inner::find(records, &self.options).passed_over;
            }
            self.add(advice::for_tree(records, &self.options));
        }
        ControlFlow::Break(())
    }

    fn record(&mut self, _: Record<'_>, _: &mut Log) {}
}

fn for_text(text: &str, advice: Option<Advice>) -> Options {
    let lines = plain::entry_lines(text).map(str::trim_start);
    let keys = lines
        .clone()
        .filter(|line| !line.starts_with('"') && plain::find_arrow(line).is_none());
    let widths = keys.map(|line| {
        line.split([' ', '\t', ','])
            .filter(|word| !word.is_empty())
            .count()
    });
    let (least, most) = (
        widths.clone().min().unwrap_or(1),
        widths.clone().max().unwrap_or(1),
    );
    let format = match advice {
        Some(advice) if advice.is_sure || least == most => {
            return advice.how.unwrap_or_default();
        }
        _ if most <= 1 => None,
        // A few phrases among single words, or else words in rows.
        _ if 2 * widths.filter(|&width| width > 1).count() <= lines.count()
            && !text.contains(", ") =>
        {
            Some(Format::Lines)
        }
        _ => Some(Format::Words),
    };
    Options {
        format,
        ..Options::default()
    }
}
