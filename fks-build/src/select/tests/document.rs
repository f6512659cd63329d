//! All of a file's entries at once, for tests and for the fuzz targets.

use std::path::Path;

use crate::error::{Diagnostic, Error, Fault};
use crate::read::{Input, Log, Options, Value};
use crate::select::{self, Entry, Target};

#[derive(Debug, Default)]
pub(crate) struct Document {
    /// The good entries in the file's order, repeated keys included.
    pub(crate) records: Vec<Record>,
    pub(crate) ignore_ascii_case: bool,
    pub(crate) errors: Vec<Diagnostic>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// There are none if there are errors.
    pub(crate) notes: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Record {
    pub(crate) key: Vec<u8>,
    pub(crate) value: Option<Value>,
    pub(crate) line: u32,
}

impl Document {
    /// Reads `bytes` as a file called `name`. `Err` means that it is refused as a whole.
    pub(crate) fn read(name: &str, bytes: &[u8], options: &Options) -> Result<Self, Error> {
        let input = Input::from_stream(Path::new(name), bytes, options)?;
        let mut document = Self::default();
        match select::entries(&input, options, &mut document)?.finish() {
            Ok(remarks) => (document.warnings, document.notes) = (remarks.warnings, remarks.notes),
            Err(error) => {
                document.errors = error.diagnostics().to_vec();
                document.warnings = error.warnings().to_vec();
            }
        }
        Ok(document)
    }
}

impl Target for Document {
    fn add(&mut self, entry: Entry<'_>, _: &mut Log) -> Result<(), Fault> {
        self.records.push(Record {
            key: Vec::from_iter(entry.key.iter().map(|field| field.text)).join(&b'\t'),
            value: entry.value,
            line: entry.line,
        });
        Ok(())
    }

    fn ignore_ascii_case(&mut self) {
        self.ignore_ascii_case = true;
    }
}
