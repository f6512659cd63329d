//! Turns each record into its entries, and counts what is left out.

mod keys;
mod pairs;

use std::ops::ControlFlow;

use super::advice::{self, Advice};
use super::mixture::Kinds;
use super::plan::{Choice, Plan};
use super::range::Edge;
use super::{KeyField, Notation, Target, hex};
use crate::error::{Fault, Kind, Tally, excerpt};
use crate::read::options::HAS;
use crate::read::{Fields, Log, Options, Record, Schema, Sink, Value};
use crate::settings::VALUE_TYPE;
use pairs::FirstRow;

pub(super) struct Selector<'a> {
    options: &'a Options,
    /// A better way to read plain text, until it has been given.
    advice: Option<Advice>,
    target: &'a mut dyn Target,
    plan: Plan<'a>,
    /// Whether the reader has seen how each name is spelled, and warned of invisible characters.
    are_names_checked: bool,
    /// Which edge of a range the current record is, with `--ranges`.
    edge: Option<Edge>,
    first_row: Option<FirstRow>,
    kinds: Kinds,
    copied_bytes: usize,
    keyless: Tally,
    skipped: Tally,
    first_skipped: Option<String>,
}

impl Sink for Selector<'_> {
    fn start(&mut self, schema: Schema<'_>, log: &mut Log) -> ControlFlow<()> {
        match Plan::new(self.options, schema) {
            Ok(plan) => self.plan = plan,
            Err(message) => {
                match schema {
                    Schema::Cells {
                        header_line: Some(line),
                        ..
                    } => log.error(line, message),
                    _ => log.file_error(message),
                }
                return ControlFlow::Break(());
            }
        }
        if let Schema::Tree { records } = schema {
            self.are_names_checked = false;
            if let Some((line, doubt)) = advice::doubt_about_tree(records, self.options) {
                log.warning(line, doubt);
            }
        }
        ControlFlow::Continue(())
    }

    fn record(&mut self, record: Record<'_>, log: &mut Log) {
        let line = record.line;
        if log.is_undecodable(line) {
            return;
        }
        // The usual line of a keyword file. Build scripts are not optimised.
        if let (Some(text), Fields::None, false) =
            (record.name, record.fields, self.plan.is_own_key_hex)
        {
            let notation = Notation::Text;
            return self.add(line, &[KeyField { text, notation }], Ok(None), log);
        }
        if !self.keeps(record) {
            return;
        }
        self.note_edge(record, log);
        let value = self.value(record);
        if self.plan.keys.is_empty() {
            self.add_own_key(record, value, log);
        } else {
            self.add_columns(record, &value, log);
        }
    }

    fn keeps(&mut self, record: Record<'_>) -> bool {
        (self.plan.conditions.iter_mut()).all(|condition| condition.keeps(record))
    }

    fn unclear_line(&mut self, line: u32, message: String, log: &mut Log) {
        match self.advice.take() {
            Some(advice) if advice.is_sure => log.stop_misreading(line, advice.instead_of_error()),
            Some(advice) => log.error(line, advice.after_error(&message)),
            None => log.error(line, message),
        }
    }

    fn ignore_ascii_case(&mut self) {
        self.target.ignore_ascii_case();
    }
}

/// A record's value, or why it has none. That matters only if its key is good.
type Taken = Result<Option<Value>, Fault>;

impl<'a> Selector<'a> {
    pub(super) fn new(
        options: &'a Options,
        advice: Option<Advice>,
        target: &'a mut dyn Target,
    ) -> Self {
        Self {
            options,
            advice,
            target,
            plan: Plan::default(),
            are_names_checked: true,
            edge: None,
            first_row: None,
            kinds: Kinds::default(),
            copied_bytes: 0,
            keyless: Tally::default(),
            skipped: Tally::default(),
            first_skipped: None,
        }
    }

    pub(super) fn finish(mut self, log: &mut Log) {
        self.refuse_lone_first_row(log);
        self.kinds.refuse_mixture(log);
        for condition in &self.plan.conditions {
            condition.report(log);
        }
        if let Some(records) = self.keyless.describe("record") {
            log.note(format!("the list of keys is empty in {records}"));
        }
        if let (Some(keys), Some(why)) = (self.skipped.describe("bad key"), self.first_skipped) {
            log.file_warning(Kind::BadKey.of(format!("skipped {keys}: {why}")));
        }
        if let Some(advice) = self
            .advice
            .filter(|advice| advice.is_sure || !log.has_errors())
        {
            log.file_warning(advice.as_warning());
        }
        if self.kinds.is_empty() && !log.has_errors() {
            log.file_warning("the file has no keys");
        }
    }

    fn value(&self, record: Record<'_>) -> Taken {
        let take = |choice: &Choice<'_>| match (choice.column.get(record), choice.notation) {
            (Some(value), Notation::Text) => Ok(value),
            (Some(value), Notation::Hex) => hex::mark(value).map_err(|why| Kind::NotHex.of(why)),
            (None, _) if self.target.takes_missing_values() => Ok(Value::Null),
            (None, _) => Err(Kind::MissingValue.of(format!(
                "this record has no column `{}` for the value; leave such records out with {HAS}, \
                 or give {VALUE_TYPE} an `Option`",
                excerpt(choice.label.as_bytes())
            ))),
        };
        match &self.plan.values[..] {
            [] if self.plan.keys.is_empty() && record.name.is_some() => Ok(record.value().cloned()),
            [] => Ok(None),
            [only] => take(only).map(Some),
            several => Ok(Some(Value::Tuple(
                several.iter().map(take).collect::<Result<_, _>>()?,
            ))),
        }
    }
}
