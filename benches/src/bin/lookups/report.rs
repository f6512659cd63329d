//! The times as Markdown tables.

use fks_benches::print_table;
use fks_core::generate::{Key, Layout, Options, Table};
use harness::report::{geometric_mean, table};
use harness::sets;

use crate::timing::{FLOOR, Row};

const OURS: [&str; 5] = [
    "fks get_or",
    "fks get_span_or",
    "fks get",
    "fks contains",
    "fks other crate",
];

const PEERS: [&str; 7] = [
    "hashify",
    "match",
    "first-byte match",
    "gperf",
    "FxHashMap",
    "quickphf",
    "phf",
];

/// A contender, its rival if that is not the fastest peer, and whether the rows ignore case.
type Comparison = (&'static str, Option<&'static str>, bool);

const COMPARISONS: [Comparison; 21] = [
    ("fks get", Some("hashify"), false),
    ("fks get, calls", Some("hashify, calls"), false),
    ("fks get", Some("hashify"), true),
    ("fks get, calls", Some("hashify, calls"), true),
    ("fks span at the start", Some("fks get_span_or"), false),
    ("fks span at the end", Some("fks get_span_or"), false),
    ("fks get_or", None, false),
    ("fks contains", None, false),
    ("fks get_span_or", None, false),
    ("fks get", None, false),
    ("fks other crate", None, false),
    ("fks get_or", None, true),
    ("fks get_span_or", None, true),
    ("fks get_or", Some("phf"), false),
    ("fks match", Some("fks get_or"), false),
    ("fks derive", Some("fks get_or"), false),
    ("fks constants", Some("fks get_or"), false),
    ("fks DynamicMap get", Some("HashMap"), false),
    ("fks DynamicMap get", Some("FxHashMap"), false),
    ("fks DynamicMap get_or", Some("HashMap"), false),
    ("fks DynamicMap get_or", Some("FxHashMap"), false),
];

/// Prints every table.
pub fn print(bare: &[Row], lexer: &[Row], numbers: &[Row]) {
    println!("{}", summary(bare, lexer));
    let strings = [&OURS[..], &PEERS, &[FLOOR]].concat();
    times("Bare lookups", bare, &strings);
    times("Inside a lexer", lexer, &strings);
    let maps = [
        "fks DynamicMap get",
        "fks DynamicMap get_or",
        "FxHashMap",
        "HashMap",
    ];
    let forms = [
        "fks get_or",
        "fks match",
        "fks derive",
        "fks constants",
        "fks get, calls",
        "hashify, calls",
    ];
    let forms = [&forms[..], &maps].concat();
    times("Other forms, bare", bare, &forms);
    let columns = [&["fks get_or", "fks get", "match", "phf"], &maps[..]].concat();
    times("Integers and characters", numbers, &columns);
    layouts(bare);
    losses(bare, lexer);
}

fn summary(bare: &[Row], lexer: &[Row]) -> String {
    let line = |&(name, rival, fold): &Comparison| -> Vec<String> {
        let case = if fold { ", any case" } else { "" };
        let against = rival.unwrap_or("the fastest peer");
        let mut cells = vec![format!("{name}{case}, against {against}")];
        for rows in [bare, lexer] {
            let speeds: Vec<_> = (rows.iter().filter(|row| row.fold == fold))
                .filter_map(|row| row.speed(name, rival))
                .collect();
            let least = speeds.iter().copied().reduce(f64::min);
            let mean = least.map(|_| geometric_mean(&speeds));
            cells.extend([figure(mean, 2), figure(least, 2)]);
        }
        cells
    };
    table(
        "Times as fast: geometric mean and worst row",
        &["", "bare", "bare, worst", "in a lexer", "in a lexer, worst"],
        &COMPARISONS.iter().map(line).collect::<Vec<_>>(),
    )
}

fn times(title: &str, rows: &[Row], names: &[&str]) {
    let line = |row: &Row| -> Vec<String> {
        let mut cells = vec![row.label.clone()];
        cells.extend(names.iter().map(|name| figure(row.time(name), 1)));
        cells.push(figure(row.speed("fks get_or", None), 2));
        cells
    };
    print_table(
        &format!("{title}, ns"),
        &[&["keys, queries"], names, &["fastest peer / get_or"]].concat(),
        &rows.iter().map(line).collect::<Vec<_>>(),
    );
}

fn layouts(rows: &[Row]) {
    let sets = sets::all();
    let mut lines = Vec::new();
    for row in rows.iter().filter(|row| row.time("fks flat").is_some()) {
        let mut cells = vec![row.label.clone()];
        for layout in [Layout::Flat, Layout::Dense, Layout::Classic] {
            let keys: Vec<_> = sets[row.set].keys.iter().cloned().map(Key::Str).collect();
            let options = Options {
                layout,
                ..Options::default()
            };
            let size = Table::new(keys, &options)
                .expect("it compiled")
                .statistics();
            cells.push(figure(row.time(&format!("fks {}", layout.name())), 1));
            cells.push(size.bytes.to_string());
        }
        lines.push(cells);
    }
    let columns = [
        "keys, queries",
        "flat ns",
        "flat bytes",
        "dense ns",
        "dense bytes",
        "classic ns",
        "classic bytes",
    ];
    print_table(
        "Layouts, bare get_or; bytes without values",
        &columns,
        &lines,
    );
}

fn losses(bare: &[Row], lexer: &[Row]) {
    let mut lines = Vec::new();
    for (place, rows) in [("bare", bare), ("in a lexer", lexer)] {
        for (row, name) in rows.iter().flat_map(|row| OURS.map(|name| (row, name))) {
            let speed = row.speed(name, None).filter(|&speed| speed < 1.0);
            if speed.is_some() {
                let (label, peer) = (&row.label, row.fastest_peer(name).0);
                lines.push(vec![
                    format!("{label}, {place}"),
                    name.into(),
                    peer.into(),
                    figure(speed, 2),
                ]);
            }
        }
    }
    print_table(
        "Where a peer wins",
        &["row", "ours", "peer", "times as fast"],
        &lines,
    );
}

fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map_or_else(String::new, |value: f64| format!("{value:.decimals$}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_loop_has_its_own_mean_and_worst_row() {
        let rows = |peer_times: [f64; 2]| {
            peer_times.map(|peer| {
                Row::new(
                    "keys".into(),
                    0,
                    false,
                    vec![("fks get_or", 2.0), ("phf", peer)],
                )
            })
        };
        let summary = summary(&rows([8.0, 32.0]), &rows([18.0, 2.0]));
        let line = "| fks get_or, against phf | 8.00 | 4.00 | 3.00 | 1.00 |";
        assert!(summary.contains(line), "{summary}");
    }
}
