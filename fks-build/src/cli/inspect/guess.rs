//! Adds the likeliest options to those that the user gave.

use std::ops::ControlFlow;

use crate::builder::Settings;
use crate::error::Error;
use crate::read::{Format, Input, Log, Options, Reader, Record, Schema, Sink, plain};
use crate::select::advice;

pub(super) fn options(input: &Input, given: &Settings) -> Result<Options, Error> {
    let mut options = given.reading.clone();
    // One guess can lead to another: from a comment marker to words, or from JSON to its records.
    for _ in 0..2 {
        let reader = input.reader(&options)?;
        let text = input.text(reader, &options);
        let guess = match reader {
            Reader::Text => for_text(&text, &options),
            Reader::Delimited | Reader::Of(Format::Csv | Format::Tsv) => {
                advice::for_sheet(&text, reader, &options).unwrap_or_default()
            }
            Reader::Of(Format::Json | Format::Toml | Format::Yaml | Format::Stanzas) => {
                let mut guesser = TreeGuesser(&options, Options::default());
                input.read(reader, &options, &mut guesser);
                guesser.1
            }
            Reader::Pattern | Reader::Of(Format::Lines | Format::Words | Format::Gperf) => break,
        };
        options = merge(options, guess);
    }
    Ok(options)
}

fn for_text(text: &str, given: &Options) -> Options {
    let lines =
        (text.lines().map(str::trim)).filter(|line| !line.is_empty() && !plain::is_comment(line));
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
    let format = match advice::for_text(text, given) {
        Some(advice) if advice.is_sure || (least == most && most <= 3) => return advice.options,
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

/// Stops the reading once it has seen the records.
struct TreeGuesser<'a>(&'a Options, Options);

impl Sink for TreeGuesser<'_> {
    fn start(&mut self, schema: Schema<'_>, _: &mut Log) -> ControlFlow<()> {
        if let Schema::Tree { records } = schema {
            self.1 = advice::for_tree(records, self.0);
        }
        ControlFlow::Break(())
    }

    fn record(&mut self, _: Record<'_>, _: &mut Log) {}

    fn ignore_ascii_case(&mut self) {}
}

fn merge(given: Options, guess: Options) -> Options {
    let has_columns = !given.key_columns.is_empty() || !given.value_columns.is_empty();
    let (value_columns, hex_columns) = if has_columns || !given.hex_columns.is_empty() {
        (given.value_columns, given.hex_columns)
    } else {
        (guess.value_columns, guess.hex_columns)
    };
    Options {
        format: given.format.or(guess.format),
        comment: given.comment.or(guess.comment),
        delimiter: given.delimiter.or(guess.delimiter),
        pattern: given.pattern.or(guess.pattern),
        records: given.records.or(guess.records),
        no_header: given.no_header || guess.no_header,
        key_columns: if given.key_columns.is_empty() {
            guess.key_columns
        } else {
            given.key_columns
        },
        value_columns,
        hex_columns,
        ..given
    }
}
