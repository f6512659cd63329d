use fks::{Set, fks_set};

#[derive(Clone, Copy)]
enum Op {
    Nop,
}

const HOST: &str = "Host";
const OPEN: u8 = 1;

static EQUAL: Set<u8> = fks_set![7, OPEN, 9, 3 - 2];
static ANY_CASE: Set<&str> = fks_set![#![ignore_ascii_case] "HOST", "accept", HOST];
static NO_CASE: Set<u8> = fks_set![#![ignore_ascii_case] OPEN];
static LONG: Set<&[u8]> = fks_set![b"a", [OPEN; 65_536].as_slice()];
static PAIRS: Set<(u8, u8)> = fks_set![(OPEN, 2)];

fn main() {
    let _ = fks_set![Op::Nop];
}
