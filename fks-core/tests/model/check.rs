//! Compares one table with the model.

use std::collections::HashMap;

use fks_core::generate::{Case, Key, Options, Random, Table};

use crate::keys::neighbours;

/// What stands around a span: nothing, less than a word, and more than any load reaches.
const MARGINS: [(usize, usize); 5] = [(0, 0), (40, 40), (40, 0), (0, 40), (3, 5)];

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
    table.probe(|_, text| {
        let text = text.unwrap();
        for (position, query) in queries.iter().enumerate() {
            let right = model.get(&folded(query)).copied();
            let context = || format!("{} in {:?}", query.escape_ascii(), table.statistics());
            assert_eq!(text.entry(text.find(query)), right, "{}", context());
            assert_eq!(
                text.entry(text.find_const(query)),
                right,
                "const: {}",
                context()
            );
            for (before, after) in [MARGINS[1], MARGINS[position % MARGINS.len()]] {
                let source = [&[0xa5; 40][..before], query, &[0xff; 40][..after]].concat();
                let found = text.find_span(&source, before..before + query.len());
                assert_eq!(text.entry(found), right, "span at {before}: {}", context());
            }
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
