use fks::{Set, fks_set};

static NUMBERS: Set<i128> = fks_set![
    1.5,
    2f32,
    3px,
    0x1_0000_0000_0000_0000_0000_0000_0000_0000,
    -0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff,
];
static STRINGS: Set<&str> = fks_set![c"a", &"b"];
static ARRAYS: Set<[u8; 2]> = fks_set![[256, 1u16], [0; 2]];

fn main() {}
