use fks::{Set, fks_set};

static MIXED: Set<&str> = fks_set!["a", b"b", 'c'];
static LENGTHS: Set<[u8; 2]> = fks_set![[1, 2], [1, 2, 3]];
static FIELDS: Set<(u8, u8)> = fks_set![(1, 2), (1, "a"), (1, (2, 3)), ()];
static SIGNS: Set<i128> = fks_set![-1, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff];

fn main() {}
