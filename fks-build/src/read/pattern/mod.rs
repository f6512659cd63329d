//! `--pattern`: each line that matches is a record, and the groups are its columns.
//!
//! A pattern sees one more line for each line break that it asks for. That bounds each search, so
//! the time stays linear in the file.

mod doubts;
mod span;

use std::borrow::Cow;

use regex::{Captures, RegexBuilder};

use super::options::PATTERN;
use super::{Fields, Log, Options, Record, Schema, Sink, count};
use crate::error::{Tally, visible};
use span::Span;

pub(super) fn read(text: &str, options: &Options, sink: &mut dyn Sink, log: &mut Log) {
    let pattern = options.pattern.as_deref().unwrap_or_default();
    let regex = match RegexBuilder::new(pattern).multi_line(true).build() {
        Ok(regex) => regex,
        Err(error) => {
            // The library draws the pattern on the lines before the reason.
            let error = error.to_string();
            let reason = error.lines().last().unwrap_or_default();
            let reason = visible(reason.trim_start_matches("error: "));
            return log.file_error(format!("{PATTERN} is no regular expression: {reason}"));
        }
    };
    // Group 0 is the whole match, which is the one column of a pattern with no groups.
    let groups = usize::from(regex.captures_len() > 1)..regex.captures_len();
    let names: Vec<_> = (regex.capture_names().skip(groups.start))
        .map(|name| name.unwrap_or_default().to_owned())
        .collect();
    let (names, width) = (&names, names.len());
    let schema = Schema::Cells {
        names,
        width,
        header_line: None,
    };
    if sink.start(schema, log).is_break() {
        return;
    }
    let span = Span::of(pattern);
    let comments = doubts::comments(text);
    let mut unmatched = Tally::default();
    let (mut next_start, mut next_line) = (0, 1);
    for (line, first) in (1..).zip(text.split('\n')) {
        let start = next_start;
        next_start += first.len() + 1;
        if log.is_stopped() {
            return;
        }
        if line < next_line || first.trim().is_empty() {
            continue;
        }
        let lines = text[start..].split('\n').take(span.lines);
        let length = lines.map(|line| line.len() + 1).sum::<usize>() - 1;
        let content = &text[start..start + length];
        // Spaces that no one sees must not keep a line from a pattern that ends in `$`.
        let found = (regex.captures(content)).or_else(|| regex.captures(content.trim_end()));
        let starts_here =
            |found: &Captures<'_>| span.lines == 1 || found.get_match().start() < first.len();
        let Some(captures) = found.filter(starts_here) else {
            unmatched.add(line);
            if span.starts_record(first) {
                let message = "only the first line matches the pattern, which leaves out {}; to \
                               allow for a line in between, put `(?:.*\\n)??` after the `\\n`";
                log.tally_warning(line, "record", message);
            }
            continue;
        };
        let matched = captures.get_match().as_str().trim_end_matches('\n');
        next_line = line + 1 + count(matched.as_bytes(), b'\n') as u32;
        doubts::check_losses(line, content, &regex, &captures, log);
        let cells: Vec<_> = (groups.clone())
            .map(|group| Cow::from(captures.get(group).map_or("", |found| found.as_str())))
            .collect();
        let (name, fields) = (None, Fields::Cells(&cells));
        let record = Record { line, name, fields };
        if sink.keeps(record) {
            doubts::check_comments(line, start + captures.get_match().start(), &comments, log);
            doubts::check_groups(line, content, &captures, log);
            sink.record(record, log);
        }
    }
    if let Some(lines) = unmatched.describe("line") {
        log.note(format!("left out what does not match the pattern: {lines}"));
    }
}
