// Cargo turns this lint off in a dependency, so the errors must not rest on it.
#![allow(overflowing_literals)]

use fks::{Set, fks_set};

static HIGH: Set<u8> = fks_set![1, 256];
static LOW: Set<(char, i8)> = fks_set![('a', 0), ('b', -129)];
static CONDITIONAL: Set<u8> = fks_set![#[cfg(true)] 300];
static NEGATIVE: Set<u8> = fks_set![-1];
static SUFFIX: Set<u16> = fks_set![80i32];
static TEXT: Set<&[u8]> = fks_set!["a"];

fn main() {}
