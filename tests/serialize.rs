//! `Serialize` for the tables.

use fks::{Map, Set, fks_map, fks_set};
use serde_json::to_string;

#[test]
fn a_set_is_a_sequence_in_the_order_of_declaration() {
    static PAIRS: Set<(u8, &str)> = fks_set![(2, "b"), (1, "a")];
    assert_eq!(to_string(&PAIRS).unwrap(), r#"[[2,"b"],[1,"a"]]"#);
    assert_eq!(to_string(&Set::<char>::new()).unwrap(), "[]");
}

#[test]
fn a_map_keeps_its_order_and_its_spelling() {
    static NESTED: Map<&str, Map<u8, bool>> = fks_map! {
        #![ignore_ascii_case]
        "Z" | "a" => fks_map! { 1 => true },
    };
    assert_eq!(
        to_string(&NESTED).unwrap(),
        r#"{"Z":{"1":true},"a":{"1":true}}"#
    );
}
