//! Where a table's bytes go, and the options under which it would be much smaller.

use fks_core::generate::{
    FilterTable, FilterUse, KeyType, Layout, Options, Packable, RangeTable, Table,
};

use crate::check::ranges::Ranges;
use crate::check::values::{self, Written};
use crate::check::{Entries, Solved};
use crate::messages::Messages;
use crate::read::Input;
use crate::settings::Settings;

/// The bytes of a `&str` or a slice on a 64-bit target.
const REFERENCE: usize = 16;

/// The bytes of the record by which the loader fills in a reference, in a 64-bit ELF file.
const RELOCATION: usize = 24;

/// An option is named if it saves a quarter of the bytes, and at least this many.
const LEAST_SAVING: usize = 4096;

/// With fewer keys, exact answers are worth their bytes.
const LEAST_FILTER_KEYS: usize = 10_000;

const SLOWER: &str = ", with slower lookups";

pub(super) struct Sizes {
    /// The name and the size of each part.
    pub(super) parts: Vec<(&'static str, usize)>,
    /// What the table has besides, of a size that only the compiler knows.
    pub(super) uncounted: Vec<&'static str>,
    pub(super) smaller: Vec<Alternative>,
}

/// Other flags, and the bytes under them.
pub(super) struct Alternative {
    pub(super) flags: &'static str,
    pub(super) bytes: usize,
    /// What they cost, as the end of a sentence.
    pub(super) price: &'static str,
}

/// How the values are stored.
#[derive(Clone, Copy)]
enum Stored<'a> {
    Uncounted,
    Plain(&'a Packable),
    Packed(&'a Packable),
}

impl Sizes {
    pub(super) fn of(table: &Table, solved: &Solved, input: &Input, settings: &Settings) -> Self {
        let options = &settings.table;
        let has_values = !solved.values.is_empty() && settings.enum_name.is_none();
        let data = has_values.then(|| packable(input, settings)).flatten();
        let packed = data.as_ref().map_or(Stored::Uncounted, Stored::Packed);
        let stored = match &data {
            Some(data) if !options.packed => Stored::Plain(data),
            _ => packed,
        };
        let uncounted = [
            (solved.key_type.size().is_none(), "the keys"),
            (has_values && data.is_none(), "the values"),
        ];
        let mut sizes = Self {
            parts: parts(table, &solved.key_type, stored),
            uncounted: (uncounted.iter().filter(|part| part.0).map(|part| part.1)).collect(),
            smaller: Vec::new(),
        };
        let total_of = |table, stored| total(&self::parts(table, &solved.key_type, stored));

        let compact_options = Options {
            layout: Layout::Compact,
            case: table.case(),
            ..Options::default()
        };
        let compact = (options.layout != Layout::Compact)
            .then(|| Table::new(table.keys().to_vec(), &compact_options).ok())
            .flatten();
        let can_pack = matches!(stored, Stored::Plain(data) if data.references() > 0);
        if can_pack {
            sizes.offer("--packed", total_of(table, packed), "");
        }
        match &compact {
            Some(compact) if can_pack => {
                sizes.offer(
                    "--packed --layout compact",
                    total_of(compact, packed),
                    SLOWER,
                );
            }
            Some(compact) => sizes.offer("--layout compact", total_of(compact, stored), SLOWER),
            None => {}
        }
        let is_set = solved.values.is_empty() && settings.enum_name.is_none();
        if is_set && table.keys().len() >= LEAST_FILTER_KEYS {
            let options = Options {
                layout: Layout::Auto,
                filter: Some(8),
                ..compact_options
            };
            let keys = table.keys().to_vec();
            if let Ok(filter) = FilterTable::new(keys, &options, FilterUse::Membership) {
                let price = ", but store no keys: 1 in 256 of all others would get a false yes";
                sizes.offer("--filter 8", filter.bytes(), price);
            }
        }
        sizes
    }

    /// `values` has the text of each range's value, in a map.
    pub(super) fn of_ranges(
        table: &RangeTable,
        ranges: &Ranges,
        values: Option<&[String]>,
        key_type: &KeyType,
    ) -> Self {
        let mut sizes = Self {
            parts: table.parts(),
            uncounted: Vec::from_iter(values.map(|_| "the values")),
            smaller: Vec::new(),
        };
        let options = Options {
            layout: Layout::Compact,
            ..Options::default()
        };
        if let Ok(compact) = ranges.table(values, key_type, &options) {
            sizes.offer("--layout compact", total(&compact.parts()), SLOWER);
        }
        sizes
    }

    /// Names these flags if the table is much smaller with them than with those named before.
    fn offer(&mut self, flags: &'static str, bytes: usize, price: &'static str) {
        let least = self.smaller.last().map_or(self.total(), |last| last.bytes);
        if bytes + LEAST_SAVING <= least && bytes <= least - least / 4 {
            self.smaller.push(Alternative {
                flags,
                bytes,
                price,
            });
        }
    }

    pub(super) fn total(&self) -> usize {
        total(&self.parts)
    }
}

/// The values as data, if they can be packed. Those that cannot are no mistake here.
fn packable(input: &Input, settings: &Settings) -> Option<Packable> {
    let mut settings = settings.clone();
    settings.table.packed = true;
    let mut entries = Entries::from_file(input, &settings, Messages::Terminal).ok()?;
    match values::take(&mut entries, &settings)?.written {
        Written::Packed(data) if !entries.report.log.has_errors() => Some(data),
        Written::Packed(_) | Written::Expressions(_) => None,
    }
}

fn parts(table: &Table, key_type: &KeyType, stored: Stored<'_>) -> Vec<(&'static str, usize)> {
    let mut parts = vec![("keys", key_type.size().unwrap_or(0) * table.keys().len())];
    parts.extend(table.array_sizes());
    match stored {
        Stored::Uncounted => {}
        Stored::Plain(data) => parts.extend([
            ("values", data.packed_sizes(table.order()).data),
            ("references", REFERENCE * data.references()),
            ("relocations", RELOCATION * data.references()),
        ]),
        Stored::Packed(data) => {
            let sizes = data.packed_sizes(table.order());
            parts.extend([("values", sizes.data), ("value offsets", sizes.ranges)]);
        }
    }
    parts.retain(|&(_, size)| size > 0);
    parts
}

fn total(parts: &[(&str, usize)]) -> usize {
    parts.iter().map(|(_, size)| size).sum()
}
