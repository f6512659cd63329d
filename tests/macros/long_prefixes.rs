//! `longest_prefix` where one key is very long, and where case is folded.

use std::sync::atomic::{AtomicUsize, Ordering};

use fks::__private::lookup::{Found, longest_folded_key, longest_key, unicode};

/// The bytes that `find_a` has been asked about.
static ASKED: AtomicUsize = AtomicUsize::new(0);

/// The lookup of a table whose only key in these texts is `a`.
fn find_a(key: &[u8]) -> Found {
    ASKED.fetch_add(key.len(), Ordering::Relaxed);
    Found::new(0, key == b"a")
}

#[test]
fn a_near_miss_of_a_long_key_is_looked_up_once() {
    let (text, lengths) = (vec![b'a'; 70_000], [65_535, 1]);
    assert_eq!(
        longest_key(&text, &[0xff; 128], &lengths, find_a),
        Some((1, 0))
    );
    assert_eq!(ASKED.swap(0, Ordering::Relaxed), 65_536);
    assert_eq!(
        longest_folded_key(&text, unicode::RUNS, &lengths, find_a),
        Some((1, 0))
    );
    assert_eq!(ASKED.swap(0, Ordering::Relaxed), 65_536);
}

#[test]
fn a_folded_prefix_ends_before_bytes_that_are_no_text() {
    static WORDS: fks::Set<&str> = fks::fks_set![#![ignore_case] "", "ss", "sss", "é"];
    for (text, len) in [
        (&b"\xff"[..], 0),
        (b"SS\xffs", 2),
        ("ßß".as_bytes(), 2),
        ("sẞs".as_bytes(), 4),
        (b"\xc3", 0),
    ] {
        assert_eq!(
            WORDS.longest_prefix(text),
            Some(len),
            "{}",
            text.escape_ascii()
        );
    }
}
