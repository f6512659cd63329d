//! Compares one table with the model.

use std::collections::HashMap;

use fks_core::generate::{Case, Key, Options, Random, Table};

use crate::keys::neighbours;

/// Asks for every key and its near misses; in a large table, for fewer of the latter.
pub(crate) fn check_strings(keys: &[Vec<u8>], options: &Options) {
    check_table(&table(keys, options), keys, keys, options.case);
}

/// Asks a table of `keys` for those in `asked`, and their near misses.
pub(crate) fn check_table(table: &Table, keys: &[Vec<u8>], asked: &[Vec<u8>], case: Case) {
    let mut random = Random::new(keys.len() as u64);
    let mut queries = vec![vec![], vec![0], vec![b'a'; 256], vec![0; 256]];
    for (position, key) in asked.iter().enumerate() {
        queries.extend(neighbours(key, position < 12, &mut random));
    }
    check_queries(table, keys, &queries, case);
}

pub(crate) fn table(keys: &[Vec<u8>], options: &Options) -> Table {
    Table::new(keys.iter().cloned().map(Key::Bytes).collect(), options).unwrap()
}

pub(crate) fn check_queries(table: &Table, keys: &[Vec<u8>], queries: &[Vec<u8>], case: Case) {
    let folded = |bytes: &[u8]| match case {
        Case::IgnoreAscii => bytes.to_ascii_lowercase(),
        _ => bytes.to_vec(),
    };
    let model: HashMap<Vec<u8>, usize> = keys.iter().map(|key| folded(key)).zip(0..).collect();
    for query in queries {
        let (got, right) = (
            table.find(&Key::Bytes(query.clone())),
            model.get(&folded(query)),
        );
        assert_eq!(
            got.as_ref(),
            right,
            "{} in {:?}",
            query.escape_ascii(),
            table.statistics()
        );
    }
    table.with_plan(|_, text| {
        let text = text.unwrap();
        for query in queries {
            let source = [&[0xa5; 16], &query[..], &[0xff; 16]].concat();
            let found = text.find_span(&source, 16, 16 + query.len());
            let got = found.map(|found| found.is_hit().then(|| text.entry_in(found.place)));
            let is_taken = (text.max_span_len).is_some_and(|most| query.len() <= most.into());
            let right = is_taken.then(|| model.get(&folded(query)).copied());
            assert_eq!(got, right, "span of {}", query.escape_ascii());
        }
        for (entry, key) in keys.iter().enumerate() {
            assert_eq!(text.key_bytes(entry), Some(key.as_slice()));
        }
        assert_eq!(text.key_bytes(keys.len()), None);
    });
}

pub(crate) fn check_typed(keys: &[Key], queries: &[Key], options: &Options) {
    let model: HashMap<String, usize> = keys.iter().map(Key::to_string).zip(0..).collect();
    let table = Table::new(keys.to_vec(), options).unwrap();
    for query in queries {
        let right = model.get(&query.to_string()).copied();
        assert_eq!(table.find(query), right, "{query} under {options:?}");
    }
}
