static HIGH: fks::RangeSet<u8> = fks::fks_set![1..5, 200..=256];
static LOW: fks::RangeSet<u8> = fks::fks_set![..0];
static PLAIN: fks::Set<u8> = fks::fks_set![1..5];

fn main() {}
