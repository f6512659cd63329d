use fks::{RangeSet, Set, fks_set};

const A: &str = "a";
const ONE: u8 = 1;

static LAYOUT: Set<&str> = fks_set![#![layout = "compact"] A];
static KNOB: Set<&str> = fks_set![#![load = 1.0] A];
static FOLDED: Set<&str> = fks_set![#![ignore_case] A];
static FILTER: fks::Filter<&str> = fks_set![#![filter = 8] A];
static LITERALS: Set<&str> = fks_set!["b", A, "b"];
static NO_COMMA: Set<&str> = fks_set![A "b", A: 1];
static RANGES: RangeSet<u8> = fks_set![3..5, ONE];

fn main() {}
