use fks::{RangeMap, RangeSet, fks_map, fks_match, fks_set};

static OVERLAPS: RangeSet<char> = fks_set!['a'..='z', 'A'..='Z', 'q'];
static OPEN: RangeMap<i8, u8> = fks_map! { ..5 => 1, 9.. => 2, ..=-3 => 3 };
static EMPTY: RangeSet<u8> = fks_set![9..=1, 3..3];
static NO_CHARACTER: RangeSet<char> = fks_set![..'\0'];
static KINDS: RangeSet<u8> = fks_set![1..2, 'a'..='z', 3..='b', "a".."b", true];
static SIGNS: RangeSet<i128> = fks_set![-1..0, 5..=0x8000_0000_0000_0000_0000_0000_0000_0000];
static SYNTAX: RangeSet<u8> = fks_set![1...5, 7..=, 9..=u8::MAX, (1, 2..3), 0..1];
static NO_VALUE: RangeMap<u8, u8> = fks_map! { 1..5 };
static OPTIONS: RangeMap<u8, u8> = fks_map! {
    #![ignore_ascii_case, layout = "flat", seed = 1, packed, filter = 8, load = 2, ranges = true]
    1..5 => 1,
};

fn main() {
    fks_match!(#![ranges] match "a" { "a" => (), _ => () });
}
