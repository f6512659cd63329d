//! `RangeSet` and `RangeMap` from the macros.

use std::sync::atomic::{AtomicU8, Ordering};

use fks::{RangeMap, RangeSet, fks_map, fks_set};

#[test]
fn every_form_of_range() {
    static FORMS: RangeMap<i16, char> = fks_map! {
        ..-300 => 'a',
        -300..=-1 | 7 => 'b',
        | 10..20 => 'c',
        0x100.. => 'd',
    };
    for key in i16::MIN..=i16::MAX {
        let expected = match key {
            ..-300 => Some('a'),
            -300..=-1 | 7 => Some('b'),
            10..20 => Some('c'),
            0x100.. => Some('d'),
            _ => None,
        };
        assert_eq!(FORMS.get(&key), expected.as_ref(), "{key}");
        assert_eq!(FORMS.get_or(&key, '?'), expected.unwrap_or('?'));
        assert_eq!(FORMS.contains_key(&key), expected.is_some());
    }
    assert_eq!(
        format!("{FORMS:?}"),
        "{-32768..=-301: 'a', -300..=-1: 'b', 7..=7: 'b', 10..=19: 'c', 256..=32767: 'd'}"
    );
}

#[test]
fn open_ends_reach_the_ends_of_each_type() {
    macro_rules! check {
        ($($key:ty)*) => {$({
            const ALL: RangeSet<$key> = fks_set![..];
            const NONE: RangeSet<$key> = fks_set![#![ranges]];
            const LOW: RangeSet<$key> = fks_set![..=5];
            const HIGH: RangeSet<$key> = fks_set![1, 3, 5, 7..];
            let (least, greatest) = (<$key>::MIN, <$key>::MAX);
            assert!(ALL.ranges().eq([least..=greatest]));
            assert_eq!(NONE.ranges().next(), None);
            assert!(LOW.ranges().eq([least..=5]));
            assert!(HIGH.ranges().eq([1..=1, 3..=3, 5..=5, 7..=greatest]));
            let at_ends = |set: RangeSet<$key>| [least, greatest].map(|key| set.contains(&key));
            let expected = [[true, true], [false, false], [true, false], [false, true]];
            assert_eq!([ALL, NONE, LOW, HIGH].map(at_ends), expected);
        })*};
    }
    check!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
}

#[test]
fn written_ends_of_the_types() {
    const BYTES: RangeSet<i8> = fks_set![#![ranges] -128, -3, 0, 9, 127];
    assert!(
        BYTES
            .ranges()
            .eq([-128, -3, 0, 9, 127].map(|key| key..=key))
    );
    const WIDE: RangeSet<u128> = fks_set![0, 9..=0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff];
    assert!(WIDE.ranges().eq([0..=0, 9..=u128::MAX]));
}

#[test]
fn characters_pass_over_the_surrogates() {
    const ACROSS: RangeSet<char> = fks_set!['a'..='\u{d7ff}', '\u{e000}'..='\u{10ffff}'];
    const BEFORE: RangeSet<char> = fks_set![..'\u{e000}'];
    const AFTER: RangeSet<char> = fks_set!['\u{e000}'..];
    assert!(ACROSS.ranges().eq(['a'..=char::MAX]));
    assert!(BEFORE.ranges().eq(['\0'..='\u{d7ff}']));
    assert!(AFTER.ranges().eq(['\u{e000}'..=char::MAX]));
}

#[test]
fn a_suffix_gives_the_type_where_none_is_declared() {
    let set = fks_set![1..3, 5..=9u16];
    assert_eq!(size_of_val(set.ranges().next().unwrap().end()), 2);
    let map = fks_map! { b'a'..=b'z' => "letter" };
    assert_eq!(map.get(&b'q'), Some(&"letter"));
}

#[test]
fn conditions_remove_ranges_and_their_values() {
    static MAP: RangeMap<u8, &str> = fks_map! {
        #[cfg(any())]
        ..50 => "absent",
        1 => "one",
        #[cfg(all())]
        10..20 => "present",
        #[cfg(any())]
        25 => "two",
        2 => "one",
        30 => "two",
    };
    assert!(
        MAP.ranges()
            .eq([(1..=2, &"one"), (10..=19, &"present"), (30..=30, &"two")])
    );
    // The range that is left out still gives the type.
    static SET: RangeSet<u8> = fks_set![
        1,
        #[cfg(any())]
        2..5
    ];
    assert!(SET.ranges().eq([1..=1]));
}

#[test]
fn values_are_shared_only_when_that_changes_nothing() {
    macro_rules! counter {
        () => {{
            static COUNT: AtomicU8 = AtomicU8::new(0);
            &COUNT
        }};
    }
    static COUNTERS: RangeMap<u8, &AtomicU8> =
        fks_map! { 0..5 | 9 => counter!(), 5..9 => counter!() };
    COUNTERS.get(&0).unwrap().store(1, Ordering::Relaxed);
    let count = |key| COUNTERS.get(&key).unwrap().load(Ordering::Relaxed);
    assert_eq!([4, 5, 9].map(count), [1, 0, 1]);

    macro_rules! doubled {
        ($range:pat, $low:literal, $sum:expr) => {
            fks_map! { $range => $sum * 2, $low..=9 => 1 + 2 * 2 }
        };
    }
    static SUMS: RangeMap<i8, u8> = doubled!(-9..-5 | -4, -1, 1 + 2);
    assert!(
        SUMS.ranges()
            .eq([(-9..=-6, &6), (-4..=-4, &6), (-1..=9, &5)])
    );

    static OWNED: RangeMap<u8, Vec<u8>> = fks_map! { ..3 => Vec::new(), 3.. => Vec::new() };
    assert_eq!(OWNED.ranges().count(), 1);
}
