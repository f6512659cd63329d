//! The forms in which a lookup is asked, and answers.

use std::ops::Bound::{Excluded, Included, Unbounded};
use std::panic::{AssertUnwindSafe, catch_unwind};

use fks_core::generate::{Case, Key, Layout, Table};
use fks_core::probe::{Text, value_or};

use crate::{LAYOUTS, options};

fn in_every_layout(keys: &[&str], case: Case, check: impl Fn(&Table, &Text<'_>)) {
    for layout in LAYOUTS {
        let keys = keys.iter().map(|&key| Key::Str(key.into())).collect();
        let table = Table::new(keys, &options(layout, case, 0)).unwrap();
        assert!(layout == Layout::Auto || table.statistics().layout == layout);
        table.probe(|_, text| check(&table, text.unwrap()));
    }
}

#[test]
fn a_hit_gives_its_value_and_a_miss_the_default() {
    let keys = [
        "if",
        "else",
        "while",
        "",
        "a key that is too long for any outline",
    ];
    in_every_layout(&keys, Case::Sensitive, |table, text| {
        let wide: Vec<usize> = table.order().collect();
        let narrow: Vec<u8> = table.order().map(|entry| entry as u8).collect();
        for (entry, query) in keys.iter().chain(&["iff", &"x".repeat(300)]).enumerate() {
            let (right, query) = ((entry < 5).then_some(entry), query.as_bytes());
            assert_eq!(text.find(query).value(&wide), right.as_ref());
            assert_eq!(
                text.find_then(query, value_or(&wide, 9)),
                right.unwrap_or(9)
            );
            assert_eq!(
                text.find_then(query, value_or(&narrow, 9)),
                right.unwrap_or(9) as u8
            );
            assert_eq!(text.key_str(entry), keys.get(entry).copied());
        }
    });
}

#[test]
fn a_span_is_what_slicing_gives_and_panics_where_that_does() {
    let source = b"if else while if else if else while if else while";
    let places = [
        0,
        2,
        3,
        7,
        17,
        21,
        41,
        44,
        48,
        49,
        50,
        52,
        usize::MAX - 1,
        usize::MAX,
    ];
    let bounds = || {
        places
            .iter()
            .flat_map(|&at| [Included(at), Excluded(at)])
            .chain([Unbounded])
    };
    let keys = ["if", "else", "while"].map(|key| Key::Str(key.into()));
    let table = Table::new(keys.to_vec(), &options(Layout::Auto, Case::Sensitive, 0)).unwrap();
    table.probe(|_, text| {
        let text = text.unwrap();
        for span in bounds().flat_map(|start| bounds().map(move |end| (start, end))) {
            let got = catch_unwind(AssertUnwindSafe(|| {
                text.entry(text.find_span(source, span))
            }));
            let right = source.get(span).map(|word| text.entry(text.find(word)));
            assert_eq!(got.ok(), right, "{span:?}");
        }
    });
}

#[cfg(feature = "unicode")]
#[test]
fn unicode_folding_takes_in_every_letter() {
    let long: Vec<String> = (0..40)
        .map(|at| "a".repeat(at) + "ß" + &"a".repeat(40 - at))
        .collect();
    let mut keys: Vec<&str> = long.iter().map(String::as_str).collect();
    keys.extend(["", "\0", "\0\0", "straße"]);
    in_every_layout(&keys, Case::IgnoreUnicode, |_, text| {
        for (entry, key) in keys.iter().enumerate() {
            assert_eq!(
                text.entry(text.find(key.to_uppercase().as_bytes())),
                Some(entry)
            );
        }
        assert!(!text.find(b"strase").hit && !text.find(b"\xff").hit);
    });
}
