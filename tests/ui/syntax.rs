use fks::{Map, Set, fks_map, fks_set};

static COMMAS: Set<&str> = fks_set!["a" "b", , "c"; "d"];
static TUPLES: Set<(u8, u8)> = fks_set![(1, 2) (3, 4)];
static VALUES: Set<&str> = fks_set!["a" => 1];
static ARROWS: Map<&str, u8> = fks_map! {
    "a": 1,
    "b",
    "c" =>,
    "d" => 4
    "e" => 5,
    #[inline]
    "f" => 6,
};

fn main() {}
