use fks::{Set, fks_set};

static UNKNOWN: Set<&str> = fks_set![#![case_insensitive] #![layout = "sparse"] "a"];
static TWICE: Set<&str> = fks_set![#![seed = 1, seed = 2, ignore_case, ignore_ascii_case] "a"];
static VALUES: Set<&str> = fks_set![#![ignore_ascii_case = true, layout = dense, seed = -1, load(2)] "a"];
static PLACES: Set<&str> = fks_set![#[ignore_ascii_case] "a", #![seed = 1] "b"];
static NUMBERS: Set<u8> = fks_set![#![ignore_ascii_case] 1];
static BYTES: Set<&[u8]> = fks_set![#![ignore_case, layout = "sieve"] b"a"];
static KNOBS: Set<u8> = fks_set![#![layout = "dense", load = 9, alpha = 2] 1];
static BETA: Set<u8> = fks_set![#![beta = 1.5] 1];

fn main() {}
