//! `DynamicMap`, held to `HashMap`.

#![cfg(feature = "alloc")]

use std::cell::Cell;
use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::{Hash, Hasher};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use fks::dynamic::Entry;
use fks::{DynamicMap, Map, fks_map};
use fks_core::generate::Random;

thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

/// A key of which `Hash` sees only the first field, and whose comparisons are counted.
#[derive(Clone, Debug, Eq)]
struct Colliding(u64, u64);

impl Hash for Colliding {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

impl PartialEq for Colliding {
    fn eq(&self, other: &Self) -> bool {
        COMPARISONS.set(COMPARISONS.get() + 1);
        (self.0, self.1) == (other.0, other.1)
    }
}

/// Runs random operations on both maps, in phases that fill them and phases that drain them.
fn follow_hash_map<K: Hash + Eq + Clone + Debug>(keys: u64, steps: u64, key_of: impl Fn(u64) -> K) {
    for seed in 0..3 {
        let mut random = Random::new(seed);
        let mut ours = DynamicMap::with_seed(seed);
        let mut theirs = HashMap::new();
        for step in 1..=steps {
            let key = key_of(random.below(keys));
            let draining = step * 6 / steps % 3 == 2;
            match random.below(8) {
                0..3 if !draining => {
                    assert_eq!(ours.insert(key.clone(), step), theirs.insert(key, step));
                }
                0..4 => assert_eq!(ours.remove_entry(&key), theirs.remove_entry(&key)),
                4 => assert_eq!(
                    ours.entry(key.clone()).and_modify(|n| *n += 1).or_insert(7),
                    theirs.entry(key).and_modify(|n| *n += 1).or_insert(7),
                ),
                5 => assert_eq!(
                    ours.get_mut(&key).map(|n| std::mem::replace(n, step)),
                    theirs.get_mut(&key).map(|n| std::mem::replace(n, step)),
                ),
                _ => {
                    assert_eq!(ours.get_key_value(&key), theirs.get_key_value(&key));
                    assert_eq!(ours.contains_key(&key), theirs.contains_key(&key));
                    assert_eq!(ours.get_or(&key, 0), *theirs.get(&key).unwrap_or(&0));
                }
            }
            if step % (steps / 20) == 0 {
                let keep = |_: &K, n: &mut u64| {
                    *n += 1;
                    *n & 3 != 0
                };
                match random.below(12) {
                    0 => {
                        ours.clear();
                        theirs.clear();
                    }
                    1..3 => ours.shrink_to_fit(),
                    3 => ours.reserve(keys as usize),
                    4 => ours = ours.clone(),
                    _ => {
                        ours.retain(keep);
                        theirs.retain(keep);
                    }
                }
                assert_eq!(ours.iter().count(), theirs.len());
                assert!(ours.iter().all(|(key, n)| theirs.get(key) == Some(n)));
                assert!(theirs.iter().all(|(key, n)| ours.get(key) == Some(n)));
            }
            assert_eq!(ours.len(), theirs.len());
        }
        assert_eq!(ours.into_iter().collect::<HashMap<_, _>>(), theirs);
    }
}

#[test]
fn integers_follow_hash_map() {
    follow_hash_map(12, 2_000, |n| n as u8);
    follow_hash_map(4_000, 20_000, |n| n);
    follow_hash_map(500, 4_000, |n| -i128::from(n) << 70);
}

#[test]
fn strings_follow_hash_map() {
    follow_hash_map(70, 2_000, |n| "\0".repeat(n as usize));
    follow_hash_map(2_000, 10_000, |n| format!("{n:_^0$}", n as usize % 70));
    follow_hash_map(300, 2_000, |n| vec![n as u8; n as usize / 8]);
    follow_hash_map(300, 2_000, |n| ((n / 9).to_string(), n as u8 % 9, 'x'));
}

#[test]
fn colliding_keys_follow_hash_map() {
    follow_hash_map(1_000, 6_000, |n| Colliding(n / 2, n));
    follow_hash_map(400, 3_000, |n| Colliding(n % 20, n));
    follow_hash_map(600, 2_400, |n| Colliding(0, n));
    follow_hash_map(1, 100, |_| ());
}

#[test]
fn a_lookup_compares_one_key_and_a_miss_none() {
    let map: DynamicMap<_, _> = (0..5_000).map(|n| (Colliding(n, 0), n)).collect();
    for n in 0..10_000 {
        assert_eq!(map.get(&Colliding(n, 0)), (n < 5_000).then_some(&n));
        assert_eq!(COMPARISONS.take(), usize::from(n < 5_000));
    }
}

#[test]
fn an_empty_map_misses() {
    const EMPTY: DynamicMap<String, u8> = DynamicMap::new();
    let mut cleared = DynamicMap::from([(String::new(), 1)]);
    cleared.clear();
    for mut map in [EMPTY, DynamicMap::with_capacity(9), cleared] {
        assert!(map.is_empty());
        assert_eq!((map.get(""), map.get_or("", 5)), (None, 5));
        assert_eq!(map.remove(""), None);
        map.shrink_to_fit();
        assert_eq!((map.capacity(), map.iter().next()), (0, None));
    }
}

#[test]
fn the_capacity_holds_until_it_doubles() {
    let mut map = DynamicMap::with_capacity(100);
    for n in 0..100 {
        map.insert(n, ());
        assert_eq!(map.capacity(), 100);
    }
    map.insert(100, ());
    assert_eq!(map.capacity(), 200);
    assert!(catch_unwind(AssertUnwindSafe(|| map.reserve(usize::MAX))).is_err());
    assert!((0..=100).all(|n| map.contains_key(&n)));
}

#[test]
fn entries_read_fill_and_empty() {
    let mut map = DynamicMap::from([("a", 1)]);
    assert_eq!(format!("{:?}", map.entry("a")), r#"Occupied("a": 1)"#);
    assert_eq!(format!("{:?}", map.entry("b")), r#"Vacant("b")"#);
    assert_eq!(*map.entry("abc").or_insert_with_key(|key| key.len()), 3);
    assert_eq!(*map.entry("abc").or_insert_with(|| unreachable!()), 3);
    assert_eq!(map.entry("c").key(), &"c");
    let Entry::Vacant(vacant) = map.entry("d") else {
        panic!("\"d\" was never inserted");
    };
    assert_eq!(vacant.into_key(), "d");
    let Entry::Occupied(mut occupied) = map.entry("a") else {
        panic!("\"a\" was inserted");
    };
    assert_eq!((occupied.insert(2), occupied.remove()), (1, 2));
    assert_eq!(format!("{map:?}"), r#"{"abc": 3}"#);
}

#[test]
fn iterators_agree_and_know_their_length() {
    let mut map: DynamicMap<u32, u32> = (0..100).map(|n| (n, n)).collect();
    map.retain(|key, _| key % 2 == 0);
    map.values_mut().for_each(|value| *value *= 2);
    for (key, value) in &mut map {
        *value += key;
    }
    assert!(map.keys().zip(map.values()).eq(&map));
    assert!(map.iter().all(|(key, value)| *value == 3 * key));
    let mut keys = map.keys();
    keys.nth(9);
    assert_eq!((keys.len(), keys.clone().count()), (40, 40));
    assert_eq!(format!("{keys:?}"), "Keys { len: 40, .. }");
}

#[test]
fn equality_ignores_the_seed_and_the_order() {
    let first = DynamicMap::from([(1, 'x'), (2, 'b'), (1, 'a')]);
    let mut second = DynamicMap::with_seed(9);
    second.extend([(&2, &'b'), (&1, &'a')]);
    assert_eq!(first, second);
    second.insert(2, 'c');
    assert_ne!(first, second);
    second.remove(&2);
    assert_ne!(second, first);
}

#[test]
#[should_panic = "the map does not have this key"]
fn indexing_by_an_absent_key_panics() {
    let _ = DynamicMap::from([("a", 1)])["b"];
}

#[test]
fn everything_is_dropped_once() {
    let token = Rc::new(());
    let mut map = DynamicMap::new();
    for n in 0..600 {
        map.insert(Colliding(n % 500 / 3, n % 500), Rc::clone(&token));
    }
    assert_eq!(Rc::strong_count(&token), 501);
    map.retain(|key, _| key.1 < 300);
    map.remove(&Colliding(0, 0));
    assert_eq!(Rc::strong_count(&token), 300);
    let mut rest = map.clone().into_iter();
    rest.nth(98);
    map.clear();
    assert_eq!(Rc::strong_count(&token), 201);
    drop(rest);
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn a_panic_in_retain_leaves_the_map_whole() {
    let mut map: DynamicMap<_, _> = (0..200).map(|n| (Colliding(n / 4, n), n)).collect();
    let mut asked = 0;
    let keep = |_: &Colliding, _: &mut u64| {
        asked += 1;
        assert!(asked <= 101);
        false
    };
    assert!(catch_unwind(AssertUnwindSafe(|| map.retain(keep))).is_err());
    assert_eq!((map.len(), map.iter().count()), (99, 99));
    assert!(map.iter().all(|(key, value)| map.get(key) == Some(value)));
}

#[test]
fn a_static_table_takes_keys_that_are_not_static() {
    static TABLE: Map<&str, u8> = fks_map! { "if" => 1, "fn" | "func" => 2 };
    static PORTS: Map<(u16, bool), u8> = fks_map! { (80, false) => 1 };
    let source = String::from("macro");
    let mut map = DynamicMap::from(&TABLE);
    map.insert(&source, 3);
    assert_eq!((map["func"], map["macro"], map.get("IF")), (2, 3, None));
    assert_eq!(DynamicMap::from(&PORTS)[&(80, false)], 1);
}

#[test]
fn a_table_that_ignores_ascii_case_passes_that_on() {
    static FLAT: Map<&str, u8> = fks_map! { #![ignore_ascii_case] "Select" => 1 };
    static CLASSIC: Map<&str, u8> =
        fks_map! { #![ignore_ascii_case] #![layout = "classic"] "Select" => 1 };
    for table in [&FLAT, &CLASSIC] {
        let mut map = DynamicMap::from_table_with_seed(table, 5).into_owned();
        assert_eq!(map.insert("SELECT".into(), 2), Some(1));
        assert_eq!(map.get_key_value("select"), Some((&"Select".into(), &2)));
        map.clear();
        for length in 0..70 {
            map.insert("k_".repeat(35)[..length].into(), 3);
            assert_eq!(map.get_or(&"K_".repeat(35)[..length], 0), 3);
        }
        assert_eq!((map.get("k\x7f"), map.get("\u{212a}")), (None, None));
    }
    static EMPTY: Map<&str, u8> = fks_map! { #![ignore_ascii_case] };
    let mut map = DynamicMap::from(&EMPTY);
    assert_eq!((map.insert("a", 1), map.insert("A", 2)), (None, Some(1)));
    static BYTES: Map<&[u8], u8> = fks_map! { #![ignore_ascii_case] b"Host\xff" => 1 };
    assert_eq!(DynamicMap::from(&BYTES).into_owned()[&b"hOST\xff"[..]], 1);
}

#[test]
#[cfg(feature = "unicode")]
fn a_table_that_ignores_unicode_case_passes_that_on() {
    static TABLE: Map<&str, u8> = fks_map! { #![ignore_case] "Straße" => 1 };
    let mut map = DynamicMap::from(&TABLE);
    map.insert("ΣΟΦΌΣ", 2);
    map.insert("k", 3);
    assert_eq!((map["STRASSE"], map["σοφός"], map["\u{212a}"]), (1, 2, 3));
    assert_eq!(map.get("strase"), None);
}

#[test]
#[cfg(feature = "serde")]
fn it_serializes_as_a_map() {
    let json = serde_json::to_value(DynamicMap::from([("a", 1), ("b", 2)])).unwrap();
    assert_eq!(json, serde_json::json!({ "a": 1, "b": 2 }));
}
