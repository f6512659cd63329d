//! No lookup allocates.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;

use fks::{Keywords, Map, Set, fks_map, fks_match, fks_set};

thread_local! {
    /// For each thread, so that the test harness is not counted.
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every call goes to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations<T>(work: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(work());
    ALLOCATIONS.get() - before
}

const QUERIES: [&str; 6] = [
    "if",
    "IF",
    "",
    "STRASSE",
    "Straße",
    "A Key Of More Than Thirty-Two Bytes",
];

#[test]
fn the_counter_counts() {
    assert_eq!(allocations(|| Box::new(1)), 1);
}

#[test]
fn string_tables() {
    macro_rules! maps {
        ($([$($option:tt)*])*) => {
            &[$(fks_map! { #![$($option)*] "if" | "straße" => 1, "a key of more than thirty-two bytes" => 2 }),*]
        };
    }
    static MAPS: &[Map<&str, u8>] = maps!([layout = "flat"] [layout = "dense"] [layout = "classic"]
        [ignore_ascii_case] [ignore_ascii_case, layout = "classic"] [ignore_case] [ignore_case, layout = "classic"]);
    for map in MAPS {
        for query in QUERIES {
            let lookups = || {
                (
                    map.get_entry(query),
                    map.get_bytes_or(query.as_bytes(), 0),
                    map.get_span(query, ..),
                )
            };
            assert_eq!(allocations(lookups), 0, "{query}");
        }
        assert_eq!(allocations(|| (map.entries().count(), *map == MAPS[0])), 0);
    }
}

#[test]
fn other_keys_matches_and_enums() {
    #[derive(Keywords)]
    #[fks(ignore_ascii_case)]
    enum Keyword {
        If,
    }
    static PAIRS: Set<(u8, &str)> = fks_set![(1, "if")];
    static NUMBERS: Set<usize> = fks_set![#![layout = "sieve"] 2, 7];
    for query in QUERIES {
        let lookups = || {
            let matched = fks_match!(#![ignore_case] match query { "straße" => 1, _ => 0 });
            (
                matched,
                PAIRS.contains(&(1, query)),
                NUMBERS.contains(&query.len()),
                query.parse::<Keyword>(),
            )
        };
        assert_eq!(allocations(lookups), 0, "{query}");
    }
}
