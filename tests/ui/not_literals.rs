use fks::{Map, Set, fks_map, fks_set};

const NAME: &str = "a";

static NAMED: Set<&str> = fks_set![NAME, env!("NAME"), { "b" }, UniCase::ascii("c")];
static COMPUTED: Set<u8> = fks_set![1 + 1, 3..=5, 6 as u8];
static ARMS: Map<&str, u8> = fks_map! { "a" if true => 1, _ => 0 };
static JOINED: Set<&str> = fks_set![concat!("a", b'b', NAME), stringify!(a + b)];

fn main() {}
